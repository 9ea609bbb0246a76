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
import org.kigumi.solver.law.BeamColumns;
import org.kigumi.solver.law.HingedBending;

/**
 * Corotational Euler beams (Nakagawa 2019, equation 2.21) that hinge at their ends, buckle, crush,
 * tear and shear.
 */
public final class Beams implements ElementSet {
  /**
   * @param widthAxis the direction of the section's width, roughly across the beam
   * @param bracedTowardWidth whether sheathing keeps it from buckling that way
   */
  public record Spec(
      int start,
      int end,
      Vec3 widthAxis,
      BeamSection section,
      boolean bracedTowardWidth,
      boolean bracedTowardDepth) {
    /** One that nothing holds between its nodes. */
    public Spec(int start, int end, Vec3 widthAxis, BeamSection section) {
      this(start, end, widthAxis, section, false, false);
    }
  }

  public static final SetFactory<Spec> FACTORY =
      (specs, atRest, damping) ->
          new Beams(
              specs.stream()
                  .map(spec -> new EasedBeams.Spec(spec, Double.POSITIVE_INFINITY))
                  .toList(),
              atRest,
              damping);

  /** The allowance, in N/m, for the sway stiffness 12EI/L³. */
  private static final double SWAY_ALLOWANCE = 20e6;

  /** In rad: no end of a beam that stands bends further. */
  private static final double MOST_BEND = 0.15;

  // Cauchy's inequality shares the axial spring out over each end's translation and rotation, with
  // weights whose inverses sum to a half.
  private static final double STRETCH_WEIGHT = 2.05;
  private static final double LEVER_WEIGHT = 82;

  final ChordGeometry chords;

  /** Toward the width and the depth. */
  final RestAxes restAxes;

  final BeamColumns law;

  /** The square of the lever, in m², by which turning an end stretches a bowed beam. */
  private final double[] squaredLever;

  // Worked out anew in each step.
  private final BeamEnd start;
  private final BeamEnd end;

  private final VectorArray shear;
  private final VectorArray torque;
  private final VectorArray scratch;

  private final double[] twist;
  private final double[] halfTorque;
  private final double[] product;

  /**
   * One end of every beam, in this step.
   *
   * @param towardWidth the rotation from the chord, and after the law has run the moment
   * @param bending the two moments, laid along the axes toward which they bend
   */
  private record BeamEnd(
      VectorArray widthAxis,
      VectorArray depthAxis,
      double[] towardWidth,
      double[] towardDepth,
      VectorArray bending) {
    BeamEnd(int count) {
      this(
          new VectorArray(count),
          new VectorArray(count),
          new double[count],
          new double[count],
          new VectorArray(count));
    }
  }

  Beams(List<EasedBeams.Spec> specs, Nodes atRest, Damping damping) {
    int count = specs.size();
    chords =
        new ChordGeometry(
            specs.stream().mapToInt(spec -> spec.beam().start()).toArray(),
            specs.stream().mapToInt(spec -> spec.beam().end()).toArray(),
            atRest);
    restAxes = new RestAxes(count);
    law = new BeamColumns(count);
    squaredLever = new double[count];
    start = new BeamEnd(count);
    end = new BeamEnd(count);

    shear = new VectorArray(count);
    torque = new VectorArray(count);
    scratch = new VectorArray(count);

    twist = new double[count];
    halfTorque = new double[count];
    product = new double[count];
    for (int beam = 0; beam < count; beam++) {
      define(beam, specs.get(beam).beam(), specs.get(beam).limit(), atRest, damping);
    }
  }

  private void define(int beam, Spec spec, double limit, Nodes atRest, Damping damping) {
    Vec3 span = atRest.position(spec.end()).minus(atRest.position(spec.start()));
    Vec3 depthward = span.cross(spec.widthAxis()).unit();
    restAxes.set(beam, depthward.cross(span).unit(), depthward);

    double length = chords.restLength[beam];
    BeamSection section = spec.section();
    double axialStiffness = section.axialRigidity() / length;
    double axialGain = damping.cappedGain(axialStiffness, Damping.STIFF_ALLOWANCE);
    law.torsion.define(beam, section.torsionalRigidity() / length, axialGain);
    defineBending(law.towardWidth, beam, section, section.width(), limit, damping);
    defineBending(law.towardDepth, beam, section, section.depth(), limit, damping);
    if (!spec.bracedTowardWidth()) {
      defineBowing(law.towardWidth, beam, section, section.width());
    }
    if (!spec.bracedTowardDepth()) {
      defineBowing(law.towardDepth, beam, section, section.depth());
    }
    law.defineAxial(
        beam,
        Math.min(limit, axialStiffness),
        axialGain,
        section.tensileStrength() * section.area(),
        section.compressiveStrength() * section.area(),
        section.breakingSlip());
  }

  private void defineBending(
      HingedBending plane,
      int beam,
      BeamSection section,
      double side,
      double limit,
      Damping damping) {
    double length = chords.restLength[beam];
    double stiffness = section.bendingRigidity(side) / length;
    double sway = 12 * stiffness / (length * length);
    double gain = damping.cappedGain(sway, SWAY_ALLOWANCE);
    plane.define(beam, stiffness, section.hingeMoment(side), section.breakingRotation(), gain);
    plane.easeSway(beam, Math.min(1, limit / sway));
    // Across less than the depth, a load goes straight to its support as through a strut.
    double strut = Math.max(1, side / length);
    law.defineShear(plane, beam, strut * section.shearCapacity(), length, section.breakingSlip());
  }

