package org.kigumi.joints.curve;

import java.util.List;
import java.util.OptionalDouble;
import org.kigumi.solver.law.Skeleton;

/** A skeleton driven through the deformations of a test. */
public record TestReplay(Skeleton skeleton, boolean oneSided) {
  public TestReadings of(TestReadings measured, double slipShare) {
    return SingleSpring.slipping(skeleton, slipShare, oneSided).follow(measured.deformation());
  }

  /**
   * The share that makes the work done so far follow the measured best, over the whole travel of
   * all the tests. That work is linear in the share, so least squares need no search. Empty if no
   * test has loops, or the skeleton is still straight where they lie.
   */
  public OptionalDouble bestSlipShare(List<TestReadings> tests) {
    double product = 0;
    double square = 0;
    for (TestReadings test : tests.stream().filter(this::showsItsLoops).toList()) {
      double[] measured = test.work();
      double[] full = of(test, 0).work();
      double[] slipping = of(test, 1).work();
      for (int i = 1; i < test.size(); i++) {
        double lever = slipping[i] - full[i];
        product += test.travelTo(i) * lever * (measured[i] - full[i]);
        square += test.travelTo(i) * lever * lever;
      }
    }
    return square > 0
        ? OptionalDouble.of(Math.clamp(product / square, 0, 1))
        : OptionalDouble.empty();
  }

  /** Loops on one side say little of those of a spring that works both ways. */
  private boolean showsItsLoops(TestReadings test) {
    return test.isCyclic() && (oneSided || test.goesBothWays());
  }
}
