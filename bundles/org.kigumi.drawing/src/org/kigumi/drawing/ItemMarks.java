package org.kigumi.drawing;

import java.util.List;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Item;

/** The marks of one element, grid line or level. */
public record ItemMarks(Item item, Tier tier, List<DrawingMark> marks) {
  /** From the back to the front. */
  public enum Tier {
    GROUND,
    FLOOR,
    AREA,
    ROOF,
    PANEL,
    BRACE,
    BEAM,
    OPENING,
    COLUMN,
    SPOT,
    DATUM
  }

  /** A floor covers its whole room, so only its lines count. */
  public double distance(PlanePoint point) {
    return marks.stream()
        .mapToDouble(mark -> mark.distance(point, tier.compareTo(Tier.PANEL) >= 0))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
