package org.kigumi.checks.code;

import java.util.stream.DoubleStream;

/**
 * The weights of HOWTEC's 2025 workbook, which spreads the loads of a plan of 6 × 16.5 m over its
 * floor. Loads are in Pa.
 *
 * @param solar on the roof's slope, as the roofing is
 * @param pitch rise over run
 */
public record LoadSheet(
    double roofing, double solar, double outerWall, double liveLoad, double eaves, double pitch) {
  public static final double DWELLING_LIVE_LOAD = 600;

  private static final double LENGTH = 16.5;
  private static final double WIDTH = 6;
  private static final double CEILING_INSULATION = 100;
  private static final double WALL_INSULATION = 70;
  private static final double WINDOW = 400;
  private static final double WINDOW_SHARE = 0.09;
  private static final double INNER_WALLS_PER_METRE = 200 / 2.8;
  private static final double FLOOR = 610;

  /**
   * What each of one or two storeys carries, in N, from the lowest.
   *
   * @param snow on the roof's plan
   */
  public double[] carried(double[] heights, double[] areas, double snow) {
    int top = areas.length - 1;
    double upper = (roof(snow) + walls(heights[top]) / 2) * areas[top];
    if (top == 0) {
      return new double[] {upper};
    }
    double lower =
        (walls(heights[1]) / 2 + FLOOR + liveLoad) * areas[1]
            + walls(heights[0]) / 2 * areas[0]
            + roof(snow) * Math.max(0, areas[0] - areas[1]);
    return new double[] {upper + lower, upper};
  }

  private double roof(double snow) {
    double plan = (LENGTH + 2 * eaves) * (WIDTH + 2 * eaves) / (LENGTH * WIDTH);
    return ((roofing + solar) * Math.hypot(1, pitch) + snow) * plan + CEILING_INSULATION;
  }

  private double walls(double height) {
    double spread = 2 * (LENGTH + WIDTH) * height / (LENGTH * WIDTH);
    return DoubleStream.of(
                outerWall * (1 - WINDOW_SHARE),
                WALL_INSULATION * (1 - WINDOW_SHARE),
                WINDOW * WINDOW_SHARE)
            .map(load -> 10 * Math.ceil(load * spread / 10 - 1e-9))
            .sum()
        + INNER_WALLS_PER_METRE * height;
  }
}
