package org.kigumi.motion.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.kigumi.motion.ButterworthFilter;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;

/**
 * The velocity and displacement that are shown for a component.
 *
 * @param filtered whether it drifted when integrated as it was, and so went through a high-pass
 */
public record GroundPath(IntegratedComponent integral, boolean filtered) {
  /** In Hz. */
  public static final double HIGH_PASS = 0.1;

  /** Ground that ends within this share of its peak displacement has come back. */
  private static final double RETURNED = 0.2;

  /** Ground has stopped if its last speed, over the whole record, gives this share of the peak. */
  private static final double STOPPED = 0.3;

  /** The share of a record's energy that comes before its shaking, and that after it. */
  private static final double QUIET = 0.002;

  /** In s: a mean over this takes out the slow swings of the ground. */
  private static final double SWING = 10;

  public static GroundPath of(MotionComponent component) {
    IntegratedComponent plain = IntegratedComponent.of(component);
    return component.start().isPresent() || !drifts(plain)
        ? new GroundPath(plain, false)
        : new GroundPath(
            IntegratedComponent.of(ButterworthFilter.highPass(component, HIGH_PASS)), true);
  }

  public double peak(MotionQuantity quantity) {
    return SampleMath.peak(integral.values(quantity));
  }

  private static boolean drifts(IntegratedComponent plain) {
    double[] path = plain.displacement();
    double peak = SampleMath.peak(path);
    MotionComponent component = plain.component();
    AriasEnergy energy = new AriasEnergy(List.of(component));
    if (movesInQuiet(path, component.step(), energy, RETURNED * peak)) {
      return true;
    }
    if (Math.abs(path[path.length - 1]) <= RETURNED * peak) {
      return false;
    }
    int calmFrom = (int) (energy.timeOf(0.95) / component.step());
    SimpleRegression trend = new SimpleRegression();
    IntStream.range(calmFrom, path.length).forEach(i -> trend.addData(i, path[i]));
    return !(Math.abs(trend.getSlope()) * path.length <= STOPPED * peak);
  }

  /** Before and after its shaking, ground may swing slowly but goes nowhere. */
  private static boolean movesInQuiet(double[] path, double step, AriasEnergy energy, double far) {
    int span = (int) Math.ceil(SWING / step);
    int begins = (int) Math.min(path.length, energy.timeOf(QUIET) / step);
    int ends = (int) (energy.timeOf(1 - QUIET) / step);
    IntToDoubleFunction meanFrom =
        from -> Arrays.stream(path, from, from + span).average().orElse(0);
    return begins >= span && Math.abs(meanFrom.applyAsDouble(begins - span)) > far
        || ends + 2 * span <= path.length
            && Math.abs(meanFrom.applyAsDouble(ends) - meanFrom.applyAsDouble(path.length - span))
                > 2 * far;
  }
}
