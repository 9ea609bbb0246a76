package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.survey.Interval;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.cad.survey.Places;
import org.kigumi.cad.survey.Source;
import org.kigumi.model.Brace;
import org.kigumi.model.Damper;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Foot;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Spot;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;

/**
 * The elements of a house that Kigumi wrote. Its members, walls and braces are framed like any
 * others; the rest follow the frame.
 */
record Given(Yard yard) {
  private static final Messages TEXT = Messages.of(Given.class);

  /** As they were. */
  void restore() {
    yard.given.forEach(
        (source, element) -> yard.ledger.place(source, String.valueOf(element.getId())));
    yard.house.getElements().addAll(yard.given.values());
  }

  /** Of those whose solids have not been reshaped, which have pieces already. */
  List<Piece> pieces(Set<Source> reshaped) {
    List<Piece> pieces = new ArrayList<>();
    yard.given.forEach(
        (source, element) -> {
          if (!reshaped.contains(source)
              && isFramed(element)
              && Geometry.isPlaced(element)
              && Geometry.extent((Span) element).length() > 0) {
            pieces.add(pieceOf(source, (Span) element));
          }
        });
    return pieces;
  }

  List<Vec3> feet() {
    return yard.given.values().stream()
        .filter(element -> element instanceof Foot && Geometry.isPlaced(element))
        .map(foot -> Geometry.point(((Foot) foot).getAt()))
        .toList();
  }

  void carryRest(Set<Source> reshaped, Lines lines, Levels levels, Members members) {
    yard.given.forEach(
        (source, given) -> {
          if (reshaped.contains(source) || isFramed(given) || !Geometry.isPlaced(given)) {
            return;
          }
          if (given instanceof Floor && yard.answers.level() < Answers.WITH_JOINTS) {
            yard.ledger.leaveOut(source, TEXT.get("floor.rigid"));
            return;
          }
          Element element = EcoreUtil.copy(given);
          double moved =
              Places.of(element).stream()
                  .mapToDouble(position -> carry(element, position, lines, levels))
                  .max()
                  .orElse(0);
          if (moved >= Positions.TOLERANCE) {
            yard.ledger.note(
                source, Ledger.Topic.MOVED, TEXT.get("moved.points", Math.rint(moved * 1000)));
          }
          if (element instanceof InnerJoint joint) {
            Optional<Member> part =
                Optional.ofNullable(joint.getMember())
                    .flatMap(member -> members.partOf(member, Geometry.point(joint.getAt())));
            if (part.isEmpty()) {
              yard.ledger.leaveOut(source, TEXT.get("joint.astray"));
              return;
            }
            joint.setMember(part.get());
          }
          yard.place(element, "E", source);
        });
  }

  /** Gives how far it went. */
  private double carry(Element element, Position position, Lines lines, Levels levels) {
    Vec3 was = Geometry.point(position);
    Vec3 lined = lines.snapped(was);
    boolean anchored =
        element instanceof Spot
            || element instanceof Damper
            || element instanceof Roof roof && roof.getCurve() != null;
    Vec3 now =
        element instanceof Floor || element instanceof FloorArea
            ? Places.atHeight(lined, levels.snapped(was.z()))
            : anchored ? ontoFrame(lined) : was;
    EcoreUtil.replace(position, Places.bare(now));
    return now.minus(was).length();
  }

  /** To a point where timbers meet if one is very near, and otherwise to the nearest timber. */
  private Vec3 ontoFrame(Vec3 point) {
    List<Stick> near =
        yard.sticks
            .around(point, Levels.REACH)
            .filter(stick -> stick.axis.distance(point) <= Levels.REACH)
            .toList();
    Comparator<Vec3> nearest = Comparator.comparingDouble(each -> each.minus(point).length());
    return near.stream()
        .flatMap(one -> near.stream().flatMap(other -> one.axis.meeting(other.axis).stream()))
        .filter(node -> node.minus(point).length() <= Lines.REACH)
        .min(nearest)
        .or(() -> near.stream().map(stick -> stick.axis.nearest(point)).min(nearest))
        .orElse(point);
  }

  private static boolean isFramed(Element element) {
    return element instanceof Member || element instanceof Wall || element instanceof Brace;
  }

  private static Piece pieceOf(Source source, Span span) {
    Segment axis = Segment.of(span);
    if (span instanceof Wall) {
      Interval heights = Interval.between(axis.start().z(), axis.end().z());
      return new Piece.Panel(
          source, axis.inPlan(), heights, heights.high(), 0, List.of(), List.of());
    }
    boolean upright = Stick.lieOf(axis) == Stick.Lie.UPRIGHT;
    // A column that leans by a hair still has its width along X.
    Vec3 unrolled = Piece.Bar.unrolled(axis, upright);
    return span instanceof Member member
        ? new Piece.Bar(
            source,
            axis,
            unrolled
                .times(Math.cos(member.getRoll()))
                .plus(axis.extent().unit().cross(unrolled).times(Math.sin(member.getRoll()))),
            member.getWidth(),
            member.getDepth(),
            List.of(),
            List.of())
        : new Piece.Bar(source, axis, unrolled, 0.045, 0.09, List.of(), List.of());
  }
}
