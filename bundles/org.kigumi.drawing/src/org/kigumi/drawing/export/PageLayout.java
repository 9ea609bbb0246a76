package org.kigumi.drawing.export;

import java.util.List;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;

/**
 * Where marks go on an A3 sheet, at the largest usual scale at which they fit. Lengths on paper are
 * in mm from the lower left.
 *
 * @param scale n of 1:n
 */
record PageLayout(PlanePoint centre, int scale) {
  static final double WIDTH = 420;
  static final double HEIGHT = 297;
  static final double THIN_LINE = 0.18;
  private static final double MARGIN = 15;
  private static final List<Integer> SCALES =
      List.of(20, 30, 50, 60, 100, 150, 200, 300, 500, 1000, 2000, 5000);

  static PageLayout around(List<DrawingMark> marks) {
    BoundingBox extent = DrawingMark.around(marks);
    double least =
        1000
            * Math.max(
                extent.width() / (WIDTH - 2 * MARGIN), extent.height() / (HEIGHT - 2 * MARGIN));
    return new PageLayout(
        extent.centre(),
        SCALES.stream().filter(scale -> scale >= least).findFirst().orElse((int) Math.ceil(least)));
  }

  double length(double metres) {
    return 1000 * metres / scale;
  }

  PlanePoint place(PlanePoint point) {
    return point.minus(centre).times(length(1)).plus(WIDTH / 2, HEIGHT / 2);
  }

  /** Where the middle of a caption's baseline goes. */
  PlanePoint baseline(DrawingMark.Caption caption) {
    double drop = 0.36 * caption.size();
    return place(caption.at().plus(caption.upright() ? drop : 0, caption.upright() ? 0 : -drop));
  }

  /** A line of small text in the bottom margin. */
  DrawingMark footer(String text) {
    return new DrawingMark.Caption(
        centre.plus(0, (MARGIN * 0.6 - HEIGHT / 2) / length(1)),
        text,
        3.5 / length(1),
        false,
        Pen.INK);
  }
}
