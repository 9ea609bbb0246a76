package org.kigumi.geometry;

import java.util.Collection;
import java.util.List;

/** The upright rectangle around some points. */
public record BoundingBox(double left, double bottom, double right, double top) {
  /** Of no size at the origin, if there are none. */
  public static BoundingBox of(Collection<PlanePoint> points) {
    return points.stream()
        .map(point -> new BoundingBox(point.x(), point.y(), point.x(), point.y()))
        .reduce(BoundingBox::union)
        .orElse(new BoundingBox(0, 0, 0, 0));
  }

  public BoundingBox union(BoundingBox other) {
    return new BoundingBox(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  public BoundingBox grown(double margin) {
    return new BoundingBox(left - margin, bottom - margin, right + margin, top + margin);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public PlanePoint centre() {
    return new PlanePoint((left + right) / 2, (bottom + top) / 2);
  }

  public boolean contains(PlanePoint point) {
    return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
  }

  /** Anticlockwise from the lower left. */
  public List<PlanePoint> corners() {
    return List.of(
        new PlanePoint(left, bottom),
        new PlanePoint(right, bottom),
        new PlanePoint(right, top),
        new PlanePoint(left, top));
  }
}
