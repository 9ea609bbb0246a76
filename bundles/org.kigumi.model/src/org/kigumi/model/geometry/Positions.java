package org.kigumi.model.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Numbers;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.Span;

/** Turns positions on the grid into coordinates, and back. */
public final class Positions {
  /** Points closer than this are one place. */
  public static final double TOLERANCE = Segment.TOLERANCE;

  private Positions() {}

  public static double x(Position position) {
    return coordinate(position.getGridX()) + position.getDx();
  }

  public static double y(Position position) {
    return coordinate(position.getGridY()) + position.getDy();
  }

  public static double z(Position position) {
    Level level = position.getLevel();
    return (level == null ? 0 : level.getZ()) + position.getDz();
  }

  /** Whether a span runs straight up or down, as a column does. */
  public static boolean isUpright(Span span) {
    return Math.hypot(x(span.getEnd()) - x(span.getStart()), y(span.getEnd()) - y(span.getStart()))
        <= TOLERANCE;
  }

  /** A new position that moves with the nearest grid lines and level. */
  public static Position at(House house, double x, double y, double z) {
    Position position = KigumiFactory.eINSTANCE.createPosition();
    nearest(house.getGridLinesX(), GridLine::getCoordinate, x).ifPresent(position::setGridX);
    nearest(house.getGridLinesY(), GridLine::getCoordinate, y).ifPresent(position::setGridY);
    nearest(house.getLevels(), Level::getZ, z).ifPresent(position::setLevel);
    position.setDx(toNanometre(x - x(position)));
    position.setDy(toNanometre(y - y(position)));
    position.setDz(toNanometre(z - z(position)));
    return position;
  }

  /** A point for a message: the grid lines that it is on, and its coordinates in mm. */
  public static String describe(House house, double x, double y, double z) {
    Position position = at(house, x, y, z);
    String coordinates =
        DoubleStream.of(x, y, z)
            .mapToObj(value -> Numbers.brief(Numbers.rounded(value * 1000, 1)))
            .collect(Collectors.joining(", ", "(", ")"));
    String lines =
        Stream.of(
                nameIfOn(position.getGridX(), position.getDx()),
                nameIfOn(position.getGridY(), position.getDy()))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining("-"));
    return (lines + " " + coordinates).strip();
  }

  private static String nameIfOn(@Nullable GridLine line, double offset) {
    return line != null && Math.abs(offset) <= TOLERANCE ? String.valueOf(line.getId()) : "";
  }

  private static double coordinate(@Nullable GridLine line) {
    return line == null ? 0 : line.getCoordinate();
  }

  private static <T> Optional<T> nearest(
      List<T> items, ToDoubleFunction<T> coordinate, double wanted) {
    return items.stream()
        .min(Comparator.comparingDouble(item -> Math.abs(coordinate.applyAsDouble(item) - wanted)));
  }

  private static double toNanometre(double length) {
    return Math.rint(length * 1e9) / 1e9 + 0.0;
  }
}
