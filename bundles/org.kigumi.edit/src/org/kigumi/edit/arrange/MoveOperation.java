package org.kigumi.edit.arrange;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingElevation;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.EditValidator;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Moves points of elements, and keeps the house whole around them. */
public final class MoveOperation {
  private static final Messages TEXT = Messages.of(MoveOperation.class);

  private MoveOperation() {}

  public static HouseEdit move(List<Element> elements, DrawingSheet sheet, PlanePoint by) {
    return new HouseEdit(
        TEXT.get("move"),
        context -> transform(context, elements, point -> sheet.moved(point, at -> at.plus(by))));
  }

  public static HouseEdit stretch(Position position, DrawingSheet sheet, PlanePoint to) {
    return new HouseEdit(
        TEXT.get("stretch"),
        context ->
            apply(context, Map.of(position, sheet.moved(Geometry.point(position), at -> to))));
  }

  /** About the middle of the elements, from left to right or from top to bottom of the sheet. */
  public static HouseEdit mirror(List<Element> elements, DrawingSheet sheet, boolean sideways) {
    return new HouseEdit(
        TEXT.get("mirror"),
        context -> {
          if (!sideways && sheet instanceof FramingElevation) {
            throw TEXT.refusal("mirror.upsideDown");
          }
          // Eaves would put the axis off the grid.
          List<Element> framing =
              elements.stream().filter(element -> !(element instanceof Region)).toList();
          PlanePoint centre =
              BoundingBox.of(
                      (framing.isEmpty() ? elements : framing)
                          .stream()
                              .flatMap(element -> ElementPoints.of(element).stream())
                              .map(sheet::project)
                              .toList())
                  .centre();
          transform(
              context,
              elements,
              point ->
                  sheet.moved(
                      point,
                      at ->
                          sideways
                              ? new PlanePoint(2 * centre.x() - at.x(), at.y())
                              : new PlanePoint(at.x(), 2 * centre.y() - at.y())));
          elements.stream()
              .filter(Member.class::isInstance)
              .map(Member.class::cast)
              .filter(member -> member.getRoll() != 0)
              .forEach(member -> member.setRoll(-member.getRoll()));
        });
  }

  /**
   * An opening that moves without its lintel closes its old place and cuts its new one. A panel
   * that lands off the frame gets the timbers that it needs.
   */
  public static void apply(EditContext context, Map<Position, Vec3> targets) throws InputException {
    if (targets.entrySet().stream()
        .allMatch(
            target -> Geometry.point(target.getKey()).minus(target.getValue()).length() < 1e-9)) {
      return;
    }
    Set<Element> moved =
        targets.keySet().stream()
            .map(position -> (Element) position.eContainer())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    MemberInsertion joinery = MemberInsertion.of(context);
    List<Opening> alone = aloneAmong(moved, joinery);
    Map<Opening, List<Wall>> toCut = new LinkedHashMap<>();
    alone.forEach(opening -> toCut.put(opening, new OpeningEdits(joinery).close(opening)));
    PanelFitting landing = new PanelFitting(joinery);
    List<Element> framed = moved.stream().filter(landing::isFramed).toList();
    EditValidator.run(
        context,
        moved.stream().filter(element -> !(element instanceof InnerJoint)).toList(),
        same -> targets.forEach(context::move));
    moved.removeAll(landing.mergeTimbers(moved));
    landing.refuseStacking(moved);
    moved.stream()
        .filter(Member.class::isInstance)
        .forEach(member -> joinery.rejoin((Member) member, moved));
    landing.settle(moved, framed, toCut);
  }

  /** The openings among some elements that come without their lintels and small walls. */
  static List<Opening> aloneAmong(Collection<? extends Element> elements, MemberInsertion joinery) {
    Set<Element> all = new HashSet<>(elements);
    return elements.stream()
        .filter(Opening.class::isInstance)
        .filter(Geometry::isPlaced)
        .map(Opening.class::cast)
        .filter(
            opening ->
                new OpeningEdits(joinery).fittings(opening).stream().noneMatch(all::contains))
        .toList();
  }

  /**
   * Openings with nothing but their own fittings, as a marquee takes them, stand for the openings
   * alone.
   */
  static List<Element> essence(List<Element> elements, MemberInsertion joinery) {
    List<Element> openings = elements.stream().filter(Opening.class::isInstance).toList();
    Set<Span> fittings =
        openings.stream()
            .flatMap(opening -> new OpeningEdits(joinery).fittings((Opening) opening).stream())
            .collect(Collectors.toSet());
    return elements.stream()
            .allMatch(
                element ->
                    element instanceof Opening
                        || element instanceof Span span && fittings.contains(span))
        ? openings
        : elements;
  }

  /**
   * The beam of a wall is on the plan above. It comes along if it rests on moved columns and
   * carries nothing that stays.
   */
  private static List<Element> withCarriedBeams(List<Element> elements, House house) {
    Set<Element> moved = new HashSet<>(elements);
    List<Vec3> heads =
        elements.stream()
            .filter(element -> element instanceof Member member && Positions.isUpright(member))
            .map(
                column ->
                    ElementPoints.of(column).stream()
                        .max(Comparator.comparingDouble(Vec3::z))
                        .orElseThrow())
            .toList();
    List<Member> resting =
        ElementPoints.placed(house, Member.class).stream()
            .filter(
                beam ->
                    !moved.contains(beam)
                        && ElementPoints.of(beam).stream()
                            .allMatch(
                                end ->
                                    heads.stream().anyMatch(head -> ElementPoints.same(head, end))))
            .toList();
    moved.addAll(resting);
    List<Vec3> staying =
        resting.isEmpty()
            ? List.of()
            : ElementPoints.placed(house, Element.class).stream()
                .filter(element -> !moved.contains(element))
                .flatMap(element -> ElementPoints.of(element).stream())
                .toList();
    return Stream.concat(
            elements.stream(),
            resting.stream().filter(beam -> staying.stream().noneMatch(SpanAxis.of(beam)::passes)))
        .toList();
  }

  private static void transform(
      EditContext context, List<Element> elements, UnaryOperator<Vec3> transform)
      throws InputException {
    Map<Position, Vec3> targets = new LinkedHashMap<>();
    context
        .withInnerJoints(
            withCarriedBeams(essence(elements, MemberInsertion.of(context)), context.house()))
        .stream()
        .filter(Geometry::isPlaced)
        .flatMap(element -> ElementPoints.positionsOf(element).stream())
        .forEach(position -> targets.put(position, transform.apply(Geometry.point(position))));
    apply(context, targets);
  }
}
