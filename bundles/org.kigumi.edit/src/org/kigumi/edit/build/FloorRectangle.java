package org.kigumi.edit.build;

import java.util.List;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * A level rectangle of the plan. Its beams span across its length, which is the longer way unless
 * it is given.
 */
public record FloorRectangle(BoundingBox box, double z, boolean alongX) {
  public FloorRectangle(BoundingBox box, double z) {
    this(box, z, box.width() >= box.height());
  }

  public static FloorRectangle between(Vec3 corner, Vec3 opposite) {
    return new FloorRectangle(
        BoundingBox.of(
            List.of(
                new PlanePoint(corner.x(), corner.y()),
                new PlanePoint(opposite.x(), opposite.y()))),
        corner.z());
  }

  public double length() {
    return alongX ? box.width() : box.height();
  }

  public double span() {
    return alongX ? box.height() : box.width();
  }

  /** The point some way along its length and across its span, from the lower left. */
  Vec3 at(double along, double across) {
    return alongX
        ? new Vec3(box.left() + along, box.bottom() + across, z)
        : new Vec3(box.left() + across, box.bottom() + along, z);
  }

  Segment lengthwise() {
    return new Segment(at(0, 0), at(length(), 0));
  }

  Segment crosswise() {
    return new Segment(at(0, 0), at(0, span()));
  }
}