  /**
   * An end that is bent by θ stretches the beam by L·θ/6 for each further radian. Before it hinges,
   * θ is at most M·L/2EI.
   */
  private void defineBowing(HingedBending plane, int beam, BeamSection section, double side) {
    double length = chords.restLength[beam];
    double stiffness = section.bendingRigidity(side) / length;
    law.defineBowing(plane, beam, stiffness, length);
    double lever = length / 6 * Math.min(MOST_BEND, section.hingeMoment(side) / (2 * stiffness));
    squaredLever[beam] += lever * lever;
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    chords.measure(from, to, nodes);
    measureEnd(from, to, start, nodes, chords.startNode);
    measureEnd(from, to, end, nodes, chords.endNode);
    law.drive(
        from,
        to,
        chords.stretch,
        start.towardWidth,
        end.towardWidth,
        start.towardDepth,
        end.towardDepth);
    resistTwist(from, to);
    exertMoment(from, to, start, loads, chords.startNode, -1);
    exertMoment(from, to, end, loads, chords.endNode, 1);
    exertForce(from, to, loads);
  }

  /** An end's rotation from the chord shows as the chord's component along the section's axes. */
  private void measureEnd(int from, int to, BeamEnd side, Nodes nodes, int[] node) {
    restAxes.turn(from, to, nodes, node, side.widthAxis, side.depthAxis);
    chords.direction.dot(from, to, side.widthAxis, side.towardWidth);
    chords.direction.dot(from, to, side.depthAxis, side.towardDepth);
  }

  /** With w and d the section's axes at ends a and b, the twist is (da·wb − db·wa)/2. */
  private void resistTwist(int from, int to) {
    start.depthAxis.dot(from, to, end.widthAxis, twist);
    end.depthAxis.dot(from, to, start.widthAxis, product);
    for (int beam = from; beam < to; beam++) {
      twist[beam] = 0.5 * (twist[beam] - product[beam]);
    }
    law.torsion.drive(from, to, twist, halfTorque);
    for (int beam = from; beam < to; beam++) {
      halfTorque[beam] *= 0.5;
    }
    torque.setCross(from, to, start.depthAxis, end.widthAxis);
    scratch.setCross(from, to, end.depthAxis, start.widthAxis);
    torque.setScaledSum(from, to, halfTorque, torque, scratch);
  }

  private void exertMoment(
      int from, int to, BeamEnd side, Loads loads, int[] node, double torqueSign) {
    side.bending.setSum(
        from, to, side.towardWidth, side.widthAxis, side.towardDepth, side.depthAxis);
    scratch.setCross(from, to, chords.direction, side.bending);
    scratch.exertMoments(from, to, loads, node, torqueSign, torque);
  }

  /**
   * Shear is the sum of the end moments over the length; its part along the chord gives way to the
   * axial force.
   */
  private void exertForce(int from, int to, Loads loads) {
    shear.setScaledSum(from, to, chords.perLength, start.bending, end.bending);
    shear.dot(from, to, chords.direction, product);
    double[] axialForce = chords.stretch; // which the law has turned into tension
    for (int beam = from; beam < to; beam++) {
      axialForce[beam] -= product[beam];
    }
    shear.add(from, to, axialForce, chords.direction);
    shear.exertForces(from, to, loads, chords.startNode, chords.endNode);
  }

  @Override
  public int[] nodes(int beam) {
    return chords.nodes(beam);
  }

  /**
   * With k = EI/L and sway v, bending gives 3k·(θa + θb − 2v/L)² + k·(θa − θb)². Cauchy's
   * inequality shares the first term out with any weights whose inverses sum to one. The
   * translations take all that the axial spring needs of them anyway, which leaves the least rotary
   * inertia.
   */
  @Override
  public StiffnessBound stiffnessBound(int beam) {
    HingedBending towardWidth = law.towardWidth;
    HingedBending towardDepth = law.towardDepth;
    double bend = Math.max(towardWidth.dampedStiffness(beam), towardDepth.dampedStiffness(beam));
    double swayBend =
        Math.max(towardWidth.dampedSwayStiffness(beam), towardDepth.dampedSwayStiffness(beam));
    double sway = 12 * swayBend / (chords.restLength[beam] * chords.restLength[beam]);
    double translation = Math.max(STRETCH_WEIGHT * law.dampedStiffness(beam), 4 * sway);
    double rotationWeight = 2 / (1 - 2 * sway / translation);
    return new StiffnessBound(
        translation,
        3 * rotationWeight * swayBend
            + 2 * bend
            + 2 * law.torsion.dampedStiffness(beam)
            + LEVER_WEIGHT * law.dampedStiffness(beam) * squaredLever[beam]);
  }

  @Override
  public double work(int beam) {
    return law.work(beam);
  }

  @Override
  public List<Probe> probes(int beam) {
    return List.of(law.towardWidth.probe(beam), law.towardDepth.probe(beam));
  }

  @Override
  public Damage damage(int beam) {
    return law.damage(beam);
  }
}
