package org.kigumi.testkit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.kigumi.solver.Vec3;

/** The rules that hold at each moment. A moment counts as a force on a lever of 1 m. */
final class EquilibriumRules {
  /** Of the largest load in a loop. */
  private static final double TOLERANCE = 0.01;

  /** In N: less is rounding. */
  private static final double NOTHING = 1e-3;

  private EquilibriumRules() {}

  static Optional<String> imbalance(ElementUnderTest specimen, EllipticPath loop) {
    TestFixture stand = new TestFixture(specimen, ElementUnderTest.DAMPED);
    int[] nodes = stand.nodes();
    double largest = 0;
    double left = 0;
    for (int step = 0; step <= EllipticPath.STEPS; step++) {
      double[] loads = stand.moveTo(loop.poseAt(step));
      Vec3 force = Vec3.ZERO;
      Vec3 moment = Vec3.ZERO;
      for (int i = 0; i < nodes.length; i++) {
        Vec3 onNode = EllipticPath.triple(loads, EllipticPath.FREEDOMS * i);
        force = force.plus(onNode);
        moment =
            moment
                .plus(stand.position(nodes[i]).minus(stand.position(nodes[0])).cross(onNode))
                .plus(EllipticPath.triple(loads, EllipticPath.FREEDOMS * i + 3));
      }
      largest = Math.max(largest, largestOf(loads));
      left = Math.max(left, Math.max(force.length(), moment.length()));
    }
    if (stand.hasStrayed()) {
      return Optional.of("it loads a node that nodes() does not name");
    }
    return excess(
        left, largest, "its loads leave %.3g N or N·m unbalanced, beside a largest load of %.3g");
  }

  static Optional<String> dependenceOnFrame(ElementUnderTest specimen, EllipticPath loop) {
    TestFixture still = new TestFixture(specimen, ElementUnderTest.DAMPED);
    TestFixture tumbling = new TestFixture(specimen, ElementUnderTest.DAMPED);
    double largest = 0;
    double difference = 0;
    for (int step = 0; step <= EllipticPath.STEPS; step++) {
      // By the end it has turned through 2.7 rad about a skew axis, and moved by metres.
      double share = (double) step / EllipticPath.STEPS;
      UnitQuaternion whole = UnitQuaternion.of(new Vec3(1, -2, 1.5).times(share));
      double[] expected = still.moveTo(loop.poseAt(step));
      double[] found = tumbling.moveTo(loop.poseAt(step), whole, new Vec3(2, 1, -3).times(share));
      for (int i = 0; i < found.length; i += 3) {
        difference =
            Math.max(
                difference,
                whole
                    .turn(EllipticPath.triple(expected, i))
                    .minus(EllipticPath.triple(found, i))
                    .length());
      }
      largest = Math.max(largest, largestOf(expected));
    }
    return excess(
        difference,
        largest,
        "moving it as a whole changes a load by %.3g N or N·m, beside a largest load of %.3g");
  }

  private static double largestOf(double[] loads) {
    return Arrays.stream(loads).map(Math::abs).max().orElse(0);
  }

  private static Optional<String> excess(double error, double scale, String pattern) {
    return error <= TOLERANCE * scale + NOTHING
        ? Optional.empty()
        : Optional.of(String.format(Locale.ROOT, pattern, error, scale));
  }
}
