package org.kigumi.model.check;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.Timber;

/** The rules for timbers, joints and curves. */
final class SpecificationCheck {
  private static final Messages TEXT = Messages.of(SpecificationCheck.class);

  /** In m: no wall is spent at a drift of 1/50. */
  private static final double SHORTEST_CURVE = 0.055;

  private SpecificationCheck() {}

  static void run(Specification specification, ProblemCollector problems) {
    if (specification instanceof Timber timber) {
      timber(timber, new RangeCheck(timber, problems));
    } else if (specification instanceof Joint joint) {
      joint(joint, problems);
    } else if (specification instanceof Curve curve) {
      curve(curve, problems);
    } else if (specification instanceof DamperRating rating
        && !rating.isSetViscosity()
        && !rating.isSetSlipForce()) {
      problems.error(rating, TEXT.get("rating.neither"));
    }
  }

  private static void timber(Timber timber, RangeCheck ranges) {
    if (ranges.within(Literals.TIMBER__MODULUS, 1e7, 1e12)) {
      ranges.usually(Literals.TIMBER__MODULUS, 2e9, 30e9);
    }
    if (ranges.within(Literals.TIMBER__BENDING_STRENGTH, 1e5, 1e15)) {
      ranges.usually(Literals.TIMBER__BENDING_STRENGTH, 5e6, 150e6);
    }
    for (EAttribute strength :
        List.of(Literals.TIMBER__COMPRESSIVE_STRENGTH, Literals.TIMBER__TENSILE_STRENGTH)) {
      if (timber.eIsSet(strength) && ranges.within(strength, 1e5, 1e15)) {
        ranges.usually(strength, 4e6, 150e6);
      }
    }
    if (timber.isSetShearStrength() && ranges.within(Literals.TIMBER__SHEAR_STRENGTH, 1e4, 1e15)) {
      ranges.usually(Literals.TIMBER__SHEAR_STRENGTH, 0.5e6, 20e6);
    }
    ranges.within(Literals.TIMBER__SECTION_FACTOR, 0.01, 1);
    ranges.within(Literals.TIMBER__BREAKING_ROTATION, 0.001, 0.5);
  }

  private static void joint(Joint joint, ProblemCollector problems) {
    new RangeCheck(joint, problems).within(Literals.JOINT__BEARING, 1e3, 1e9);
    TensionSpring tension = joint.getTension();
    if (tension != null
        && isThreeSlope(
            tension.getK1(), tension.getK2(), tension.getK3(), tension.getD1(), tension.getD2())) {
      RangeCheck ranges = new RangeCheck(tension, problems);
      if (ranges.within(Literals.TENSION_SPRING__K1, 1, 1e10)
          && ranges.within(Literals.TENSION_SPRING__D2, 1e-6, 1)) {
        ranges.usually(Literals.TENSION_SPRING__K1, 1e4, 2e8);
      }
    } else if (tension != null) {
      problems.error(joint, TEXT.get("joint.tension"));
    }
    rotation(joint, joint.getRotation(), "joint.rotation", problems);
    rotation(joint, joint.getWeakRotation(), "joint.weakRotation", problems);
    if (joint.isSymmetric() && joint.getWeakRotation() != null) {
      problems.error(joint, TEXT.get("joint.symmetricAndWeak"));
    }
    RangeCheck ranges = new RangeCheck(joint, problems);
    if (joint.isSetShearStrength() && ranges.within(Literals.JOINT__SHEAR_STRENGTH, 1, 1e12)) {
      ranges.usually(Literals.JOINT__SHEAR_STRENGTH, 500, 2e6);
    }
  }

  private static void rotation(
      Joint joint, @Nullable RotationSpring turn, String fault, ProblemCollector problems) {
    if (turn != null
        && !isThreeSlope(
            turn.getR1(), turn.getR2(), turn.getR3(), turn.getTheta1(), turn.getTheta2())) {
      problems.error(joint, TEXT.get(fault));
    } else if (turn != null) {
      slack(turn, new RangeCheck(turn, problems));
    }
  }

  private static void slack(RotationSpring turn, RangeCheck ranges) {
    if (ranges.within(Literals.ROTATION_SPRING__PLAY, 0, 0.2)) {
      ranges.usually(Literals.ROTATION_SPRING__PLAY, 0, 0.05);
    }
    ranges.within(Literals.ROTATION_SPRING__GRIP, 0, 1e7);
    if (turn.isSetGripStiffness()) {
      ranges.within(Literals.ROTATION_SPRING__GRIP_STIFFNESS, 1, 1e10);
    }
  }

  private static boolean isThreeSlope(
      double first, double second, double third, double corner, double peak) {
    double peakForce = first * corner + second * (peak - corner);
    double end = peak - peakForce / third;
    return first > 0
        && corner > 0
        && peak > corner
        && peakForce > 0
        && end > peak
        && Double.isFinite(end);
  }

  private static void curve(Curve curve, ProblemCollector problems) {
    new RangeCheck(curve, problems).within(Literals.CURVE__SLIP_SHARE, 0, 1);
    List<CurvePoint> points = curve.getPoints();
    double reached = 0;
    for (int i = 0; i < points.size(); i++) {
      CurvePoint point = points.get(i);
      if (point.getDeformation() <= reached + 1e-9) {
        problems.error(
            curve,
            TEXT.get("curve.backwards", i + 1, point.getDeformation() * 1000, reached * 1000));
      }
      if (point.getForce() <= 0 && i < points.size() - 1) {
        problems.error(curve, TEXT.get("curve.force", i + 1, point.getForce() / 1000));
      }
      reached = point.getDeformation();
    }
    if (points.size() < 2 || points.getLast().getForce() != 0) {
      problems.error(curve, TEXT.get("curve.end"));
    }
    if (reached < SHORTEST_CURVE && !problems.hasError(curve)) {
      problems.warning(curve, TEXT.get("curve.short", reached * 1000));
    }
    for (CurvePoint point : points) {
      RangeCheck ranges = new RangeCheck(point, problems);
      if (!problems.hasError(curve)
          && ranges.within(Literals.CURVE_POINT__DEFORMATION, 1e-6, 100)
          && ranges.within(Literals.CURVE_POINT__FORCE, 0, 1e8)) {
        ranges.usually(Literals.CURVE_POINT__FORCE, 0, 200e3);
      }
    }
  }
}
