package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.LinearSpring;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSpring;
import org.kigumi.solver.law.Spring;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.node.TurnedAxis;

/**
 * What holds a skin to the frame at one point (Nakagawa 2019, section 4.2.3): a slip spring each
 * way in the skin's plane, and an elastic one across it. When either slip spring ends, it lets go.
 */
public final class Fasteners extends TwoNodeSet {
  /**
   * @param normal across the skin
   * @param along in its plane, the direction of the slip spring with the curve
   * @param upward the curve of the other
   */
  public record Spec(
      int frameNode,
      int skinNode,
      Vec3 normal,
      Vec3 along,
      Skeleton curve,
      Skeleton upward,
      double slipShare) {
    /** With one curve both ways. */
    public Spec(
        int frameNode, int skinNode, Vec3 normal, Vec3 along, Skeleton curve, double slipShare) {
      this(frameNode, skinNode, normal, along, curve, curve, slipShare);
    }
  }

  public static final SetFactory<Spec> FACTORY = Fasteners::new;

  private Fasteners(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, Fastener::new);
  }

  private static final class Fastener extends SocketElement {
    /** In N/m; it carries only the skin's own inertia. */
    private static final double NORMAL_STIFFNESS = 5e6;

    private final double widestGap;
    private final LinearSpring across = new LinearSpring(this, NORMAL_STIFFNESS, false);
    private final SlipSpring along;
    private final SlipSpring upward;
    private final Spring[] springs;

    // They turn with the frame: the normal, and the two directions of slip.
    private final TurnedAxis n;
    private final TurnedAxis u;
    private final TurnedAxis v;

    Fastener(Spec spec, IntFunction<NodeState> nodes) {
      super(spec.frameNode(), spec.skinNode(), nodes);
      n = a.axisAlong(spec.normal());
      u = a.axisAlong(spec.along());
      v = a.axisAlong(spec.normal().cross(spec.along()));
      widestGap = Math.hypot(spec.curve().end(), spec.upward().end());
      along = new SlipSpring(this, spec.curve(), spec.slipShare(), false);
      upward = new SlipSpring(this, spec.upward(), spec.slipShare(), false);
      springs = new Spring[] {across, along, upward};
    }

    @Override
    boolean step() {
      if (isSpent()) {
        return false;
      }
      double gx = b.x - a.x;
      double gy = b.y - a.y;
      double gz = b.z - a.z;
      double first = along.drive(u.dot(gx, gy, gz));
      double second = upward.drive(v.dot(gx, gy, gz));
      double normal = across.drive(n.dot(gx, gy, gz));
      double x = first * u.x + second * v.x + normal * n.x;
      double y = first * u.y + second * v.y + normal * n.y;
      double z = first * u.z + second * v.z + normal * n.z;
      a.addForce(x, y, z);
      b.addForce(-x, -y, -z);
      a.addMoment(gy * z - gz * y, gz * x - gx * z, gx * y - gy * x);
      return endStep(gx, gy, gz);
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
    void setDamping(Damping damping) {
      across.capGain(damping);
      along.setGain(damping.gain());
      upward.setGain(damping.gain());
    }

    @Override
    public double along() {
      return 0;
    }

    @Override
    public double everyWay() {
      return SLIP_WEIGHT * stiffest();
    }

    @Override
    public void addTurning(
        double factor, boolean inAnyState, SymmetricTensor atFrame, SymmetricTensor atSkin) {
      atFrame.add(factor * leverage(stiffest(), inAnyState));
    }

    private double stiffest() {
      return Math.max(
          Math.max(along.dampedStiffness(), upward.dampedStiffness()), across.dampedStiffness());
    }

    @Override
    List<Probe> probes() {
      return Stream.of(along, upward)
          .flatMap(spring -> spring.probes(Probe.Quantity.SHEAR).stream())
          .toList();
    }
  }
}
