package org.kigumi.elements;

import java.util.List;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * The upright rectangle of a wall.
 *
 * @param corners in order around it, starting with a level side
 */
record WallFace(List<Vec3> corners, Vec3 middle, PanelRectangle bay) {
  static WallFace of(Span wall) {
    Vec3 start = Geometry.start(wall);
    Vec3 end = Geometry.end(wall);
    return new WallFace(
        List.of(
            start,
            new Vec3(end.x(), end.y(), start.z()),
            end,
            new Vec3(start.x(), start.y(), end.z())),
        Geometry.middle(wall),
        PanelRectangle.upright(wall));
  }

  Vec3 along() {
    return corners.get(1).minus(corners.get(0)).unit();
  }

  Vec3 normal() {
    return along().cross(Vec3.Z);
  }

  /** Whether a point lies on the face or its edge. */
  boolean holds(Vec3 point) {
    Vec3 offset = point.minus(middle);
    return fromPlane(point) <= Positions.TOLERANCE
        && Math.abs(offset.dot(along())) <= bay.width() / 2 + Positions.TOLERANCE
        && Math.abs(offset.z()) <= bay.height() / 2 + Positions.TOLERANCE;
  }

  boolean sharesPlane(WallFace other) {
    return other.normal().cross(normal()).length() < 1e-3
        && fromPlane(other.corners.getFirst()) <= 2 * Positions.TOLERANCE;
  }

  /** By more than an edge. */
  boolean overlaps(WallFace other) {
    Vec3 offset = other.middle.minus(middle);
    double margin = 2 * Positions.TOLERANCE;
    return other.corners.stream().allMatch(corner -> fromPlane(corner) <= margin)
        && Math.abs(offset.dot(along())) < (bay.width() + other.bay.width()) / 2 - margin
        && Math.abs(offset.z()) < (bay.height() + other.bay.height()) / 2 - margin;
  }

  private double fromPlane(Vec3 point) {
    return Math.abs(point.minus(middle).dot(normal()));
  }
}
