package org.kigumi.lab;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.SingleSpring;
import org.kigumi.model.Curve;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Joint;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.law.SlipSpring;

/**
 * One spring of a catalogue entry, as the solver would have it.
 *
 * @param envelope of a slow push to its end
 * @param rig makes a new one, given the time of a move
 */
record CatalogueSpring(
    CurveUnits axes,
    EnvelopeCurve envelope,
    boolean oneSided,
    boolean viscous,
    DoubleFunction<SingleSpring> rig) {
  private static final int PUSH_STEPS = 2000;

  /** The panel of the catalogue, against its racking. */
  static CatalogueSpring of(Curve curve, boolean oneSided) {
    return slipping(CurveUnits.SLIP, Skeletons.of(curve), curve.getSlipShare(), oneSided);
  }

  static Optional<CatalogueSpring> ofTension(Joint joint) {
    return Skeletons.tension(joint, 1)
        .map(curve -> slipping(CurveUnits.SLIP, curve, SlipSpring.PURE_SLIP, true));
  }

  static Optional<CatalogueSpring> ofRotation(Joint joint) {
    return Skeletons.rotation(joint, 1)
        .map(
            curve ->
                Skeletons.slack(joint, 1)
                    .map(slack -> slack(curve, slack))
                    .orElseGet(
                        () -> slipping(CurveUnits.ROTATION, curve, SlipSpring.PURE_SLIP, false)));
  }

  /** Its envelope is that of its spring and its slider alone. */
  static CatalogueSpring of(DamperRating rating) {
    double viscosity = rating.isSetViscosity() ? rating.getViscosity() : Double.POSITIVE_INFINITY;
    double slipForce = rating.isSetSlipForce() ? rating.getSlipForce() : Double.POSITIVE_INFINITY;
    return new CatalogueSpring(
        CurveUnits.SLIP,
        pushed(
            SingleSpring.damper(
                rating.getStiffness(), Double.POSITIVE_INFINITY, slipForce, rating.getStroke(), 1),
            rating.getStroke()),
        false,
        rating.isSetViscosity(),
        step ->
            SingleSpring.damper(
                rating.getStiffness(), viscosity, slipForce, rating.getStroke(), step));
  }

  private static CatalogueSpring slipping(
      CurveUnits axes, Skeleton curve, double share, boolean oneSided) {
    return new CatalogueSpring(
        axes,
        EnvelopeCurve.of(curve),
        oneSided,
        false,
        step -> SingleSpring.slipping(curve, share, oneSided));
  }

  private static CatalogueSpring slack(Skeleton curve, Slack slack) {
    return new CatalogueSpring(
        CurveUnits.ROTATION,
        pushed(SingleSpring.slack(curve, slack), slack.play() + curve.end()),
        false,
        false,
        step -> SingleSpring.slack(curve, slack));
  }

  private static EnvelopeCurve pushed(SingleSpring spring, double end) {
    return new EnvelopeCurve(
        IntStream.rangeClosed(0, PUSH_STEPS)
            .mapToDouble(i -> (double) i / PUSH_STEPS * end)
            .mapToObj(at -> new CurveSample(at, spring.moveTo(at)))
            .toList());
  }
}
