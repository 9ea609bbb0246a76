package org.kigumi.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.motion.AccelerationUnit;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.Records;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.TextFile;
import picocli.CommandLine.Option;

/** The options that choose and prepare a ground motion. */
final class MotionOptions {
  private static final Messages TEXT = Messages.of(MotionOptions.class);
  private static final double LARGEST_SCALE = 100;

  @Option(names = "--motion", paramLabel = "FILE|NAME")
  String record = "";

  @Option(names = "--x", paramLabel = "FILE")
  String x = "";

  @Option(names = "--y", paramLabel = "FILE")
  String y = "";

  @Option(names = "--z", paramLabel = "FILE")
  String z = "";

  @Option(names = "--scale", paramLabel = "S")
  double scale = 1;

  @Option(names = "--window", paramLabel = "FROM:TO")
  String window = "";

  @Option(names = "--unit", paramLabel = "g|gal|m/s2")
  String unit = "";

  @Option(names = "--dt", paramLabel = "S")
  @Nullable
  Double step;

  Motion load() throws InputException {
    Map<Axis, String> files = new EnumMap<>(Map.of(Axis.X, x, Axis.Y, y, Axis.Z, z));
    files.values().removeIf(String::isEmpty);
    if (record.isEmpty() == files.isEmpty()) {
      throw TEXT.refusal("motion.choose");
    }
    UsageErrors.within("--scale", scale, -LARGEST_SCALE, LARGEST_SCALE);
    RecordHints hints = new RecordHints(hintedUnit(), UsageErrors.within("--dt", step, 1e-5, 0.25));
    Motion motion = (files.isEmpty() ? whole(hints) : byAxis(files, hints)).scaled(scale);
    return window.isEmpty() ? motion : windowed(motion);
  }

  private Motion whole(RecordHints hints) throws InputException {
    Optional<BuiltInWave> wave = BuiltInWave.named(record);
    return wave.isPresent() ? wave.get().motion() : Records.all(existing(record), hints);
  }

  private static Motion byAxis(Map<Axis, String> files, RecordHints hints) throws InputException {
    Map<Axis, Component> components = new EnumMap<>(Axis.class);
    for (Map.Entry<Axis, String> file : files.entrySet()) {
      Optional<BuiltInWave> wave = BuiltInWave.named(file.getValue());
      if (wave.isPresent() && file.getKey() == Axis.Z) {
        throw TEXT.refusal("motion.noVertical", file.getValue());
      }
      components.put(
          file.getKey(),
          wave.isPresent()
              ? wave.get().component(file.getKey())
              : Records.one(existing(file.getValue()), file.getKey(), hints));
    }
    return new Motion(components);
  }

  private static Path existing(String name) throws InputException {
    if (!new File(name).exists()) {
      throw TEXT.refusal("motion.unknown", name);
    }
    return Path.of(name);
  }

  private Optional<AccelerationUnit> hintedUnit() throws InputException {
    Optional<AccelerationUnit> named = AccelerationUnit.named(unit);
    if (named.isEmpty() && !unit.isEmpty()) {
      throw TEXT.refusal("misuse.value", unit, "--unit g|gal|m/s2");
    }
    return named;
  }

  private Motion windowed(Motion motion) throws InputException {
    double[] ends =
        Arrays.stream(TextFile.narrow(window).split(":", -1))
            .mapToDouble(end -> NumberStyle.UNSHOWN.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || Double.isNaN(ends[0] + ends[1])) {
      throw TEXT.refusal("misuse.value", window, "--window FROM:TO");
    }
    return motion.window(ends[0], ends[1]);
  }
}
