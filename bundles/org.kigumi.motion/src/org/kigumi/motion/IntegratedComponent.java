package org.kigumi.motion;

import java.util.Arrays;
import java.util.Optional;

/** A component with its velocity and displacement at each sample, in m/s and m. */
public record IntegratedComponent(
    MotionComponent component, double[] velocity, double[] displacement) {
  /** Exact for acceleration that is linear between samples. An unknown start is taken as rest. */
  public static IntegratedComponent of(MotionComponent component) {
    MotionComponent.Start start = component.start().orElse(MotionComponent.Start.AT_REST);
    double step = component.step();
    double[] velocity = new double[component.size()];
    double[] displacement = new double[component.size()];
    velocity[0] = start.velocity();
    displacement[0] = start.displacement();
    for (int i = 1; i < velocity.length; i++) {
      double before = component.sample(i - 1);
      double after = component.sample(i);
      velocity[i] = velocity[i - 1] + step * (before + after) / 2;
      displacement[i] =
          displacement[i - 1] + step * (velocity[i - 1] + step * (2 * before + after) / 6);
    }
    return new IntegratedComponent(component, velocity, displacement);
  }

  public double[] values(MotionQuantity quantity) {
    return switch (quantity) {
      case ACCELERATION -> component.samples();
      case VELOCITY -> velocity;
      case DISPLACEMENT -> displacement;
    };
  }

  /** The samples from one index to before another, which go on along the same path. */
  public MotionComponent cut(int from, int to) {
    return component
        .holding(component.step(), Arrays.copyOfRange(component.samples(), from, to))
        .starting(Optional.of(new MotionComponent.Start(velocity[from], displacement[from])));
  }
}
