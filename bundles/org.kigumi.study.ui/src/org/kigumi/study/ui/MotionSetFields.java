package org.kigumi.study.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.study.plan.MotionSet;

/** The fields by which a question is asked of several earthquakes. */
final class MotionSetFields {
  private static final Messages TEXT = Messages.of(MotionSetFields.class);

  private final TextField waves;
  private final TextField folder = TextField.file(TEXT.get("set.folder"));
  private final TextField velocity = new TextField(TEXT.get("set.velocity"), "cm/s", "");

  MotionSetFields(int waveCount) {
    waves = new TextField(TEXT.get("set.waves"), "", String.valueOf(waveCount));
  }

  List<FormField> all() {
    return List.of(waves, velocity, folder);
  }

  MotionSet read(StudyStart question) throws InputException {
    Optional<Path> records =
        Optional.of(folder.words())
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .map(path -> Files.isRegularFile(path) ? path.resolveSibling("") : path);
    return question.motions(
        records,
        records.isPresent()
            ? 1
            : (int) Math.round(AskingDialog.number(waves, 1, MotionSet.MOST_WAVES)),
        velocity.words().isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(AskingDialog.number(velocity, 1, 500) / 100));
  }
}
