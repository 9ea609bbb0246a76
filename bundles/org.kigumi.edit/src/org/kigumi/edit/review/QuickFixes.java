package org.kigumi.edit.review;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.arrange.StoreyEdits;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.WallBuilder;
import org.kigumi.edit.tool.ElementPrototypes;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Damper;
import org.kigumi.model.Element;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Role;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The remedies for a finding, the likeliest first. */
public final class QuickFixes {
  private static final Messages TEXT = Messages.of(QuickFixes.class);

  /** How far an end may be moved to meet a member, in m. */
  private static final double REACH = 0.5;

  private QuickFixes() {}

  public static List<HouseEdit> of(House house, LocatedProblem finding) {
    if (finding.subject().eContainer() != house || !(finding.subject() instanceof Item item)) {
      return List.of();
    }
    HouseEdit delete =
        new HouseEdit(TEXT.get("delete"), DeleteOperation.of(List.of(item)).action());
    return switch (finding.fault()) {
      case OFF_FRAME ->
          Stream.of(join(house, (Element) item), frame((Element) item), Optional.of(delete))
              .flatMap(Optional::stream)
              .toList();
      case FREE_END, FLOATING ->
          Stream.of(join(house, (Element) item), prop(house, (Member) item), Optional.of(delete))
              .flatMap(Optional::stream)
              .toList();
      case NO_COLUMN -> frame((Element) item).stream().toList();
      case OVERLAP -> List.of(trim((Member) item));
      case SURPLUS -> List.of(delete);
      case BARE_LEVEL ->
          Stream.concat(copyUp(house, (Level) item).stream(), Stream.of(delete)).toList();
      case DUPLICATE_ID -> List.of(rename(item));
      case WEIGHTLESS -> weigh(house, (Level) item);
      case OTHER -> List.of();
    };
  }

  private static Optional<HouseEdit> frame(Element element) {
    return Optional.of(element)
        .filter(
            each ->
                each instanceof Wall
                    || each instanceof Brace
                    || each instanceof Damper
                    || each instanceof Floor)
        .map(
            each ->
                new HouseEdit(
                    TEXT.get("frame"),
                    context -> {
                      if (element instanceof Floor floor) {
                        new FloorBuilder(MemberInsertion.of(context)).support(floor);
                      } else {
                        new WallBuilder(MemberInsertion.of(context)).support((Span) element);
                      }
                    }));
  }

