package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kigumi.io.Messages;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;

/** Signs that a record which can be read is not whole, or not what it seems. */
record RecordWarnings(RawComponent trace, RecordUnit unit, MotionComponent component) {
  private static final Messages TEXT = Messages.of(RecordWarnings.class);

  // Shares of the peak acceleration.
  private static final double STILL_SHAKING = 0.5;
  private static final double LARGEST_NOISE = 0.02;

  private static final int MOST_DECIMALS = 9;

  List<String> list() {
    double peak = component.peak();
    List<String> doubts = new ArrayList<>();
    OptionalDouble likely = trace.stated().likelyStep();
    if (likely.isPresent() && Math.abs(likely.getAsDouble() / component.step() - 1) > 0.01) {
      doubts.add(TEXT.get("doubt.step", component.step(), likely.getAsDouble()));
    }
    if (component.duration() < Motion.SHORTEST_QUAKE || !Double.isFinite(peak)) {
      return doubts;
    }
    if (!trace.stated().counted()
        && component.peak(component.duration() - 0.5, Double.POSITIVE_INFINITY)
            > STILL_SHAKING * peak) {
      doubts.add(TEXT.get("doubt.ends"));
    }
    if (unit.quantity() != MotionQuantity.ACCELERATION && roundingNoise() > LARGEST_NOISE * peak) {
      doubts.add(
          TEXT.get(
              "doubt.rounding",
              unit.quantity().word(),
              RawComponent.shown(MotionQuantity.CENTIMETRES * roundingNoise())));
    }
    return doubts;
  }

  /** From the last digit of the larger values, whose error is even over that digit. */
  private double roundingNoise() {
    double peak = SampleMath.peak(trace.values());
    double[] large = Arrays.stream(trace.values()).filter(v -> Math.abs(v) > peak / 3).toArray();
    double digit =
        IntStream.rangeClosed(0, MOST_DECIMALS)
            .mapToDouble(decimals -> Math.pow(10, -decimals))
            .filter(
                size ->
                    Arrays.stream(large)
                        .allMatch(v -> Math.abs(v / size - Math.rint(v / size)) < 1e-4))
            .findFirst()
            .orElse(0);
    return large.length == 0
        ? 0
        : digit
            / Math.sqrt(12)
            * unit.inSi()
            * RecordDerivative.noiseGain(unit.quantity(), component.step());
  }
}
