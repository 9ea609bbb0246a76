package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.law.LinearSprings;
import org.kigumi.solver.law.PlasticSprings;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSprings;

/** The springs with which joints resist a gap: along the member, and across it. */
final class JointOpening {
  /** Stands for "rigid", in N/m. */
  private static final double SHEAR_STIFFNESS = 50e6;

  /** No joint holds across a wider gap, in m, whatever its curve says. */
  static final double WIDEST_OPENING = 0.3;

  /** More than the shear spring of a joint that cannot open ever gives, in m. */
  private static final double TIED_OPENING = 0.01;

  // The slip across, in m, up to which a tenon only embeds, and at which it has sheared off.
  private static final double EMBEDS_UP_TO = 0.01;
  private static final double SHEARS_AT = 0.03;

  private final double[] longestOpening;
  final SlipSprings tension;
  final LinearSprings bearing;
  final PlasticSprings widthShear;
  final PlasticSprings depthShear;

  // Worked out anew in each step.
  private final double[] deformation;
  final double[] closing;
  private final double[] first;
  private final double[] second;
  private final VectorArray force;

  JointOpening(List<Joints.Spec> specs, Damping damping) {
    int count = specs.size();
    longestOpening =
        specs.stream()
            .mapToDouble(
                spec ->
                    Math.min(
                        WIDEST_OPENING, spec.tension().map(Skeleton::end).orElse(TIED_OPENING)))
            .toArray();
    tension = new SlipSprings(count);
    bearing = new LinearSprings(count);
    widthShear = new PlasticSprings(count);
    depthShear = new PlasticSprings(count);
    deformation = new double[count];
    closing = new double[count];
    first = new double[count];
    second = new double[count];
    force = new VectorArray(count);
    double allowance = Damping.STIFF_ALLOWANCE;
    for (int joint = 0; joint < count; joint++) {
      Joints.Spec spec = specs.get(joint);
      double bearingStiffness = SHEAR_STIFFNESS;
      if (spec.tension().isPresent()) {
        Skeleton curve = spec.tension().get();
        tension.define(
            joint,
            curve,
            SlipSprings.PURE_SLIP,
            damping.cappedGain(curve.steepestSlope(), allowance));
        tension.makeOneSided(joint);
        bearing.makeOneSided(joint);
        bearingStiffness = spec.bearing();
      }
      bearing.define(joint, bearingStiffness, damping.cappedGain(bearingStiffness, allowance));
      widthShear.define(joint, SHEAR_STIFFNESS, damping.cappedGain(SHEAR_STIFFNESS, allowance));
      depthShear.define(joint, SHEAR_STIFFNESS, damping.cappedGain(SHEAR_STIFFNESS, allowance));
      widthShear.limit(joint, spec.housing().widthShear(), EMBEDS_UP_TO, SHEARS_AT);
      depthShear.limit(joint, spec.housing().depthShear(), EMBEDS_UP_TO, SHEARS_AT);
      if (Double.isFinite(Math.min(spec.housing().widthShear(), spec.housing().depthShear()))) {
        longestOpening[joint] = Math.max(longestOpening[joint], SHEARS_AT);
      }
    }
  }

  /** The force on the frame. */
  VectorArray resist(int from, int to, VectorArray gap, MemberTriads tenon) {
    gap.dot(from, to, tenon.width(), deformation);
    widthShear.drive(from, to, deformation, first);
    gap.dot(from, to, tenon.depth(), deformation);
    depthShear.drive(from, to, deformation, second);
    force.setSum(from, to, first, tenon.width(), second, tenon.depth());

    gap.dot(from, to, tenon.axis(), deformation);
    tension.drive(from, to, deformation, first);
    for (int joint = from; joint < to; joint++) {
      closing[joint] = -deformation[joint];
    }
    bearing.drive(from, to, closing, second);
    for (int joint = from; joint < to; joint++) {
      first[joint] -= second[joint];
    }
    force.add(from, to, first, tenon.axis());
    return force;
  }

  boolean hasEnded(int joint) {
    return tension.isLost(joint)
        || widthShear.isLost(joint)
        || depthShear.isLost(joint)
        || closing[joint] < -WIDEST_OPENING;
  }

  void remove(int joint) {
    tension.remove(joint);
    bearing.remove(joint);
    widthShear.remove(joint);
    depthShear.remove(joint);
  }

  StiffnessBound stiffnessBound(int joint) {
    StiffnessBound across =
        StiffnessBound.ofLever(widthShear.dampedStiffness(joint), longestOpening[joint]);
    double along = Math.max(tension.dampedStiffness(joint), bearing.dampedStiffness(joint));
    return new StiffnessBound(Math.max(2 * along, across.translation()), across.rotation());
  }

  double work(int joint) {
    return tension.work(joint)
        + bearing.work(joint)
        + widthShear.work(joint)
        + depthShear.work(joint);
  }

  List<Probe> probes(int joint) {
    return tension.probes(joint, Probe.Quantity.TENSION);
  }

  Damage damage(int joint) {
    return tension.damage(joint).worse(widthShear.damage(joint)).worse(depthShear.damage(joint));
  }
}
