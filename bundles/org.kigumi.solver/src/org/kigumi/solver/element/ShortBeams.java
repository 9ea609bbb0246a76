package org.kigumi.solver.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.HingedBending;
import org.kigumi.solver.law.LinearSprings;

/**
 * Beams of a few millimetres. Each half is rigid with its node. The halves are tied at the middle,
 * where the whole beam's bending, hinge and twist are gathered, so it does not matter where its
 * chord points.
 */
final class ShortBeams implements ElementSet {
  /** A shorter one, in m, turns as stiffly as this, which spares its nodes rotary inertia. */
  private static final double SHORTEST_BENDING = 0.01;

  private final ChordGeometry chords;
  private final RestAxes restAxes;
  private final double[] halfLength;
  private final LinearSprings[] ties;
  private final LinearSprings torsion;
  private final HingedBending towardWidth;
  private final HingedBending towardDepth;

  // Worked out anew in each step.
  private final MemberTriads start;
  private final MemberTriads end;
  private final VectorArray force;
  private final VectorArray couple;
  private final VectorArray scratch;
  private final double[] value;
  private final double[] unused;

  ShortBeams(List<EasedBeams.Spec> specs, Nodes atRest, Damping damping) {
    int count = specs.size();
    chords =
        new ChordGeometry(
            specs.stream().mapToInt(spec -> spec.beam().start()).toArray(),
            specs.stream().mapToInt(spec -> spec.beam().end()).toArray(),
            atRest);
    restAxes = new RestAxes(count);
    halfLength = Arrays.stream(chords.restLength).map(length -> length / 2).toArray();
    ties = Stream.generate(() -> new LinearSprings(count)).limit(3).toArray(LinearSprings[]::new);
    torsion = new LinearSprings(count);
    towardWidth = new HingedBending(count);
    towardDepth = new HingedBending(count);
    start = new MemberTriads(count);
    end = new MemberTriads(count);
    force = new VectorArray(count);
    couple = new VectorArray(count);
    scratch = new VectorArray(count);
    value = new double[count];
    unused = new double[count];
    for (int stub = 0; stub < count; stub++) {
      define(stub, specs.get(stub), atRest, damping);
    }
  }

  private void define(int stub, EasedBeams.Spec spec, Nodes atRest, Damping damping) {
    Beams.Spec beam = spec.beam();
    Vec3 axis = atRest.position(beam.end()).minus(atRest.position(beam.start())).unit();
    restAxes.set(stub, axis, axis.cross(beam.widthAxis()).cross(axis).unit());
    // As it would be uneased. A gain that grew as the limit fell would stiffen the bending.
    double gain =
        damping.cappedGain(
            EasedBeams.stiffness(beam.section(), chords.restLength[stub]), Damping.STIFF_ALLOWANCE);
    for (LinearSprings tie : ties) {
      tie.define(stub, spec.limit(), gain);
    }
    BeamSection section = beam.section();
    double length = Math.max(SHORTEST_BENDING, chords.restLength[stub]);
    torsion.define(stub, section.torsionalRigidity() / length, gain);
    for (HingedBending plane : List.of(towardWidth, towardDepth)) {
      double side = plane == towardWidth ? section.width() : section.depth();
      // A third of the sway stiffness leaves the ends independent, each with 2EI/L. Only the start
      // is used.
      plane.define(
          stub,
          section.bendingRigidity(side) / length / 2,
          section.hingeMoment(side),
          section.breakingRotation(),
          gain);
      plane.easeSway(stub, 1.0 / 3);
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    start.setTurned(from, to, restAxes, nodes, chords.startNode);
    end.setTurned(from, to, restAxes, nodes, chords.endNode);
    tie(from, to, nodes);
    force.exertForces(from, to, loads, chords.startNode, chords.endNode);
    start.depth().dot(from, to, end.width(), value);
    torsion.drive(from, to, value, value);
    couple.setCross(from, to, start.depth(), end.width());
    couple.scale(from, to, value);
    bend(from, to, towardWidth, end.width(), towardDepth);
    bend(from, to, towardDepth, end.depth(), towardWidth);
    exertMoment(from, to, start, loads, chords.startNode, -1);
    exertMoment(from, to, end, loads, chords.endNode, 1);
  }

  private void tie(int from, int to, Nodes nodes) {
    force.setSpan(from, to, nodes, chords.startNode, chords.endNode);
    scratch.setScaledSum(from, to, halfLength, start.axis(), end.axis());
    for (int stub = from; stub < to; stub++) {
      force.set(
          stub,
          force.x[stub] - scratch.x[stub],
          force.y[stub] - scratch.y[stub],
          force.z[stub] - scratch.z[stub]);
    }
    ties[0].drive(from, to, force.x, force.x);
    ties[1].drive(from, to, force.y, force.y);
    ties[2].drive(from, to, force.z, force.z);
  }

  private void bend(
      int from, int to, HingedBending plane, VectorArray across, HingedBending otherPlane) {
    start.axis().dot(from, to, across, value);
    Arrays.fill(unused, from, to, 0);
    plane.drive(from, to, value, unused, otherPlane);
    scratch.setCross(from, to, start.axis(), across);
    couple.add(from, to, value, scratch);
  }

  private void exertMoment(
      int from, int to, MemberTriads half, Loads loads, int[] node, double sign) {
    scratch.setCross(from, to, half.axis(), force);
    scratch.scale(from, to, halfLength);
    scratch.exertMoments(from, to, loads, node, sign, couple);
  }

  @Override
  public int[] nodes(int stub) {
    return chords.nodes(stub);
  }

  @Override
  public StiffnessBound stiffnessBound(int stub) {
    StiffnessBound tie =
        StiffnessBound.ofLever(ties[0].dampedStiffness(stub), chords.restLength[stub]);
    double bend =
        2 * Math.max(towardWidth.dampedStiffness(stub), towardDepth.dampedStiffness(stub));
    return new StiffnessBound(
        tie.translation(), tie.rotation() + 2 * (bend + torsion.dampedStiffness(stub)));
  }

  @Override
  public double work(int stub) {
    return ties[0].work(stub)
        + ties[1].work(stub)
        + ties[2].work(stub)
        + torsion.work(stub)
        + towardWidth.work(stub)
        + towardDepth.work(stub);
  }

  @Override
  public List<Probe> probes(int stub) {
    return List.of(towardWidth.probe(stub), towardDepth.probe(stub));
  }

  @Override
  public Damage damage(int stub) {
    return towardWidth.damage(stub).worse(towardDepth.damage(stub));
  }
}
