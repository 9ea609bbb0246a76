package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kigumi.solver.Vec3;

/** A stone or terrace: a polygon in plan, with a level top and upright sides. */
public final class GroundBlock {
  private final double top;
  private final double[] cornerX;
  private final double[] cornerY;
  private final Optional<Friction> friction;
  private final double leastX;
  private final double greatestX;
  private final double leastY;
  private final double greatestY;

  public GroundBlock(List<Vec3> outline, Optional<Friction> friction) {
    this.friction = friction;
    top = outline.getFirst().z();
    cornerX = outline.stream().mapToDouble(Vec3::x).toArray();
    cornerY = outline.stream().mapToDouble(Vec3::y).toArray();
    leastX = Arrays.stream(cornerX).min().orElseThrow();
    greatestX = Arrays.stream(cornerX).max().orElseThrow();
    leastY = Arrays.stream(cornerY).min().orElseThrow();
    greatestY = Arrays.stream(cornerY).max().orElseThrow();
  }

  public double top() {
    return top;
  }

  public Friction frictionOr(Friction otherwise) {
    return friction.orElse(otherwise);
  }

  /** Fills in the way from a point to the nearest point of its sides, along X and Y. */
  public void wayToSide(double x, double y, double[] way) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cornerX.length; i++) {
      int j = i == 0 ? cornerX.length - 1 : i - 1;
      double alongX = cornerX[j] - cornerX[i];
      double alongY = cornerY[j] - cornerY[i];
      double share =
          Math.clamp(
              ((x - cornerX[i]) * alongX + (y - cornerY[i]) * alongY)
                  / (alongX * alongX + alongY * alongY),
              0.0,
              1.0);
      double wayX = cornerX[i] + share * alongX - x;
      double wayY = cornerY[i] + share * alongY - y;
      if (wayX * wayX + wayY * wayY < nearest) {
        nearest = wayX * wayX + wayY * wayY;
        way[0] = wayX;
        way[1] = wayY;
      }
    }
  }

  /** By the number of sides that a ray from the point crosses. */
  public boolean covers(double x, double y) {
    if (x < leastX || x > greatestX || y < leastY || y > greatestY) {
      return false;
    }
    boolean inside = false;
    for (int i = 0; i < cornerX.length; i++) {
      int j = i == 0 ? cornerX.length - 1 : i - 1;
      if (cornerY[i] > y != cornerY[j] > y) {
        inside ^=
            x
                < cornerX[i]
                    + (y - cornerY[i]) / (cornerY[j] - cornerY[i]) * (cornerX[j] - cornerX[i]);
      }
    }
    return inside;
  }
}
