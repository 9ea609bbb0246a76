package org.kigumi.solver.element;

import java.util.List;
import java.util.Optional;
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
import org.kigumi.solver.law.Skeleton;

/**
 * Joints between a member's end and the frame (after Nakagawa 2019, equation 2.22): slip in
 * tension, elastic bearing, a slip spring about each bending axis, and stiff springs across and
 * against twist. When any of them ends, the whole joint lets go.
 */
public final class Joints implements ElementSet {
  /**
   * @param axis points from the joint into the member
   * @param widthAxis the direction of the section's width, roughly across the member
   * @param tension empty where the member runs through, and so is tied along its axis as it is
   *     across
   * @param bearing the stiffness in compression
   * @param rotation against the member's turning toward its depth; empty for a pin
   * @param widthRotation the same toward its width
   */
  public record Spec(
      int frameNode,
      int memberNode,
      Vec3 axis,
      Vec3 widthAxis,
      Optional<Skeleton> tension,
      double bearing,
      Optional<Skeleton> rotation,
      Optional<Skeleton> widthRotation,
      Housing housing) {
    /** A symmetric swivel that never shears. */
    public Spec(
        int frameNode,
        int memberNode,
        Vec3 axis,
        Vec3 widthAxis,
        Optional<Skeleton> tension,
        double bearing,
        Optional<Skeleton> rotation) {
      this(
          frameNode,
          memberNode,
          axis,
          widthAxis,
          tension,
          bearing,
          rotation,
          rotation,
          Housing.SWIVEL);
    }
  }

  /**
   * How a joint holds its member against twist and shear. The strengths may be infinite.
   *
   * @param twistStiffness in N·m/rad; zero for a swivel
   * @param widthShear the strength toward the member's width, in N
   */
  public record Housing(
      double twistStiffness, double twistStrength, double widthShear, double depthShear) {
    public static final Housing SWIVEL =
        new Housing(
            0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public static final SetFactory<Spec> FACTORY =
      (specs, atRest, damping) -> new Joints(specs, JointTurning.tight(specs, damping), damping);

  final int[] frameNode;
  final int[] memberNode;

  /** Along the member, and toward its width. */
  final RestAxes restAxes;

  final JointOpening opening;
  final JointTurning turning;
  final JointTwist twist;
  private final boolean[] lost;

  // Worked out anew in each step: the axes of the member's end, and of the socket, which turns with
  // the frame.
  private final MemberTriads tenon;
  private final MemberTriads socket;
  private final VectorArray gap;
  private final VectorArray leverMoment;

  Joints(List<Spec> specs, JointTurning turning, Damping damping) {
    int count = specs.size();
    frameNode = specs.stream().mapToInt(Spec::frameNode).toArray();
    memberNode = specs.stream().mapToInt(Spec::memberNode).toArray();
    restAxes = new RestAxes(count);
    opening = new JointOpening(specs, damping);
    this.turning = turning;
    twist = new JointTwist(specs, damping);
    lost = new boolean[count];
    tenon = new MemberTriads(count);
    socket = new MemberTriads(count);
    gap = new VectorArray(count);
    leverMoment = new VectorArray(count);
    for (int joint = 0; joint < count; joint++) {
      Vec3 axis = specs.get(joint).axis();
      restAxes.set(joint, axis.unit(), axis.cross(specs.get(joint).widthAxis()).cross(axis).unit());
    }
  }

  @Override
  public void addForces(int from, int to, Nodes nodes, Loads loads) {
    gap.setSpan(from, to, nodes, frameNode, memberNode);
    tenon.setTurned(from, to, restAxes, nodes, memberNode);
    socket.setTurned(from, to, restAxes, nodes, frameNode);
    VectorArray force = opening.resist(from, to, gap, tenon);
    VectorArray moment = turning.resist(from, to, tenon.axis(), socket);
    twist.resist(from, to, tenon, socket, moment);
    // The force acts at the frame's node, across the gap, as through a tenon.
    leverMoment.setCross(from, to, gap, force);
    force.exertForces(from, to, loads, frameNode, memberNode);
    moment.exertMoments(from, to, loads, frameNode);
    leverMoment.exertMoments(from, to, loads, memberNode, -1, moment);
    releaseEnded(from, to);
  }

  /**
   * For the tuned kernel, which keeps these only of joints that are near their end. Says whether it
   * has just ended.
   */
  boolean noteExtremes(int joint, double cosine, double closing) {
    turning.cosine[joint] = cosine;
    opening.closing[joint] = closing;
    return hasJustEnded(joint);
  }

  private boolean hasJustEnded(int joint) {
    return !lost[joint]
        && (opening.hasEnded(joint) || turning.hasEnded(joint) || twist.springs.isLost(joint));
  }

  void releaseEnded(int from, int to) {
    for (int joint = from; joint < to; joint++) {
      if (hasJustEnded(joint)) {
        lost[joint] = true;
        opening.remove(joint);
        turning.remove(joint);
        twist.springs.remove(joint);
      }
    }
  }

  @Override
  public int[] nodes(int joint) {
    return new int[] {frameNode[joint], memberNode[joint]};
  }

  @Override
  public StiffnessBound stiffnessBound(int joint) {
    StiffnessBound bound = opening.stiffnessBound(joint);
    return new StiffnessBound(
        bound.translation(),
        bound.rotation()
            + turning.stiffnessBound(joint)
            + 2 * twist.springs.dampedStiffness(joint));
  }

  @Override
  public double work(int joint) {
    return opening.work(joint) + turning.work(joint) + twist.springs.work(joint);
  }

  @Override
  public List<Probe> probes(int joint) {
    return Stream.concat(opening.probes(joint).stream(), turning.probes(joint).stream()).toList();
  }

  @Override
  public Damage damage(int joint) {
    return lost[joint]
        ? Damage.LOST
        : opening.damage(joint).worse(turning.damage(joint)).worse(twist.springs.damage(joint));
  }
}
