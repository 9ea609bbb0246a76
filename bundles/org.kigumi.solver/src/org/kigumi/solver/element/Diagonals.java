package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.lanes.ScratchRows;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSprings;

/**
 * Diagonals that stand for the shear of a wall, floor or brace.
 *
 * <p>A diagonal of length L (L₀ at rest) in a bay W wide has the racking Δ = (L² − L₀²)/(2W), which
 * is equation 2.23 of Nakagawa 2019 inverted. By virtual work its force is P(Δ)·L/W.
 */
public final class Diagonals implements ElementSet {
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

  final int[] startNode;
  final int[] endNode;
  final double[] restLengthSquared;

  /** 1/W, negative for a compression brace so that its working side is the positive one. */
  final double[] perWidth;

  final SlipSprings springs;
  private final List<Spec> specs;

  // Worked out anew in each step.
  private final VectorArray span;
  final double[] racking;
  private final double[] shear;

  private Diagonals(List<Spec> specs, Nodes atRest, Damping damping) {
    this.specs = specs;
    int count = specs.size();
    startNode = specs.stream().mapToInt(Spec::start).toArray();
    endNode = specs.stream().mapToInt(Spec::end).toArray();
    restLengthSquared = new double[ScratchRows.padded(count)];
    perWidth = new double[ScratchRows.padded(count)];
    span = new VectorArray(count);
    racking = new double[ScratchRows.padded(count)];
    shear = new double[count];
    springs = new SlipSprings(count);
    for (int diagonal = 0; diagonal < count; diagonal++) {
      Spec spec = specs.get(diagonal);
      Vec3 rest = atRest.position(spec.end()).minus(atRest.position(spec.start()));
      restLengthSquared[diagonal] = rest.dot(rest);
      perWidth[diagonal] = (spec.action() == Action.COMPRESSION ? -1 : 1) / spec.bayWidth();
      if (spec.action() != Action.BOTH) {
        springs.makeOneSided(diagonal);
      }
      springs.define(diagonal, spec.curve(), spec.slipShare(), damping.gain());
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    span.setSpan(from, to, nodes, startNode, endNode);
    span.dot(from, to, span, racking);
    for (int diagonal = from; diagonal < to; diagonal++) {
      racking[diagonal] =
          0.5 * (racking[diagonal] - restLengthSquared[diagonal]) * perWidth[diagonal];
    }
    springs.drive(from, to, racking, shear);
    for (int diagonal = from; diagonal < to; diagonal++) {
      shear[diagonal] *= perWidth[diagonal];
    }
    span.scale(from, to, shear);
    span.exertForces(from, to, loads, startNode, endNode);
  }

  @Override
  public int[] nodes(int diagonal) {
    return new int[] {startNode[diagonal], endNode[diagonal]};
  }

  @Override
  public StiffnessBound stiffnessBound(int diagonal) {
    Spec spec = specs.get(diagonal);
    double width = spec.bayWidth();
    double longestSquared = restLengthSquared[diagonal] + 2 * width * spec.curve().end();
    double along = springs.dampedStiffness(diagonal) * longestSquared / (width * width);
    return new StiffnessBound(2 * (along + spec.curve().peakForce() / width), 0);
  }

  @Override
  public double work(int diagonal) {
    return springs.work(diagonal);
  }

  /** With the racking on both sides, even for a brace that is slack on one. */
  @Override
  public List<Probe> probes(int diagonal) {
    return springs.probes(diagonal, Probe.Quantity.SHEAR).stream()
        .map(
            spring ->
                new Probe(
                    spring.quantity(), spring.capacity(), () -> racking[diagonal], spring.force()))
        .toList();
  }

  @Override
  public Damage damage(int diagonal) {
    return springs.damage(diagonal);
  }
}
