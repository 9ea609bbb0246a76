package org.kigumi.drawing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.solver.Vec3;

/** One plane through a house, as it is now. A sheet does not follow later edits. */
public sealed interface DrawingSheet permits FramingPlan, FramingElevation {
  /** The plan of a level, or the elevation of a grid line. */
  static DrawingSheet of(House house, Item datum) {
    return datum instanceof Level level
        ? FramingPlan.of(house, level)
        : FramingElevation.of(house, (GridLine) datum);
  }

  /** The levels from the lowest, then the X and the Y grid lines. */
  static List<Item> datums(House house) {
    return Stream.of(
            HouseLevels.all(house),
            ElementPoints.sorted(house.getGridLinesX()),
            ElementPoints.sorted(house.getGridLinesY()))
        .<Item>flatMap(List::stream)
        .toList();
  }

  static double coordinateOf(Item datum) {
    return datum instanceof Level level ? level.getZ() : ((GridLine) datum).getCoordinate();
  }

  Item datum();

  String title();

  PlanePoint project(Vec3 point);

  /** How far a point lies off the sheet's plane. */
  double depth(Vec3 point);

  Vec3 lift(PlanePoint point, double depth);

  /** For a placed element. */
  boolean shows(Element element);

  /** The grid lines that cross it from bottom to top, in order. */
  List<Item> uprights();

  /** The grid lines or levels that cross it from left to right, in order. */
  List<Item> horizontals();

  /** Moves a point within the sheet, at its own depth. */
  default Vec3 moved(Vec3 point, UnaryOperator<PlanePoint> move) {
    return lift(move.apply(project(point)), depth(point));
  }
}