  /** Moves each loose point to the nearest member, if all that are near one are then on it. */
  private static Optional<HouseEdit> join(House house, Element element) {
    Map<Position, Vec3> targets = new LinkedHashMap<>();
    List<Segment> members =
        ElementPoints.placed(house, Member.class).stream()
            .filter(member -> member != element)
            .map(SpanAxis::of)
            .toList();
    List<Vec3> ends =
        members.stream().flatMap(member -> Stream.of(member.start(), member.end())).toList();
    for (Position position : ElementPoints.positionsOf(element)) {
      Vec3 point = Geometry.point(position);
      // A panel's corner belongs where a column meets a beam, even if it already lies on one of
      // them.
      boolean panel = element instanceof Wall || element instanceof Floor;
      if (panel || members.stream().noneMatch(member -> member.holds(point))) {
        (panel ? ends.stream() : members.stream().map(member -> member.nearest(point)))
            .filter(near -> near.minus(point).length() <= (panel ? REACH / 3 : REACH))
            .min(Comparator.comparingDouble(near -> near.minus(point).length()))
            .filter(near -> !ElementPoints.same(near, point))
            .ifPresent(near -> targets.put(position, near));
      }
    }
    if (element instanceof Member column
        && Positions.isUpright(column)
        && targets.size() == 1) { // it stays plumb
      Vec3 to = targets.values().iterator().next();
      ElementPoints.positionsOf(column)
          .forEach(end -> targets.putIfAbsent(end, new Vec3(to.x(), to.y(), Positions.z(end))));
    }
    return targets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new HouseEdit(TEXT.get("join"), context -> MoveOperation.apply(context, targets)));
  }

  /** Columns down to the level below, under the ends of a beam that rest on nothing. */
  private static Optional<HouseEdit> prop(House house, Member member) {
    double z = ElementPoints.low(member);
    return HouseLevels.all(house).stream()
        .filter(
            level -> level.getZ() < z - REACH && ElementPoints.same(z, ElementPoints.high(member)))
        .reduce((lower, upper) -> upper)
        .map(
            floor ->
                new HouseEdit(
                    TEXT.get("prop"),
                    context -> {
                      MemberInsertion joinery = MemberInsertion.of(context);
                      List<Vec3> loose =
                          ElementPoints.of(member).stream()
                              .filter(end -> !joinery.isOnFrame(end, member))
                              .toList();
                      (loose.isEmpty() ? ElementPoints.of(member) : loose)
                          .forEach(
                              end ->
                                  joinery.ensure(
                                      Role.COLUMN, new Vec3(end.x(), end.y(), floor.getZ()), end));
                    }));
  }

  /** For the top of an empty storey over one that is drawn. */
  private static Optional<HouseEdit> copyUp(House house, Level top) {
    List<Level> below =
        HouseLevels.floors(house).stream().filter(level -> level.getZ() < top.getZ()).toList();
    return Optional.of(below)
        .filter(levels -> levels.size() >= 2 && !top.isIntermediate())
        .map(levels -> levels.get(levels.size() - 2))
        .map(
            floor ->
                new HouseEdit(
                    TEXT.get("copyUp", String.valueOf(floor.getId())),
                    StoreyEdits.copy(floor).action()));
  }

  private static HouseEdit trim(Member member) {
    return new HouseEdit(
        TEXT.get("trim"),
        context -> {
          List<InnerJoint> within =
              ElementPoints.placed(context.house(), InnerJoint.class).stream()
                  .filter(joint -> joint.getMember() == member)
                  .toList();
          context.house().getElements().remove(member);
          List<Member> rest = MemberInsertion.of(context).lay(member, SpanAxis.of(member));
          for (InnerJoint joint : within) {
            rest.stream()
                .filter(piece -> SpanAxis.of(piece).passes(Geometry.point(joint.getAt())))
                .findFirst()
                .ifPresentOrElse(joint::setMember, () -> context.remove(List.of(joint)));
          }
        });
  }

  private static HouseEdit rename(Item item) {
    return new HouseEdit(
        TEXT.get("rename"),
        context ->
            item.setId(
                item instanceof Element element
                    ? context.nextId(element)
                    : EditContext.freeId(
                        item.getId(),
                        context.house().eContents().stream()
                            .filter(Item.class::isInstance)
                            .map(Item.class::cast)
                            .toList())));
  }

  /** A floor, or on the top level a roof, over all that lies at the level. */
  private static List<HouseEdit> weigh(House house, Level level) {
    List<Vec3> points =
        ElementPoints.placed(house, Member.class).stream()
            .flatMap(member -> ElementPoints.of(member).stream())
            .filter(point -> ElementPoints.same(point.z(), level.getZ()))
            .toList();
    FloorRectangle deck =
        new FloorRectangle(
            BoundingBox.of(
                points.stream().map(point -> new PlanePoint(point.x(), point.y())).toList()),
            level.getZ());
    if (deck.span() < REACH) {
      return List.of();
    }
    ElementPrototypes patterns = new ElementPrototypes(new SpecificationLibrary(house, List.of()));
    List<String> finishes =
        level == HouseLevels.all(house).getLast()
            ? List.of("tile-roof", "slate-roof", "metal-roof")
            : List.of("house-floor");
    return finishes.stream()
        .map(
            id -> {
              FloorArea area = patterns.livingArea();
              area.setFinish(patterns.library().entry(Finish.class, id));
              return new HouseEdit(
                  TEXT.get("weigh", BuiltInCatalogue.nameOf(area.getFinish())),
                  context -> new FloorBuilder(MemberInsertion.of(context)).weigh(deck, area));
            })
        .toList();
  }
}
