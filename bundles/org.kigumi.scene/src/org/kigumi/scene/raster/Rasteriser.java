package org.kigumi.scene.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Shading;
import org.kigumi.scene.Viewpoint;
import org.kigumi.solver.Vec3;

/** Draws stills of one size. It keeps its buffers from one to the next. */
public final class Rasteriser {
  private final int width;
  private final int height;
  private final int samples;
  private final DepthBuffer seen;
  private final Optional<ShadowMap> shadows;

  private Rasteriser(int width, int height, int samples, boolean shadowed) {
    this.width = width;
    this.height = height;
    this.samples = samples;
    seen = new DepthBuffer(samples * width, samples * height);
    shadows = shadowed ? Optional.of(new ShadowMap()) : Optional.empty();
  }

  /** With shadows and smooth edges. */
  public static Rasteriser fine(int width, int height) {
    return new Rasteriser(width, height, 2, true);
  }

  /** With neither, for a screen that has no OpenGL. */
  public static Rasteriser quick(int width, int height) {
    return new Rasteriser(width, height, 1, false);
  }

  public boolean isSized(int columns, int rows) {
    return width == columns && height == rows;
  }

  /** 0xRRGGBB, row by row from the top. */
  public int[] draw(SceneFrame still, Viewpoint view) {
    Stream.<Runnable>of(
            () -> shadows.ifPresent(map -> map.cast(still)),
            () -> seen.draw(project(still, view), still.count()))
        .parallel()
        .forEach(Runnable::run);
    Shader shader = new Shader(still, view);
    int[] pixels = new int[width * height];
    IntStream.range(0, height)
        .parallel()
        .forEach(
            row -> {
              double[] sum = new double[3];
              for (int column = 0; column < width; column++) {
                Arrays.fill(sum, 0);
                // Only a pixel on an edge needs all of its samples.
                int taken = isOneFace(samples * column, samples * row) ? 1 : samples * samples;
                for (int sample = 0; sample < taken; sample++) {
                  shader.add(
                      samples * column + sample % samples, samples * row + sample / samples, sum);
                }
                pixels[row * width + column] =
                    channel(sum[0] / taken) << 16
                        | channel(sum[1] / taken) << 8
                        | channel(sum[2] / taken);
              }
            });
    return pixels;
  }

  private boolean isOneFace(int column, int row) {
    int first = row * seen.width + column;
    int last = first + (samples - 1) * seen.width;
    int face = seen.face[first];
    return face == seen.face[first + samples - 1]
        && face == seen.face[last]
        && face == seen.face[last + samples - 1];
  }

  private static int channel(double mean) {
    return Math.min(255, (int) (mean + 0.5));
  }

  private float[] project(SceneFrame still, Viewpoint view) {
    Vec3 eye = view.eye();
    Vec3 forward = view.forward();
    Vec3 right = view.right();
    Vec3 up = view.up();
    double focal = Math.min(seen.width, seen.height) / (2 * Viewpoint.HALF_VIEW);
    float[] projected = new float[12 * still.count()];
    for (int corner = 0; corner < 4 * still.count(); corner++) {
      Vec3 sight = still.corner(corner / 4, corner % 4).minus(eye);
      double near = sight.dot(forward) < view.nearest() ? Double.NaN : 1 / sight.dot(forward);
      projected[3 * corner] = (float) (seen.width / 2.0 + focal * near * sight.dot(right));
      projected[3 * corner + 1] = (float) (seen.height / 2.0 - focal * near * sight.dot(up));
      projected[3 * corner + 2] = (float) near;
    }
    return projected;
  }

  /**
   * Colours the samples of one picture. The ground is a plane that is met by each ray, and no face.
   */
  private final class Shader {
    private final SceneFrame still;
    private final Vec3 eye;
    private final Vec3 firstRay;
    private final Vec3 perColumn;
    private final Vec3 perRow;
    private final Vec3[] normals;
    private final double bias;

    Shader(SceneFrame still, Viewpoint view) {
      this.still = still;
      eye = view.eye();
      firstRay = view.ray(0.5, 0.5, seen.width, seen.height);
      perColumn = view.ray(1.5, 0.5, seen.width, seen.height).minus(firstRay);
      perRow = view.ray(0.5, 1.5, seen.width, seen.height).minus(firstRay);
      normals =
          IntStream.range(0, still.count())
              .mapToObj(
                  face ->
                      still
                          .normal(face)
                          .times(
                              still.normal(face).dot(eye.minus(still.corner(face, 0))) < 0
                                  ? -1
                                  : 1))
              .toArray(Vec3[]::new);
      bias = Shading.shadowBias(still.scene());
    }

    void add(int column, int row, double[] sum) {
      double rayX = firstRay.x() + column * perColumn.x() + row * perRow.x();
      double rayY = firstRay.y() + column * perColumn.y() + row * perRow.y();
      double rayZ = firstRay.z() + column * perColumn.z() + row * perRow.z();
      int face = seen.face[row * seen.width + column];
      double toFace =
          face == DepthBuffer.NOTHING
              ? Double.POSITIVE_INFINITY
              : 1 / seen.nearness[row * seen.width + column];
      double toGround =
          rayZ < 0 && eye.z() > still.scene().ground()
              ? (still.scene().ground() - eye.z()) / rayZ
              : Double.POSITIVE_INFINITY;
      double reach = Math.min(toFace, toGround);
      if (Double.isInfinite(reach)) {
        mix(sum, Shading.SKY, 1);
        return;
      }
      double x = eye.x() + reach * rayX;
      double y = eye.y() + reach * rayY;
      double z = eye.z() + reach * rayZ;
      if (toFace < toGround) {
        mix(sum, still.colours()[face], light(normals[face], x, y, z));
        return;
      }
      Vec3 centre = still.scene().centre();
      double out =
          Math.sqrt((x - centre.x()) * (x - centre.x()) + (y - centre.y()) * (y - centre.y()))
                  / (Shading.REACH * still.scene().radius())
              - 1;
      double faded = out <= 0 ? 0 : out >= 1 ? 1 : out * out * (3 - 2 * out);
      mix(sum, Shading.GROUND, (1 - faded) * light(Vec3.Z, x, y, z));
      mix(sum, Shading.SKY, faded);
    }

    private double light(Vec3 normal, double x, double y, double z) {
      double towardSun = normal.dot(Shading.SUN);
      double sunlit =
          towardSun > 0 && shadows.isPresent()
              ? shadows
                  .get()
                  .sunlit(x + bias * normal.x(), y + bias * normal.y(), z + bias * normal.z())
              : 1;
      return Shading.light(normal.z(), towardSun, sunlit);
    }

    private static void mix(double[] sum, int colour, double share) {
      sum[0] += (colour >> 16) * share;
      sum[1] += (colour >> 8 & 0xff) * share;
      sum[2] += (colour & 0xff) * share;
    }
  }
}
