package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSpring;
import org.kigumi.solver.node.NodeState;

/**
 * Diagonals that stand for the shear of a wall, floor or brace.
 *
 * <p>A diagonal of length L (L₀ at rest) in a bay W wide has the racking Δ = (L² − L₀²)/(2W), which
 * is equation 2.23 of Nakagawa 2019 inverted. By virtual work its force is P(Δ)·L/W.
 */
public final class Diagonals extends TwoNodeSet {
  /** The sides on which a diagonal carries force. */
  public enum Action {
    BOTH,
    TENSION,
    COMPRESSION
  }

  /**
   * @param bayWidth W, the side along which racking is measured
   * @param curve this diagonal's share of the shear against racking
   */
  public record Spec(
      int start, int end, double bayWidth, Skeleton curve, double slipShare, Action action) {}

  public static final SetFactory<Spec> FACTORY = Diagonals::new;

  private Diagonals(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, Diagonal::new);
  }

  private static final class Diagonal extends TwoNodeElement {
    private final Skeleton curve;
    private final SlipSpring spring;
    private final double restLengthSquared;

    /** 1/W, negative for a compression brace so that its working side is the positive one. */
    private final double perWidth;

    private double racking;

    Diagonal(Spec spec, IntFunction<NodeState> nodes) {
      super(spec.start(), spec.end(), nodes);
      Vec3 rest = span();
      restLengthSquared = rest.dot(rest);
      perWidth = (spec.action() == Action.COMPRESSION ? -1 : 1) / spec.bayWidth();
      curve = spec.curve();
      spring = new SlipSpring(this, curve, spec.slipShare(), spec.action() != Action.BOTH);
    }

    @Override
    boolean step() {
      double x = b.x - a.x;
      double y = b.y - a.y;
      double z = b.z - a.z;
      racking = 0.5 * (x * x + y * y + z * z - restLengthSquared) * perWidth;
      Damage before = damage();
      double perLength = spring.drive(racking) * perWidth;
      a.addForce(perLength * x, perLength * y, perLength * z);
      b.addForce(-perLength * x, -perLength * y, -perLength * z);
      return damage() != before && damage() == Damage.LOST;
    }

    @Override
    void setDamping(Damping damping) {
      spring.setGain(damping.gain());
    }

    @Override
    public double along() {
      double longestSquared = restLengthSquared + 2 * curve.end() / Math.abs(perWidth);
      return spring.dampedStiffness() * longestSquared * perWidth * perWidth;
    }

    @Override
    public double everyWay() {
      return damage() == Damage.LOST ? 0 : curve.peakForce() * Math.abs(perWidth);
    }

    /** With the racking on both sides, even for a brace that is slack on one. */
    @Override
    List<Probe> probes() {
      return List.of(
          new Probe(Probe.Quantity.SHEAR, curve.peakForce(), () -> racking, spring::undamped));
    }
  }
}
