package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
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

/**
 * The elements of a house that Kigumi wrote. Its members, walls and braces are framed like any
 * others; the rest follow the frame.
 */
record RoundTripElements(ImportContext context) {
  private static final Messages TEXT = Messages.of(RoundTripElements.class);

  /** As they were. */
  void restore() {
    context.given.forEach(
        (source, element) -> context.importLog.place(source, String.valueOf(element.getId())));
    context.house.getElements().addAll(context.given.values());
  }

  /** Of those whose solids have not been reshaped, which have pieces already. */
  List<CadSolid> pieces(Set<CadElement> reshaped) {
    List<CadSolid> pieces = new ArrayList<>();
    context.given.forEach(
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
    return context.given.values().stream()
        .filter(element -> element instanceof Foot && Geometry.isPlaced(element))
        .map(foot -> Geometry.point(((Foot) foot).getAt()))
        .toList();
  }

  void carryRest(
      Set<CadElement> reshaped,
      LineAlignment lines,
      LevelDetection levels,
      MemberCreation members) {
    context.given.forEach(
        (source, given) -> {
          if (reshaped.contains(source) || isFramed(given) || !Geometry.isPlaced(given)) {
            return;
          }
          if (given instanceof Floor && context.answers.level() < ImportOptions.WITH_JOINTS) {
            context.importLog.leaveOut(source, TEXT.get("floor.rigid"));
            return;
          }
          Element element = EcoreUtil.copy(given);
          double moved =
              UnanchoredPoints.of(element).stream()
                  .mapToDouble(position -> carry(element, position, lines, levels))
                  .max()
                  .orElse(0);
          if (moved >= Positions.TOLERANCE) {
            context.importLog.note(
                source, ImportLog.Topic.MOVED, TEXT.get("moved.points", Math.rint(moved * 1000)));
          }
          if (element instanceof InnerJoint joint) {
            Optional<Member> part =
                Optional.ofNullable(joint.getMember())
                    .flatMap(member -> members.partOf(member, Geometry.point(joint.getAt())));
            if (part.isEmpty()) {
              context.importLog.leaveOut(source, TEXT.get("joint.astray"));
              return;
            }
            joint.setMember(part.get());
          }
          context.place(element, "E", source);
        });
  }

  /** Gives how far it went. */
  private double carry(
      Element element, Position position, LineAlignment lines, LevelDetection levels) {
    Vec3 was = Geometry.point(position);
    Vec3 lined = lines.snapped(was);
    boolean anchored =
        element instanceof Spot
            || element instanceof Damper
            || element instanceof Roof roof && roof.getCurve() != null;
    Vec3 now =
        element instanceof Floor || element instanceof FloorArea
            ? UnanchoredPoints.atHeight(lined, levels.snapped(was.z()))
            : anchored ? ontoFrame(lined) : was;
    EcoreUtil.replace(position, UnanchoredPoints.bare(now));
    return now.minus(was).length();
  }

  /** To a point where timbers meet if one is very near, and otherwise to the nearest timber. */
  private Vec3 ontoFrame(Vec3 point) {
    List<DraftMember> near =
        context
            .drafts
            .around(point, LevelDetection.REACH)
            .filter(draft -> draft.axis.distance(point) <= LevelDetection.REACH)
            .toList();
    Comparator<Vec3> nearest = Comparator.comparingDouble(each -> each.minus(point).length());
    return near.stream()
        .flatMap(one -> near.stream().flatMap(other -> one.axis.meeting(other.axis).stream()))
        .filter(node -> node.minus(point).length() <= LineAlignment.REACH)
        .min(nearest)
        .or(() -> near.stream().map(draft -> draft.axis.nearest(point)).min(nearest))
        .orElse(point);
  }

  private static boolean isFramed(Element element) {
    return element instanceof Member || element instanceof Wall || element instanceof Brace;
  }

  private static CadSolid pieceOf(CadElement source, Span span) {
    Segment axis = SpanAxis.of(span);
    if (span instanceof Wall) {
      Interval heights = Interval.between(axis.start().z(), axis.end().z());
      return new CadSolid.Panel(
          source, axis.inPlan(), heights, heights.high(), 0, List.of(), List.of());
    }
    boolean upright = DraftMember.lieOf(axis) == DraftMember.Lie.UPRIGHT;
    // A column that leans by a hair still has its width along X.
    Vec3 unrolled = CadSolid.Bar.unrolled(axis, upright);
    return span instanceof Member member
        ? new CadSolid.Bar(
            source,
            axis,
            unrolled
                .times(Math.cos(member.getRoll()))
                .plus(axis.extent().unit().cross(unrolled).times(Math.sin(member.getRoll()))),
            member.getWidth(),
            member.getDepth(),
            List.of(),
            List.of())
        : new CadSolid.Bar(source, axis, unrolled, 0.045, 0.09, List.of(), List.of());
  }
}
