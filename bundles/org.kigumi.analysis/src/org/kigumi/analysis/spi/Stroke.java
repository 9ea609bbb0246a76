package org.kigumi.analysis.spi;

import java.util.List;
import org.kigumi.solver.Vec3;

/**
 * A line or a filled shape of an element's figure. Its points are projected onto the sheet.
 *
 * @param colour as 0xRRGGBB
 */
public record Stroke(List<Vec3> points, boolean filled, int colour) {
  public Stroke {
    points = Geometry.requireFinite(points, 2);
  }

  public static Stroke line(int colour, Vec3... points) {
    return new Stroke(List.of(points), false, colour);
  }

  public static Stroke shape(int colour, Vec3... corners) {
    return new Stroke(List.of(corners), true, colour);
  }
}
