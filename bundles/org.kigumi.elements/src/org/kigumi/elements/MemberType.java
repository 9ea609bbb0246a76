package org.kigumi.elements;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.Timber;
import org.kigumi.model.check.Ids;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.text.Messages;

/** A member is a row of beams, with a joint at each end that has one. */
public final class MemberType implements ElementType<Member> {
  private static final Messages TEXT = Messages.of(MemberType.class);

  // The sides of a section, in m.
  private static final double THINNEST = 0.005;
  private static final double THICKEST = 3;

  @Override
  public Class<Member> modelClass() {
    return Member.class;
  }

  @Override
  public void check(Member member, Findings findings) {
    String place = findings.describe(Geometry.start(member));
    if (Geometry.extent(member).length() <= 2 * Positions.TOLERANCE) {
      findings.error(TEXT.get("member.zeroLength", place));
    }
    if (Math.min(member.getWidth(), member.getDepth()) < THINNEST
        || Math.max(member.getWidth(), member.getDepth()) > THICKEST) {
      findings.error(
          TEXT.get(
              "member.section",
              place,
              member.getWidth() * 1000,
              member.getDepth() * 1000,
              THINNEST * 1000,
              THICKEST * 1000));
    }
    for (Joint joint : Arrays.asList(member.getStartJoint(), member.getEndJoint())) {
      if (joint != null && !Ids.isUnknown(joint) && joint.getTension() == null) {
        findings.error(TEXT.get("member.crossingJoint", joint.getId()));
      }
    }
  }

  @Override
  public void build(Member member, Assembly assembly) {
    Timber timber = member.getTimber();
    BeamSection section =
        new BeamSection(
            member.getWidth(),
            member.getDepth(),
            timber.getModulus(),
            timber.getBendingStrength() * timber.getSectionFactor(),
            timber.getBreakingRotation());
    Vec3 axis = Geometry.extent(member).unit();
    Vec3 widthAxis = widthAxis(member, axis);
    int[] nodes = assembly.nodesAlong(member);
    for (int i = 1; i < nodes.length; i++) {
      Vec3 middle = assembly.position(nodes[i - 1]).plus(assembly.position(nodes[i])).times(0.5);
      assembly.add(
          "member",
          middle,
          Beams.FACTORY,
          new Beams.Spec(nodes[i - 1], nodes[i], widthAxis, section));
    }
    addJoint(member.getStartJoint(), nodes[0], axis, widthAxis, assembly);
    addJoint(member.getEndJoint(), nodes[nodes.length - 1], axis.times(-1), widthAxis, assembly);
  }

  private static Vec3 widthAxis(Member member, Vec3 axis) {
    Vec3 unrolled = Positions.isUpright(member) ? Vec3.X : Vec3.Z.cross(axis).unit();
    return unrolled
        .times(StrictMath.cos(member.getRoll()))
        .plus(axis.cross(unrolled).times(StrictMath.sin(member.getRoll())));
  }

  private static void addJoint(
      @Nullable Joint joint, int node, Vec3 inward, Vec3 widthAxis, Assembly assembly) {
    if (joint == null) {
      return;
    }
    TensionSpring pull = joint.getTension();
    Skeleton tension =
        Skeleton.ofSlopes(pull.getK1(), pull.getK2(), pull.getK3(), pull.getD1(), pull.getD2());
    Optional<Skeleton> rotation =
        Optional.ofNullable(joint.getRotation())
            .map(
                turn ->
                    Skeleton.ofSlopes(
                        turn.getR1(),
                        turn.getR2(),
                        turn.getR3(),
                        turn.getTheta1(),
                        turn.getTheta2()));
    Vec3 place = assembly.position(node);
    assembly.add(
        "joint",
        place,
        Joints.FACTORY,
        new Joints.Spec(
            assembly.mainNode(place),
            node,
            inward,
            widthAxis,
            tension,
            joint.getBearing(),
            rotation));
  }
}
