package org.kigumi.analysis.spi;

import java.util.List;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A solid of an element's shape in 3D, where it is at rest. Each corner follows the nearest of the
 * element's nodes.
 *
 * @param base a convex polygon
 * @param extent from the base to the opposite face
 * @param colour as 0xRRGGBB. Yellow, orange and red stand for damage
 */
public record Prism(List<Vec3> base, Vec3 extent, int colour) {
  public Prism {
    base = Geometry.requireFinite(base, 3);
    Geometry.requireFinite(List.of(extent), 1);
  }

  /** Of a square section. */
  public static Prism bar(int colour, Vec3 start, Vec3 end, double side) {
    Vec3 axis = end.minus(start);
    Vec3 level = Vec3.Z.cross(axis);
    Vec3 one = (level.length() < Positions.TOLERANCE ? Vec3.X : level.unit()).times(side / 2);
    Vec3 other = axis.unit().cross(one);
    return new Prism(
        List.of(
            start.plus(one).plus(other),
            start.minus(one).plus(other),
            start.minus(one).minus(other),
            start.plus(one).minus(other)),
        axis,
        colour);
  }
}
