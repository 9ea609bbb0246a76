package org.kigumi.solver.element;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.node.NodeState;

/**
 * Joints between a member's end and the frame (after Nakagawa 2019, equation 2.22): slip in
 * tension, elastic bearing, a slip spring about each bending axis, and stiff springs across and
 * against twist. When any of them ends, the whole joint lets go.
 */
public final class Joints extends TwoNodeSet {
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
      (specs, atRest, damping) ->
          new Joints(
              specs,
              atRest,
              damping,
              (spec, nodes) -> new JointElement(spec, Optional.empty(), nodes));

  <S> Joints(
      List<S> specs,
      Nodes atRest,
      Damping damping,
      BiFunction<S, IntFunction<NodeState>, TwoNodeElement> maker) {
    super(specs, atRest, damping, maker);
  }
}
