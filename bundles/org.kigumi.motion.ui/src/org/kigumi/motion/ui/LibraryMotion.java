package org.kigumi.motion.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.motion.read.RawRecord;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.report.MotionReport;

/** A motion of the library: a built-in wave, or a file. */
record LibraryMotion(String name, Optional<BuiltInWave> wave, Optional<Path> file) {
  /** The built-in waves first. */
  static List<LibraryMotion> all() throws InputException {
    return Stream.concat(
            Stream.of(BuiltInWave.VERY_RARE, BuiltInWave.RARE)
                .map(
                    wave ->
                        new LibraryMotion(
                            wave.spectrum().level().title(), Optional.of(wave), Optional.empty())),
            MotionLibrary.standard().files().stream()
                .map(
                    file ->
                        new LibraryMotion(
                            MotionLibrary.nameOf(file), Optional.empty(), Optional.of(file))))
        .toList();
  }

  /** It may take seconds. */
  MotionReport load() throws InputException {
    return wave.isPresent()
        ? MotionReport.of(wave.get())
        : MotionReport.of(RawRecord.whole(file.orElseThrow()), RecordHints.NONE);
  }

  /** As a shock of a house in this folder names it. */
  String nameFrom(Path folder) {
    return wave.map(BuiltInWave::id)
        .orElseGet(() -> LoadCases.nameFrom(folder, file.orElseThrow()));
  }
}
