package org.kigumi.edit.build;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;

/** The bottom and top of a storey. */
public record StoreyExtent(double bottom, double top) {
  private static final Messages TEXT = Messages.of(StoreyExtent.class);

  /** Of the storey that a height is in, or is the floor of. */
  public static StoreyExtent around(House house, double z) throws InputException {
    double[] levels = HouseLevels.floors(house).stream().mapToDouble(Level::getZ).toArray();
    return IntStream.range(1, levels.length)
        .filter(
            i -> z >= levels[i - 1] - Positions.TOLERANCE && z < levels[i] - Positions.TOLERANCE)
        .mapToObj(i -> new StoreyExtent(levels[i - 1], levels[i]))
        .findFirst()
        .orElseThrow(() -> TEXT.refusal("noStorey"));
  }

  /** Cut at each floor that it passes. */
  List<StoreyExtent> byStorey(House house) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(bottom, top),
                HouseLevels.floors(house).stream()
                    .mapToDouble(Level::getZ)
                    .filter(z -> z > bottom + Positions.TOLERANCE && z < top - Positions.TOLERANCE))
            .sorted()
            .toArray();
    return IntStream.range(1, cuts.length)
        .mapToObj(i -> new StoreyExtent(cuts[i - 1], cuts[i]))
        .toList();
  }

  /** Where there is no storey, as in a gable, the panel's own heights. */
  static StoreyExtent holding(House house, double low, double high) {
    try {
      return new StoreyExtent(
          around(house, low).bottom, around(house, high - 2 * Positions.TOLERANCE).top);
    } catch (InputException outside) {
      return new StoreyExtent(low, high);
    }
  }
}
