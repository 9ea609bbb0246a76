package org.kigumi.scene.raster;

import java.util.Arrays;

/** For each pixel, the nearest of the triangles that cover it. */
final class DepthBuffer {
  static final int NOTHING = -1;

  final int width;
  final int height;

  /** Anything that is linear across the picture and grows toward the eye. */
  final float[] nearness;

  final int[] face;

  DepthBuffer(int width, int height) {
    this.width = width;
    this.height = height;
    nearness = new float[width * height];
    face = new int[width * height];
  }

  /**
   * @param projected the column, row and nearness of the four corners of each face; NaN for one
   *     behind the eye
   */
  void draw(float[] projected, int faces) {
    Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    Arrays.fill(face, NOTHING);
    for (int index = 0; index < faces; index++) {
      int at = 12 * index;
      triangle(projected, at, at + 3, at + 6, index);
      triangle(projected, at, at + 6, at + 9, index);
    }
  }

  private void triangle(float[] p, int a, int b, int c, int index) {
    double area =
        (double) (p[b] - p[a]) * (p[c + 1] - p[a + 1])
            - (double) (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    if (!(Math.abs(area) > 1e-6)) {
      return;
    }
    double perColumn =
        ((double) (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1])
                - (double) (p[c + 2] - p[a + 2]) * (p[b + 1] - p[a + 1]))
            / area;
    double perRow =
        ((double) (p[c + 2] - p[a + 2]) * (p[b] - p[a])
                - (double) (p[b + 2] - p[a + 2]) * (p[c] - p[a]))
            / area;
    int highest = p[a + 1] <= Math.min(p[b + 1], p[c + 1]) ? a : p[b + 1] <= p[c + 1] ? b : c;
    int one = highest == a ? b : a;
    int other = a + b + c - highest - one;
    int middle = p[one + 1] <= p[other + 1] ? one : other;
    int lowest = one + other - middle;
    double longSlope = slope(p, highest, lowest);
    for (int half = 0; half < 2; half++) {
      int upper = half == 0 ? highest : middle;
      int lower = half == 0 ? middle : lowest;
      double shortSlope = slope(p, upper, lower);
      int bottom = firstPast(p[lower + 1], height);
      for (int row = firstPast(p[upper + 1], height); row < bottom; row++) {
        double y = row + 0.5;
        int first = firstPast(p[highest] + (y - p[highest + 1]) * longSlope, width);
        int second = firstPast(p[upper] + (y - p[upper + 1]) * shortSlope, width);
        double atZero = p[a + 2] + (y - p[a + 1]) * perRow + (0.5 - p[a]) * perColumn;
        span(row, Math.min(first, second), Math.max(first, second), atZero, perColumn, index);
      }
    }
  }

  private void span(int row, int from, int to, double atZero, double perColumn, int index) {
    for (int column = from; column < to; column++) {
      float near = (float) (atZero + column * perColumn);
      if (near > nearness[row * width + column]) {
        nearness[row * width + column] = near;
        face[row * width + column] = index;
      }
    }
  }

  /** Columns to a row, from the upper end, so that both triangles on a side cut it alike. */
  private static double slope(float[] p, int upper, int lower) {
    return (double) (p[lower] - p[upper]) / (p[lower + 1] - p[upper + 1]);
  }

  /** The first row or column whose middle is at or past a coordinate. */
  private static int firstPast(double coordinate, int count) {
    return Math.max(0, Math.min(count, (int) Math.ceil(coordinate - 0.5)));
  }
}
