package org.kigumi.elements;

import java.util.Locale;
import java.util.Optional;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;

/**
 * A kind of joint as it is fitted to one member.
 *
 * @param ownFactor what decay has left of the joint, beside what it has left of the member
 */
record FittedJoint(Joint joint, Member member, double ownFactor) {
  /**
   * The share of its shear strength that a member keeps where a third of it is cut away: (A₀/A)²,
   * by the notched beam of AIJ's standard for timber structures.
   */
  private static final double NOTCHED = 4.0 / 9;

  // The roll, in rad, up to which a timber only embeds in its seat, and at which it has left it.
  private static final double SEAT_EMBEDS = 0.25;
  private static final double SEAT_LOST = 0.5;

  /** Its name is the kind of the part. */
  enum Use {
    JOINT,
    SPLICE,
    /** The member runs on, and so cannot pull out, and shears only as the member does. */
    CROSSING
  }

  /** The spring about one axis. */
  private record Rotation(Skeleton curve, Slack slack, boolean loose) {
    static Rotation of(RotationSpring spring, double factor) {
      return new Rotation(
          Skeletons.of(spring).scaled(1, factor),
          Skeletons.slack(spring, factor),
          Skeletons.hasSlack(spring));
    }

    /**
     * For a section that is thinner this way by a ratio: strength goes as Z, and stiffness as I.
     */
    Rotation thinner(double ratio) {
      return new Rotation(
          curve.scaled(1 / ratio, ratio),
          new Slack(slack.play(), ratio * slack.grip(), ratio * ratio * slack.gripStiffness()),
          loose);
    }
  }

  /**
   * @param node the member's own, which is tied to the main node at the place
   * @param inward from the joint into the member
   */
  void add(Use use, Vec3 place, int node, Vec3 inward, Assembly assembly) {
    int mainNode = assembly.mainNode(place);
    Vec3 widthAxis = Geometry.widthAxis(member);
    Vec3 depthAxis = inward.unit().cross(widthAxis);
    // The known spring is that of a beam in its depth, and of a column across its longer side.
    boolean wide = Positions.isUpright(member) && member.getWidth() > member.getDepth();
    Optional<Rotation> towardDepth = wide ? weak(member.getDepth() / member.getWidth()) : strong();
    Optional<Rotation> towardWidth = wide ? strong() : weak(member.getWidth() / member.getDepth());
    Optional<Member> seated = PinnedSeats.of(assembly).heldBy(member, mainNode);
    Joints.Spec tight =
        new Joints.Spec(
            mainNode,
            node,
            inward,
            widthAxis,
            Skeletons.tension(joint, factor()).filter(curve -> use != Use.CROSSING),
            joint.getBearing(),
            towardDepth.map(Rotation::curve).or(() -> seat(seated, widthAxis, depthAxis)),
            towardWidth.map(Rotation::curve).or(() -> seat(seated, depthAxis, widthAxis)),
            housing(use, node, depthAxis, PanelBracing.of(assembly)));
    String kind = use.name().toLowerCase(Locale.ROOT);
    Optional<Rotation> loose =
        towardDepth.filter(Rotation::loose).or(() -> towardWidth.filter(Rotation::loose));
    if (loose.isPresent()) {
      assembly.add(
          kind,
          place,
          SlackJoints.FACTORY,
          new SlackJoints.Spec(
              tight,
              towardDepth.orElse(loose.get()).slack(),
              towardWidth.orElse(loose.get()).slack()));
    } else {
      assembly.add(kind, place, Joints.FACTORY, tight);
    }
  }

  private double factor() {
    return BasisRules.forceFactor(joint) * ownFactor * member.getStrengthFactor();
  }

  private Optional<Rotation> strong() {
    return Optional.ofNullable(joint.getRotation()).map(spring -> Rotation.of(spring, factor()));
  }

  /**
   * @param ratio of the section's side this way to that of the strong way
   */
  private Optional<Rotation> weak(double ratio) {
    if (joint.getWeakRotation() != null) {
      return Optional.of(Rotation.of(joint.getWeakRotation(), factor()));
    }
    // A swivel has no weak axis, since its member may lie in it any way round.
    return joint.isSymmetric() || joint.isFreeTwist() || ratio >= 1
        ? strong()
        : strong().map(known -> known.thinner(ratio));
  }

  /**
   * The spring about an axis of this member, if a seated timber lies nearer to it than the other.
   */
  private static Optional<Skeleton> seat(Optional<Member> seated, Vec3 axis, Vec3 otherAxis) {
    return seated
        .filter(
            timber ->
                Math.abs(Geometry.extent(timber).dot(axis))
                    >= Math.abs(Geometry.extent(timber).dot(otherAxis)))
        .map(MemberSections::of)
        .map(
            section -> {
              double stiffness = MemberSections.twistStiffness(section);
              double yieldsAt = Math.min(SEAT_EMBEDS / 2, section.torsionalCapacity() / stiffness);
              return Skeleton.of(yieldsAt, 1, SEAT_EMBEDS, 1, SEAT_LOST, 0)
                  .scaled(1, stiffness * yieldsAt);
            });
  }

  private Joints.Housing housing(Use use, int node, Vec3 depthAxis, PanelBracing panels) {
    BeamSection section = MemberSections.of(member);
    double shear =
        joint.isSetShearStrength()
            ? factor() * joint.getShearStrength()
            : use == Use.CROSSING
                ? Double.POSITIVE_INFINITY
                : ownFactor * NOTCHED * section.shearCapacity();
    return new Joints.Housing(
        joint.isFreeTwist() ? 0 : MemberSections.twistStiffness(section),
        ownFactor * section.torsionalCapacity(),
        shear + panels.shearPassing(node, Geometry.widthAxis(member)),
        shear + panels.shearPassing(node, depthAxis));
  }
}
