package org.kigumi.solver.element;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.LinearSprings;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSprings;

/**
 * What holds a skin to the frame at one point (Nakagawa 2019, section 4.2.3): a slip spring each
 * way in the skin's plane, and an elastic one across it. When either slip spring ends, it lets go.
 */
public final class Fasteners implements ElementSet {
  /**
   * @param normal across the skin
   * @param along in its plane, the direction of one slip spring
   */
  public record Spec(
      int frameNode, int skinNode, Vec3 normal, Vec3 along, Skeleton curve, double slipShare) {}

  public static final SetFactory<Spec> FACTORY = Fasteners::new;

  /** In N/m; it carries only the skin's own inertia. */
  private static final double NORMAL_STIFFNESS = 5e6;

  private final List<Spec> specs;
  private final int[] frameNode;
  private final int[] skinNode;
  private final RestAxes restAxes;
  private final LinearSprings across;
  private final SlipSprings along;
  private final SlipSprings upward;

  // Worked out anew in each step.
  private final MemberTriads axes;
  private final VectorArray gap;
  private final VectorArray force;
  private final VectorArray moment;
  private final double[] slip;
  private final double[] first;
  private final double[] second;

  private Fasteners(List<Spec> specs, Nodes atRest, Damping damping) {
    this.specs = specs;
    int count = specs.size();
    frameNode = specs.stream().mapToInt(Spec::frameNode).toArray();
    skinNode = specs.stream().mapToInt(Spec::skinNode).toArray();
    restAxes = new RestAxes(count);
    across = new LinearSprings(count);
    along = new SlipSprings(count);
    upward = new SlipSprings(count);
    axes = new MemberTriads(count);
    gap = new VectorArray(count);
    force = new VectorArray(count);
    moment = new VectorArray(count);
    slip = new double[count];
    first = new double[count];
    second = new double[count];
    for (int fastener = 0; fastener < count; fastener++) {
      Spec spec = specs.get(fastener);
      restAxes.set(fastener, spec.normal().unit(), spec.along().unit());
      across.define(
          fastener,
          NORMAL_STIFFNESS,
          damping.cappedGain(NORMAL_STIFFNESS, Damping.STIFF_ALLOWANCE));
      along.define(fastener, spec.curve(), spec.slipShare(), damping.gain());
      upward.define(fastener, spec.curve(), spec.slipShare(), damping.gain());
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    gap.setSpan(from, to, nodes, frameNode, skinNode);
    axes.setTurned(from, to, restAxes, nodes, frameNode);
    gap.dot(from, to, axes.width(), slip);
    along.drive(from, to, slip, first);
    gap.dot(from, to, axes.depth(), slip);
    upward.drive(from, to, slip, second);
    force.setSum(from, to, first, axes.width(), second, axes.depth());
    gap.dot(from, to, axes.axis(), slip);
    across.drive(from, to, slip, first);
    force.add(from, to, first, axes.axis());
    moment.setCross(from, to, gap, force);
    force.exertForces(from, to, loads, frameNode, skinNode);
    moment.exertMoments(from, to, loads, frameNode);
    for (int fastener = from; fastener < to; fastener++) {
      if (along.isLost(fastener) || upward.isLost(fastener)) {
        along.remove(fastener);
        upward.remove(fastener);
        across.remove(fastener);
      }
    }
  }

  @Override
  public int[] nodes(int fastener) {
    return new int[] {frameNode[fastener], skinNode[fastener]};
  }

  @Override
  public StiffnessBound stiffnessBound(int fastener) {
    double stiffness = Math.max(along.dampedStiffness(fastener), across.dampedStiffness(fastener));
    return StiffnessBound.ofLever(stiffness, Math.sqrt(2) * specs.get(fastener).curve().end());
  }

  @Override
  public double work(int fastener) {
    return across.work(fastener) + along.work(fastener) + upward.work(fastener);
  }

  @Override
  public List<Probe> probes(int fastener) {
    return Stream.of(along, upward)
        .flatMap(springs -> springs.probes(fastener, Probe.Quantity.SHEAR).stream())
        .toList();
  }

  @Override
  public Damage damage(int fastener) {
    return along.damage(fastener).worse(upward.damage(fastener));
  }
}
