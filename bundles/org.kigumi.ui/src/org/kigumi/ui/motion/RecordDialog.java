package org.kigumi.ui.motion;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.RawRecord;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.UserAction;

/**
 * Shows a record as it will be read, and asks for the unit and step that its file does not state.
 */
public final class RecordDialog extends MotionDialog {
  private static final Messages TEXT = Messages.of(RecordDialog.class);
  private static final int SHOWN_LINES = 60;
  private static final int SHOWN_LETTERS = 200;

  private final String opening;

  /** The hints hold only what the file leaves unsaid. */
  public record Answer(MotionReport report, RecordHints hints) {}

  private record Questions(RawRecord recording, ChoiceField unit, TextField step) {
    List<FormField> fields() {
      return Stream.<FormField>of(unit, step)
          .filter(field -> field == unit ? recording.needsUnit() : recording.needsStep())
          .toList();
    }

    RecordHints hints() throws InputException {
      if (recording.needsUnit() && unit.key().isEmpty()) {
        throw TEXT.refusal("ask.unit");
      }
      if (recording.needsStep() && step.words().isEmpty()) {
        OptionalDouble likely = recording.likelyStep();
        throw likely.isPresent()
            ? TEXT.refusal("ask.likelyStep", likely.getAsDouble())
            : TEXT.refusal("ask.step");
      }
      return new RecordHints(
          RecordUnit.named(unit.key()),
          recording.needsStep() ? OptionalDouble.of(step.number()) : OptionalDouble.empty());
    }

    MotionPane.Source source() throws InputException {
      RecordHints hints = hints();
      return () -> MotionReport.copying(recording, hints);
    }
  }

  private RecordDialog(Shell parent, Form form, String opening) {
    super(parent, form);
    this.opening = opening;
  }

  /**
   * Empty if the user cancels, or is told that the file cannot be read.
   *
   * @param whole with its sister files
   * @param more fields of the caller's own, which come first
   */
  public static Optional<Answer> ask(
      Shell parent, Path file, boolean whole, List<FormField> more, String accept) {
    String title = TEXT.get("record.title", String.valueOf(file.getFileName()));
    try {
      Questions questions =
          new Questions(
              whole ? RawRecord.whole(file) : RawRecord.alone(file),
              units(),
              new TextField(TEXT.get("step"), "s", ""));
      Form form =
          new Form(
              title,
              more,
              questions.fields(),
              TEXT.get(questions.fields().isEmpty() ? "record.stated" : "record.unstated"),
              accept,
              MotionPane.Use.PREVIEW,
              questions::source);
      Optional<MotionReport> report = new RecordDialog(parent, form, opening(file)).ask();
      return report.isPresent()
          ? Optional.of(new Answer(report.get(), questions.hints()))
          : Optional.empty();
    } catch (InputException refusal) {
      UserAction.tell(parent, title, refusal);
      return Optional.empty();
    }
  }

  @Override
  protected void addUnderFields(Composite column) {
    Text lines =
        new Text(column, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    lines.setFont(JFaceResources.getTextFont());
    lines.setText(opening);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 100).applyTo(lines);
  }

  private static ChoiceField units() {
    return new ChoiceField(
        TEXT.get("unit"),
        Stream.concat(
                Stream.of(new FormField.Choice("", TEXT.get("unit.choose"))),
                Arrays.stream(RecordUnit.values())
                    .map(
                        unit ->
                            new FormField.Choice(
                                unit.symbol(),
                                unit.symbol() + "  (" + unit.quantity().word() + ")")))
            .toList(),
        "");
  }

  private static String opening(Path file) throws InputException {
    return TextFile.read(file)
        .lines()
        .limit(SHOWN_LINES)
        .map(line -> line.substring(0, Math.min(line.length(), SHOWN_LETTERS)))
        .collect(Collectors.joining("\n"));
  }
}
