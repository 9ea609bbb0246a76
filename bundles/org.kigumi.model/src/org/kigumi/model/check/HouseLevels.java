package org.kigumi.model.check;

import java.util.Comparator;
import java.util.List;
import org.kigumi.model.House;
import org.kigumi.model.Level;

/** The levels of a house, from the lowest. */
public final class HouseLevels {
  private HouseLevels() {}

  public static List<Level> all(House house) {
    return house.getLevels().stream().sorted(Comparator.comparingDouble(Level::getZ)).toList();
  }

  /** Those that are not intermediate. A storey lies between each two. */
  public static List<Level> floors(House house) {
    return all(house).stream().filter(level -> !level.isIntermediate()).toList();
  }
}
