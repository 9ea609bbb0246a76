package org.kigumi.testkit;

import java.util.Locale;
import java.util.Optional;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;

/** Sums the work that a stand does on an element, by the trapezoid rule. */
final class WorkAudit {
  // Both of the most work that it holds in a loop. The first allows for the corners of a law.
  private static final double GAIN = 0.005;
  private static final double MISSTATED = 0.02;

  /** In J: less is rounding. */
  private static final double NOTHING = 1e-9;

  private WorkAudit() {}

  static Optional<String> of(ElementUnderTest specimen, EllipticPath loop, Damping damping) {
    TestFixture stand = new TestFixture(specimen, damping);
    double[] before = stand.moveTo(loop.poseAt(0));
    double work = 0;
    double least = 0;
    double most = 0;
    double misstated = 0;
    for (int step = 1; step <= EllipticPath.STEPS; step++) {
      double[] from = loop.poseAt(step - 1);
      double[] to = loop.poseAt(step);
      double[] loads = stand.moveTo(to);
      for (int i = 0; i < loads.length; i += 3) {
        Vec3 move =
            i % EllipticPath.FREEDOMS == 0
                ? EllipticPath.triple(to, i).minus(EllipticPath.triple(from, i))
                : UnitQuaternion.of(EllipticPath.triple(to, i))
                    .since(UnitQuaternion.of(EllipticPath.triple(from, i)));
        work -= EllipticPath.triple(before, i).plus(EllipticPath.triple(loads, i)).dot(move) / 2;
      }
      before = loads;
      least = Math.min(least, work);
      most = Math.max(most, work);
      misstated = Math.max(misstated, Math.abs(stand.set().work(0) - work));
    }
    if (!(-least <= GAIN * most + NOTHING)) {
      return Optional.of(
          String.format(Locale.ROOT, "it gives out %.3g J more than it has taken", -least));
    }
    return misstated <= MISSTATED * most + NOTHING
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "work() is %.3g J off the work of its loads, which reaches %.3g J",
                misstated,
                most));
  }
}
