package org.kigumi.elements;

import java.util.List;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.io.Messages;
import org.kigumi.model.Region;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The rules for the polygon of a roof, floor area or terrace. */
final class OutlineRules {
  private static final Messages TEXT = Messages.of(OutlineRules.class);

  /** In m². */
  private static final double LEAST_AREA = 1e-3;

  /** How far a roof's corners may lie off one plane, in m: traditional roofs curve. */
  private static final double WARP = 0.2;

  private static final int MOST_CORNERS = 200;

  private OutlineRules() {}

  static void check(Region region, boolean level, Findings findings) {
    Polygon polygon = Polygon.of(region);
    List<Vec3> corners = polygon.corners();
    String place = corners.isEmpty() ? "-" : findings.describe(corners.getFirst());
    if (corners.size() > MOST_CORNERS || polygon.area() < LEAST_AREA || polygon.crossesItself()) {
      findings.error(TEXT.get("outline.shape", place, MOST_CORNERS));
    } else if ((level || region.getCorners().size() == 2)
        && corners.stream()
            .anyMatch(
                corner -> Math.abs(corner.z() - corners.getFirst().z()) > Positions.TOLERANCE)) {
      findings.error(TEXT.get("outline.level", place));
    } else if (corners.stream().anyMatch(corner -> polygon.distanceFromPlane(corner) > WARP)) {
      findings.error(TEXT.get("outline.warped", place));
    }
  }
}
