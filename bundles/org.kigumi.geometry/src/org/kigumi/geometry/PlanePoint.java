package org.kigumi.geometry;

/** A point or a vector of a plane: x to the right and y up. */
public record PlanePoint(double x, double y) {
  public static final PlanePoint ZERO = new PlanePoint(0, 0);

  public PlanePoint plus(PlanePoint other) {
    return new PlanePoint(x + other.x, y + other.y);
  }

  public PlanePoint plus(double dx, double dy) {
    return new PlanePoint(x + dx, y + dy);
  }

  public PlanePoint minus(PlanePoint other) {
    return new PlanePoint(x - other.x, y - other.y);
  }

  public PlanePoint times(double factor) {
    return new PlanePoint(x * factor, y * factor);
  }

  public double length() {
    return Math.hypot(x, y);
  }

  /** Of length one; to the right if it has no length. */
  public PlanePoint unit() {
    return length() == 0 ? new PlanePoint(1, 0) : times(1 / length());
  }

  /** Turned a quarter to the left. */
  public PlanePoint left() {
    return new PlanePoint(-y, x);
  }

  public PlanePoint toward(PlanePoint other, double share) {
    return plus(other.minus(this).times(share));
  }

  public PlanePoint nearestOn(PlanePoint start, PlanePoint end) {
    PlanePoint extent = end.minus(start);
    double squared = extent.dot(extent);
    return squared == 0
        ? start
        : start.toward(end, Math.clamp(minus(start).dot(extent) / squared, 0, 1));
  }

  public double distance(PlanePoint other) {
    return minus(other).length();
  }

  public double dot(PlanePoint other) {
    return x * other.x + y * other.y;
  }
}
