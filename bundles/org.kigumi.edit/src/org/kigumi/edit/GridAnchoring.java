package org.kigumi.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.GridLineX;
import org.kigumi.model.GridLineY;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Ties points to grid lines and levels. A point between two of them goes with the one that other
 * points at its coordinate already go with, or moving that one would tear a joint apart.
 */
final class GridAnchoring {
  private final House house;
  private final Map<Long, GridLineX> alongX = new HashMap<>();
  private final Map<Long, GridLineY> alongY = new HashMap<>();
  private final Map<Long, Level> levels = new HashMap<>();

  GridAnchoring(House house) {
    this.house = house;
    house.getGridLinesX().forEach(line -> alongX.putIfAbsent(key(line.getCoordinate()), line));
    house.getGridLinesY().forEach(line -> alongY.putIfAbsent(key(line.getCoordinate()), line));
    house.getLevels().forEach(level -> levels.putIfAbsent(key(level.getZ()), level));
    ElementPoints.placed(house, Element.class).stream()
        .flatMap(element -> ElementPoints.positionsOf(element).stream())
        .forEach(this::learn);
  }

  Position at(Vec3 point) {
    Position position = Positions.at(house, point.x(), point.y(), point.z());
    Optional.ofNullable(alongX.get(key(point.x())))
        .ifPresent(
            line -> {
              position.setGridX(line);
              position.setDx(offset(point.x(), line.getCoordinate()));
            });
    Optional.ofNullable(alongY.get(key(point.y())))
        .ifPresent(
            line -> {
              position.setGridY(line);
              position.setDy(offset(point.y(), line.getCoordinate()));
            });
    Optional.ofNullable(levels.get(key(point.z())))
        .ifPresent(
            level -> {
              position.setLevel(level);
              position.setDz(offset(point.z(), level.getZ()));
            });
    return position;
  }

  private void learn(Position position) {
    if (position.getGridX() != null && position.getGridX().eContainer() == house) {
      alongX.putIfAbsent(key(Positions.x(position)), position.getGridX());
    }
    if (position.getGridY() != null && position.getGridY().eContainer() == house) {
      alongY.putIfAbsent(key(Positions.y(position)), position.getGridY());
    }
    if (position.getLevel() != null && position.getLevel().eContainer() == house) {
      levels.putIfAbsent(key(Positions.z(position)), position.getLevel());
    }
  }

  private static long key(double coordinate) {
    return Math.round(coordinate / Positions.TOLERANCE);
  }

  private static double offset(double coordinate, double from) {
    return Numbers.rounded(coordinate - from, 9);
  }
}
