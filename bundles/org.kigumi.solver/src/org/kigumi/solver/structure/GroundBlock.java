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

  /** Takes away the part of a velocity that runs into the side nearest a point. */
  public void deflect(double x, double y, double[] velocity) {
    double nearest = Double.POSITIVE_INFINITY;
    double sideX = 0;
    double sideY = 0;
    for (int i = 0; i < cornerX.length; i++) {
      int j = i == 0 ? cornerX.length - 1 : i - 1;
      double alongX = cornerX[j] - cornerX[i];
      double alongY = cornerY[j] - cornerY[i];
      double length = Math.sqrt(alongX * alongX + alongY * alongY);
      double share =
          Math.clamp(
              ((x - cornerX[i]) * alongX + (y - cornerY[i]) * alongY) / (length * length),
              0.0,
              1.0);
      double offX = x - cornerX[i] - share * alongX;
      double offY = y - cornerY[i] - share * alongY;
      if (offX * offX + offY * offY < nearest) {
        nearest = offX * offX + offY * offY;
        sideX = alongX / length;
        sideY = alongY / length;
      }
    }
    double glancing = velocity[0] * sideX + velocity[1] * sideY;
    velocity[0] = glancing * sideX;
    velocity[1] = glancing * sideY;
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
