package org.kigumi.solver.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.LinearSpring;
import org.kigumi.solver.law.PlasticSpring;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.law.SlackSpring;
import org.kigumi.solver.law.SlipSpring;
import org.kigumi.solver.law.Spring;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.node.TurnedAxis;

/** One of {@link Joints}. It starts at the frame's node, and ends at the member's. */
final class JointElement extends SocketElement {
  /** Stands for "rigid", in N/m. */
  private static final double SHEAR_STIFFNESS = 50e6;

  /** No joint holds across a wider gap, in m, whatever its curve says. */
  private static final double WIDEST_OPENING = 0.3;

  /** More than the shear spring of a joint that cannot open ever gives, in m. */
  private static final double TIED_OPENING = 0.01;

  // The slip across, in m, up to which a tenon only embeds, and at which it has sheared off.
  private static final double EMBEDS_UP_TO = 0.01;
  private static final double SHEARS_AT = 0.03;

  // The same for the sine of its lasting twist.
  private static final double TWISTS_UP_TO = 0.25;
  private static final double SPLITS_AT = 0.5;

  /** In m: torques over this arm are forces, whose damping is capped as that of shear is. */
  private static final double ARM = 0.1;

  /** Above this cos α, about 0.3 rad, the series in {@link #step} are right to 1e-8 and 1e-6. */
  private static final double SERIES_COSINE = 0.95;

  // How much stiffer than at rest the rotation springs are there, and at a right angle.
  private static final double NARROW_STIFFENING = 1.1;
  private static final double WIDE_STIFFENING = Math.PI * Math.PI / 4;

  // Along the member's end, and toward its width and depth.
  private final TurnedAxis t;
  private final TurnedAxis w;
  private final TurnedAxis d;

  // The same for its socket, which turns with the frame.
  private final TurnedAxis s;
  private final TurnedAxis u;
  private final TurnedAxis v;

  /** Whether t points into the member, 1, or out of it, −1. The other ways change no load. */
  private final double inward;

  private final PlasticSpring widthShear;
  private final PlasticSpring depthShear;
  private final @Nullable SlipSpring tension;
  private final LinearSpring bearing;
  private final @Nullable Spring towardWidth;
  private final @Nullable Spring towardDepth;
  private final PlasticSpring twist;
  private final Spring[] springs;
  private final double widestGap;
  private boolean hasTurnedWide;

  JointElement(Joints.Spec spec, Optional<SlackJoints.Spec> slack, IntFunction<NodeState> nodes) {
    super(spec.frameNode(), spec.memberNode(), nodes);
    Vec3 depth = spec.axis().cross(spec.widthAxis());
    t = b.axisAlong(spec.axis());
    w = b.axisAlong(depth.cross(spec.axis()));
    d = b.axisAlong(depth);
    s = a.axisAlong(t.atRest());
    u = a.axisAlong(w.atRest());
    v = a.axisAlong(d.atRest());
    inward = Math.signum(t.atRest().dot(spec.axis()));
    Joints.Housing housing = spec.housing();
    boolean opens = spec.tension().isPresent();
    widthShear =
        new PlasticSpring(this, SHEAR_STIFFNESS, housing.widthShear(), EMBEDS_UP_TO, SHEARS_AT);
    depthShear =
        new PlasticSpring(this, SHEAR_STIFFNESS, housing.depthShear(), EMBEDS_UP_TO, SHEARS_AT);
    tension = opens ? new SlipSpring(this, spec.tension().get(), SlipSpring.PURE_SLIP, true) : null;
    bearing = new LinearSpring(this, opens ? spec.bearing() : SHEAR_STIFFNESS, opens);
    towardWidth = rotation(spec.widthRotation(), slack.map(SlackJoints.Spec::widthSlack));
    towardDepth = rotation(spec.rotation(), slack.map(SlackJoints.Spec::slack));
    twist =
        new PlasticSpring(
            this, housing.twistStiffness(), housing.twistStrength(), TWISTS_UP_TO, SPLITS_AT);
    springs =
        Stream.<@Nullable Spring>of(
                widthShear, depthShear, tension, bearing, towardWidth, towardDepth, twist)
            .filter(Objects::nonNull)
            .toArray(Spring[]::new);
    boolean shears = Double.isFinite(Math.min(housing.widthShear(), housing.depthShear()));
    widestGap =
        Math.clamp(
            spec.tension().map(Skeleton::end).orElse(TIED_OPENING),
            shears ? SHEARS_AT : 0,
            WIDEST_OPENING);
  }

  private @Nullable Spring rotation(Optional<Skeleton> curve, Optional<Slack> slack) {
    if (curve.isEmpty()) {
      return null;
    }
    return slack.isPresent()
        ? new SlackSpring(this, curve.get(), slack.get())
        : new SlipSpring(this, curve.get(), SlipSpring.PURE_SLIP, false);
  }

  @Override
  void setDamping(Damping damping) {
    for (Spring spring : springs) {
      if (spring == towardWidth || spring == towardDepth) {
        spring.setGain(damping.gain());
      } else {
        spring.capGain(damping);
      }
    }
    twist.setGain(damping.cappedGain(twist.stiffness() / (ARM * ARM), Damping.STIFF_ALLOWANCE));
  }

