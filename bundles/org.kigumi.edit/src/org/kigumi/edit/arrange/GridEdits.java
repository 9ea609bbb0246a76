package org.kigumi.edit.arrange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.GridLineX;
import org.kigumi.model.GridLineY;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Adds, moves and removes grid lines and levels. */
public final class GridEdits {
  private static final Messages TEXT = Messages.of(GridEdits.class);

  /** The least distance between two grid lines or levels, in m. */
  private static final double CLOSEST = 0.05;

  /** What lies no further than this under a level, in m, hangs from it as a dropped beam does. */
  private static final double HANGING = 0.3;

  private GridEdits() {}

  public static HouseEdit move(Item datum, double to) {
    return new HouseEdit(TEXT.get("move"), context -> move(context, datum, to));
  }

  /** With all that stands on it, which for a level includes the storeys above. */
  public static void move(EditContext context, Item datum, double to) throws InputException {
    double from = DrawingSheet.coordinateOf(datum);
    if (Math.abs(to) > ModelCheck.FARTHEST) {
      throw TEXT.refusal("datum.far", ModelCheck.FARTHEST);
    }
    for (Item other : siblings(context.house(), datum)) {
      double at = DrawingSheet.coordinateOf(other);
      if (other != datum && at < from && to < at + CLOSEST
          || at > from && to > at - CLOSEST && datum instanceof GridLine) {
        throw TEXT.refusal(
            "datum.past", String.valueOf(datum.getId()), String.valueOf(other.getId()), at * 1000);
      }
    }
    List<Span> spans = ElementPoints.placed(context.house(), Span.class);
    List<Vec3> extents = spans.stream().map(Geometry::extent).toList();
    if (datum instanceof GridLine line) {
      line.setCoordinate(to);
    } else {
      tieToFloor(context.house(), (Level) datum);
      context.house().getLevels().stream()
          .filter(level -> level.getZ() >= from)
          .toList()
          .forEach(level -> level.setZ(Numbers.rounded(level.getZ() + to - from, 9)));
    }
    refuseFolds(spans, extents);
    context.regrid();
  }

  /**
   * Lintels and the like count from their floor, so that a taller storey gets taller small walls
   * and not taller doors.
   */
  private static void tieToFloor(House house, Level ceiling) {
    HouseLevels.all(house).stream()
        .filter(level -> level.getZ() < ceiling.getZ())
        .reduce((lower, upper) -> upper)
        .ifPresent(
            floor ->
                ElementPoints.placed(house, Element.class).stream()
                    .filter(
                        element -> !StoreyEdits.isRoofing(element) && !(element instanceof Region))
                    .flatMap(element -> ElementPoints.positionsOf(element).stream())
                    .filter(
                        position -> position.getLevel() == ceiling && position.getDz() < -HANGING)
                    .forEach(
                        position -> {
                          position.setDz(Numbers.rounded(Positions.z(position) - floor.getZ(), 9));
                          position.setLevel(floor);
                        }));
  }

  /** Points that already lie on it go with it from now on. */
  public static void add(EditContext context, Item datum) throws InputException {
    House house = context.house();
    double at = DrawingSheet.coordinateOf(datum);
    List<? extends Item> siblings = siblings(house, datum);
    if (siblings.stream()
        .anyMatch(other -> Math.abs(DrawingSheet.coordinateOf(other) - at) < CLOSEST)) {
      throw TEXT.refusal("datum.taken", at * 1000);
    }
    datum.setId(
        EditContext.freeId(
            datum.getId() == null ? GridNames.between(siblings, datum) : datum.getId(), siblings));
    int place =
        (int) siblings.stream().filter(other -> DrawingSheet.coordinateOf(other) < at).count();
    switch (datum) {
      case GridLineX line -> house.getGridLinesX().add(place, line);
      case GridLineY line -> house.getGridLinesY().add(place, line);
      default -> house.getLevels().add(place, (Level) datum);
    }
    retie(
        context,
        position ->
            ElementPoints.same(
                at,
                datum instanceof GridLineX
                    ? Positions.x(position)
                    : datum instanceof GridLineY ? Positions.y(position) : Positions.z(position)));
  }

  static void remove(EditContext context, Item datum) throws InputException {
    if (datum instanceof Level && context.house().getLevels().size() == 1) {
      throw TEXT.refusal("datum.last");
    }
    Map<Position, Vec3> tied =
        pointsWhere(context.house(), position -> position.eCrossReferences().contains(datum));
    EcoreUtil.remove(datum);
    context.regrid();
    tied.forEach(context::move);
  }

  private static void retie(EditContext context, Predicate<Position> which) {
    context.regrid();
    pointsWhere(context.house(), which).forEach(context::move);
  }

  private static Map<Position, Vec3> pointsWhere(House house, Predicate<Position> which) {
    Map<Position, Vec3> points = new LinkedHashMap<>();
    house.getElements().stream()
        .flatMap(element -> ElementPoints.positionsOf(element).stream())
        .filter(which)
        .forEach(position -> points.put(position, Geometry.point(position)));
    return points;
  }

  /**
   * A panel between the line and a point tied to its neighbour could be squeezed flat, or turned
   * over.
   */
  private static void refuseFolds(List<Span> spans, List<Vec3> extents) throws InputException {
    for (int i = 0; i < spans.size(); i++) {
      Vec3 was = extents.get(i);
      Vec3 is = Geometry.extent(spans.get(i));
      if (folds(was.x(), is.x()) || folds(was.y(), is.y()) || folds(was.z(), is.z())) {
        throw TEXT.refusal("datum.folds", ProblemCollector.label(spans.get(i)));
      }
    }
  }

  private static boolean folds(double was, double is) {
    return Math.abs(was) > CLOSEST && is * Math.signum(was) < 0.01;
  }

  private static List<? extends Item> siblings(House house, Item datum) {
    return datum instanceof Level
        ? house.getLevels()
        : datum instanceof GridLineX ? house.getGridLinesX() : house.getGridLinesY();
  }
}
