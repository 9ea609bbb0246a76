package org.kigumi.verification;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.kigumi.chart.Chart;
import org.kigumi.chart.Images;

/** What a section of the verification page shows. */
sealed interface Evidence permits Figure, Evidence.Picture {
  /** Charts in rows, as docs/verification/NAME.png. */
  record Picture(String name, int columns, List<Chart> charts) implements Evidence {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 270;

    byte[] png() {
      BufferedImage image =
          new BufferedImage(
              columns * WIDTH,
              Math.ceilDiv(charts.size(), columns) * HEIGHT,
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      for (int i = 0; i < charts.size(); i++) {
        graphics.drawImage(
            charts.get(i).paint(WIDTH, HEIGHT, 1).image(),
            i % columns * WIDTH,
            i / columns * HEIGHT,
            null);
      }
      graphics.dispose();
      return Images.png(image);
    }
  }

  /** Of points that are pairs. */
  static Chart.Series line(String name, List<double[]> points, Chart.Style style) {
    return new Chart.Series(
        name,
        new double[0],
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray(),
        style);
  }
}