  @Override
  boolean step() {
    if (isSpent()) {
      return false;
    }
    // The force acts at the frame's node, across the gap g, as through a tenon.
    double gx = b.x - a.x;
    double gy = b.y - a.y;
    double gz = b.z - a.z;
    double widthward = widthShear.drive(w.dot(gx, gy, gz));
    double depthward = depthShear.drive(d.dot(gx, gy, gz));
    double opening = inward * t.dot(gx, gy, gz);
    SlipSpring pull = tension;
    double axial = inward * ((pull == null ? 0 : pull.drive(opening)) - bearing.drive(-opening));
    double forceX = widthward * w.x + depthward * d.x + axial * t.x;
    double forceY = widthward * w.y + depthward * d.y + axial * t.y;
    double forceZ = widthward * w.z + depthward * d.z + axial * t.z;
    a.addForce(forceX, forceY, forceZ);
    b.addForce(-forceX, -forceY, -forceZ);

    // The twist is (v·w − d·u)/2, which bending alone leaves at zero.
    double torque = -0.5 * twist.drive(0.5 * (v.dot(w) - d.dot(u)));
    double momentX = torque * (v.y * w.z - v.z * w.y + d.y * u.z - d.z * u.y);
    double momentY = torque * (v.z * w.x - v.x * w.z + d.z * u.x - d.x * u.z);
    double momentZ = torque * (v.x * w.y - v.y * w.x + d.x * u.y - d.y * u.x);

    // The angle α between t and s is shared between u and v, so a spin plays no part. The arc is
    // α / sin α, and its slope is that with respect to cos α.
    double cosine = t.dot(s);
    double h = 1 - cosine;
    double arc = 1 + h * (1.0 / 3 + h * (2.0 / 15 + h * (2.0 / 35 + h * (8.0 / 315))));
    double arcSlope = -1.0 / 3 - h * (4.0 / 15 + h * (6.0 / 35 + h * (32.0 / 315)));
    boolean widens = false;
    if (cosine < SERIES_COSINE && cosine > 0) {
      arc = StrictMath.acos(cosine) / Math.sqrt(1 - cosine * cosine);
      arcSlope = (cosine * arc - 1) / (1 - cosine * cosine);
      widens = !hasTurnedWide;
      hasTurnedWide = true;
    }
    double widthSine = t.dot(u);
    double depthSine = t.dot(v);
    double first = drive(towardWidth, arc * widthSine);
    double second = drive(towardDepth, arc * depthSine);

    // The gradient of those springs' energy with respect to t.
    double along = arcSlope * (first * widthSine + second * depthSine);
    double gradientX = arc * (first * u.x + second * v.x) + along * s.x;
    double gradientY = arc * (first * u.y + second * v.y) + along * s.y;
    double gradientZ = arc * (first * u.z + second * v.z) + along * s.z;
    momentX += t.y * gradientZ - t.z * gradientY;
    momentY += t.z * gradientX - t.x * gradientZ;
    momentZ += t.x * gradientY - t.y * gradientX;
    a.addMoment(momentX, momentY, momentZ);
    b.addMoment(
        gy * forceZ - gz * forceY - momentX,
        gz * forceX - gx * forceZ - momentY,
        gx * forceY - gy * forceX - momentZ);

    // No tenon stays in through a right angle, whatever its curve says.
    if (cosine <= 0 || opening > WIDEST_OPENING) {
      reach(Damage.LOST);
    }
    return endStep(gx, gy, gz) || widens;
  }

  private static double drive(@Nullable Spring spring, double angle) {
    return spring == null ? 0 : spring.drive(angle);
  }

  private static double dampedStiffness(@Nullable Spring spring) {
    return spring == null ? 0 : spring.dampedStiffness();
  }

  @Override
  Spring[] springs() {
    return springs;
  }

  @Override
  double widestGap() {
    return widestGap;
  }

  @Override
  public double along() {
    return 0;
  }

  @Override
  public double everyWay() {
    double axial = Math.max(dampedStiffness(tension), bearing.dampedStiffness());
    return SLIP_WEIGHT * Math.max(axial, widthShear.dampedStiffness());
  }

  @Override
  public void addTurning(
      double factor, boolean inAnyState, SymmetricTensor atFrame, SymmetricTensor atMember) {
    double bending = Math.max(dampedStiffness(towardWidth), dampedStiffness(towardDepth));
    double stiffening = inAnyState || hasTurnedWide ? WIDE_STIFFENING : NARROW_STIFFENING;
    double each = 2 * (stiffening * bending + twist.dampedStiffness());
    atFrame.add(factor * each);
    atMember.add(factor * (each + leverage(widthShear.dampedStiffness(), inAnyState)));
  }

  @Override
  List<Probe> probes() {
    List<Probe> probes = new ArrayList<>();
    for (Spring spring : springs) {
      probes.addAll(
          spring.probes(spring == tension ? Probe.Quantity.TENSION : Probe.Quantity.MOMENT));
    }
    return probes;
  }
}
