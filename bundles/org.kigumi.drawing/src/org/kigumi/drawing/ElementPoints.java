package org.kigumi.drawing;

import java.util.Comparator;
import java.util.List;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Position;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The points of an element of any class. */
public final class ElementPoints {
  private ElementPoints() {}

  public static List<Position> positionsOf(Element element) {
    return ModelCheck.positionsOf(element);
  }

  public static List<Vec3> of(Element element) {
    return positionsOf(element).stream().map(Geometry::point).toList();
  }

  public static double low(Element element) {
    return of(element).stream().mapToDouble(Vec3::z).min().orElse(0);
  }

  public static double high(Element element) {
    return of(element).stream().mapToDouble(Vec3::z).max().orElse(0);
  }

  /** The elements of a class whose points are all known. */
  public static <E extends Element> List<E> placed(House house, Class<E> type) {
    return house.getElements().stream()
        .filter(type::isInstance)
        .filter(Geometry::isPlaced)
        .map(type::cast)
        .toList();
  }

  public static <L extends GridLine> List<L> sorted(List<L> lines) {
    return lines.stream().sorted(Comparator.comparingDouble(GridLine::getCoordinate)).toList();
  }

  public static boolean same(double one, double other) {
    return Math.abs(one - other) <= Positions.TOLERANCE;
  }

  public static boolean same(Vec3 one, Vec3 other) {
    return one.minus(other).length() <= Positions.TOLERANCE;
  }
}
