package org.kigumi.chart;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;

/** A chart or a map, which can be shown and exported. */
public interface ReportFigure {
  /**
   * A plate as pixels, with what ties it to the clock. Coordinates are before the zoom.
   *
   * @param cursor for a time: the ends of a line if it has a time axis, and otherwise a point on
   *     each curve
   * @param timeAt the time at a column, if it has a time axis
   */
  record Painted(
      BufferedImage image,
      DoubleFunction<List<PlanePoint>> cursor,
      Optional<DoubleUnaryOperator> timeAt) {}

  String title();

  /**
   * @param zoom pixels to each unit of the width and height
   */
  Painted paint(int width, int height, double zoom);

  /** An element that scales to its place in a page. */
  String svg();

  /** With the mark that tells a spreadsheet its encoding. */
  String csv();

  /** As CSV, PNG or SVG, by extension. */
  default void write(Path file) throws InputException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      AtomicFile.write(file, csv());
      return;
    }
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw Messages.of(ReportFigure.class).refusal("extension").in(file);
    }
    Images.requireFonts();
    AtomicFile.write(
        file,
        name.endsWith(".png")
            ? Images.png(paint(800, 500, 2).image())
            : svg().getBytes(StandardCharsets.UTF_8));
  }
}
