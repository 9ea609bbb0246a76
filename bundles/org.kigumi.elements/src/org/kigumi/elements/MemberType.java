package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;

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
  public <S> Optional<S> symbol(Member member, Symbols<S> symbols) {
    return Optional.of(symbols.timber(member));
  }

  @Override
  public <S> Optional<S> shape(Member member, Shapes<S> shapes) {
    return Optional.of(shapes.timber(member));
  }

  @Override
  public void check(Member member, Findings findings) {
    Supplier<String> place = () -> findings.describe(Geometry.start(member));
    if (Geometry.extent(member).length() <= 2 * Positions.TOLERANCE) {
      findings.error(TEXT.get("member.zeroLength", place.get()));
    }
    if (Math.min(member.getWidth(), member.getDepth()) < THINNEST
        || Math.max(member.getWidth(), member.getDepth()) > THICKEST) {
      findings.error(
          TEXT.get(
              "member.section",
              place.get(),
              member.getWidth() * 1000,
              member.getDepth() * 1000,
              THINNEST * 1000,
              THICKEST * 1000));
    }
    checkHoldsAnEnd(member.getStartJoint(), findings);
    checkHoldsAnEnd(member.getEndJoint(), findings);
  }

  static void checkHoldsAnEnd(@Nullable Joint joint, Findings findings) {
    if (joint != null && !ReferenceResolver.isUnknown(joint) && joint.getTension() == null) {
      findings.error(TEXT.get("member.crossingJoint", joint.getId()));
    }
  }

  @Override
  public void build(Member member, Assembly assembly) {
    BeamSection section = MemberSections.of(member);
    Vec3 axis = Geometry.extent(member).unit();
    Vec3 widthAxis = Geometry.widthAxis(member);
    PanelBracing panels = PanelBracing.of(assembly);
    for (Assembly.Piece piece : assembly.ownPieces(member)) {
      Vec3 middle =
          assembly.position(piece.start()).plus(assembly.position(piece.end())).times(0.5);
      assembly.add(
          "member",
          middle,
          Beams.FACTORY,
          new Beams.Spec(
              piece.start(),
              piece.end(),
              widthAxis,
              section,
              panels.braces(middle, axis, widthAxis),
              panels.braces(middle, axis, axis.cross(widthAxis))));
    }
    List<Assembly.Piece> pieces = assembly.pieces(member);
    addJoint(
        member,
        member.getStartJoint(),
        pieces.getFirst().start(),
        Geometry.extent(member),
        assembly);
    addJoint(
        member,
        member.getEndJoint(),
        pieces.getLast().end(),
        Geometry.extent(member).times(-1),
        assembly);
  }

  private static void addJoint(
      Member member, @Nullable Joint joint, int node, Vec3 inward, Assembly assembly) {
    if (joint != null) {
      new FittedJoint(joint, member, 1)
          .add(FittedJoint.Use.JOINT, assembly.position(node), node, inward, assembly);
    }
  }
}
