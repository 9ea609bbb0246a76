package org.kigumi.elements;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Crossing;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.model.Splice;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A joint within the length of a member. At a crossing the member runs on, tied to the frame but
 * for the joint's rotation springs (Nakagawa 2019, section 5.2.2). At a splice the part after it is
 * joined to the part before as an end would be.
 */
public final class InnerJointType implements ElementType<InnerJoint> {
  private static final Messages TEXT = Messages.of(InnerJointType.class);

  @Override
  public Class<InnerJoint> modelClass() {
    return InnerJoint.class;
  }

  @Override
  public <S> Optional<S> symbol(InnerJoint joint, Symbols<S> symbols) {
    return Optional.of(
        symbols.point(joint instanceof Crossing ? Symbols.Point.CROSSING : Symbols.Point.SPLICE));
  }

  @Override
  public List<Vec3> anchors(InnerJoint joint) {
    return List.of(Geometry.point(joint.getAt()));
  }

  @Override
  public void check(InnerJoint joint, Findings findings) {
    Member member = joint.getMember();
    Vec3 at = Geometry.point(joint.getAt());
    if (member != null
        && !ReferenceResolver.isUnknown(member)
        && Geometry.isPlaced(member)
        && !isWithin(member, at)) {
      findings.error(TEXT.get("inner.off", findings.describe(at), member.getId()));
    }
    if (joint instanceof Splice) {
      MemberType.checkHoldsAnEnd(joint.getJoint(), findings);
    }
  }

  @Override
  public void build(InnerJoint joint, Assembly assembly) {
    Member member = joint.getMember();
    Vec3 at = Geometry.point(joint.getAt());
    int onward =
        assembly.pieces(member).stream()
            .map(Assembly.Piece::start)
            .min(Comparator.comparingDouble(node -> assembly.position(node).minus(at).length()))
            .orElseThrow();
    new FittedJoint(joint.getJoint(), member, joint.getStrengthFactor())
        .add(
            joint instanceof Splice ? FittedJoint.Use.SPLICE : FittedJoint.Use.CROSSING,
            at,
            onward,
            Geometry.extent(member),
            assembly);
  }

  private static boolean isWithin(Member member, Vec3 point) {
    Vec3 axis = Geometry.extent(member).unit();
    Vec3 offset = point.minus(Geometry.start(member));
    double along = offset.dot(axis);
    return offset.cross(axis).length() <= Positions.TOLERANCE
        && along > 2 * Positions.TOLERANCE
        && along < Geometry.extent(member).length() - 2 * Positions.TOLERANCE;
  }
}
