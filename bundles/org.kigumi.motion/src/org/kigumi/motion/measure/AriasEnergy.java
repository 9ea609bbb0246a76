package org.kigumi.motion.measure;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;

/** How the squared acceleration of some components adds up over time (Husid's plot). */
public final class AriasEnergy {
  private final double step;
  private final double[] sums;

  public AriasEnergy(Collection<MotionComponent> components) {
    step = components.stream().mapToDouble(MotionComponent::step).min().orElseThrow();
    double duration =
        components.stream().mapToDouble(MotionComponent::duration).max().orElseThrow();
    sums = new double[1 + (int) Math.round(duration / step)];
    for (MotionComponent component : components) {
      MotionComponent centred =
          component.holding(component.step(), SampleMath.aboutMean(component.samples()));
      Arrays.setAll(sums, i -> sums[i] + Math.pow(centred.at(i * step), 2));
    }
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
  }

  /** When this share of the whole has arrived, in s. */
  public double timeOf(double share) {
    double wanted = share * sums[sums.length - 1];
    return step * IntStream.range(0, sums.length).filter(i -> sums[i] >= wanted).min().orElse(0);
  }

  /** In whole seconds, at least one before a thousandth has arrived. */
  public double strongFrom() {
    return Math.max(0, Math.floor(timeOf(0.001) - 1));
  }

  /**
   * In whole seconds, at least one after all but a hundredth has arrived. A small aftershock, long
   * after the rest, is left out.
   */
  public double strongTo() {
    double latest = timeOf(0.95) + 2 * significantDuration();
    return Math.min((sums.length - 1) * step, Math.ceil(Math.min(timeOf(0.99), latest) + 1));
  }

  /** From 5 to 95 %, in s. */
  public double significantDuration() {
    return timeOf(0.95) - timeOf(0.05);
  }
}
