package org.kigumi.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.read.RawRecord;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.report.MotionReport;
import picocli.CommandLine.Option;

/** The options that say how to read a record. */
final class RecordOptions {
  @Option(names = "--unit", paramLabel = "UNIT")
  String unit = "";

  @Option(names = "--dt", paramLabel = "S")
  @Nullable
  Double step;

  @Option(names = "--alone")
  boolean alone;

  /** A built-in wave or a file. */
  MotionReport open(String name) throws InputException {
    Optional<BuiltInWave> wave = BuiltInWave.named(name);
    return wave.isPresent()
        ? MotionReport.of(wave.get())
        : MotionReport.of(recording(name), hints());
  }

  /**
   * The same, to make a new file from, which must not be one of its own.
   *
   * @param out empty where it cannot be
   */
  MotionReport copy(String name, Optional<Path> out) throws InputException {
    if (BuiltInWave.named(name).isPresent()) {
      return open(name);
    }
    RawRecord recording = recording(name);
    for (Path source : recording.files()) {
      if (out.isPresent()) {
        MotionOutput.spare(source, out.get());
      }
    }
    return MotionReport.copying(recording, hints());
  }

  private RawRecord recording(String name) throws InputException {
    try {
      return alone ? RawRecord.alone(Path.of(name)) : RawRecord.whole(Path.of(name));
    } catch (InvalidPathException unnameable) {
      throw Messages.of(RecordOptions.class)
          .refusal("misuse.value", TextFile.excerpt(name), "FILE");
    }
  }

  private RecordHints hints() throws InputException {
    return new RecordHints(RecordUnit.given(unit), UsageErrors.within("--dt", step, 1e-5, 0.25));
  }
}
