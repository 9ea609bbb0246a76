package org.kigumi.cli;

import java.util.ArrayList;
import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.measure.ResponseOscillators;
import picocli.CommandLine.Option;

/** The options that choose the oscillators of a response spectrum. */
final class SpectrumOptions {
  @Option(names = "--periods", paramLabel = "S", split = ",")
  List<Double> periods = new ArrayList<>();

  @Option(names = "--damping", paramLabel = "RATIO")
  double damping = ResponseOscillators.USUAL_DAMPING;

  @Option(names = "--exact-peaks")
  boolean exactPeaks;

  ResponseOscillators oscillators(List<Double> usualPeriods) throws InputException {
    return ResponseOscillators.checked(
        periods.isEmpty() ? usualPeriods : periods, damping, exactPeaks);
  }
}
