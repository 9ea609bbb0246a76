package org.kigumi.drawing.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.CentreMarks;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.House;
import org.kigumi.model.Item;

/** Writes a drawing to scale on A3. */
public final class DrawingFiles {
  private static final Messages TEXT = Messages.of(DrawingFiles.class);

  private DrawingFiles() {}

  /** As an element for a web page, cropped to the marks. */
  public static String svgOf(List<DrawingMark> marks) {
    return SvgPage.of(PageLayout.around(marks), marks, true);
  }

  /**
   * As SVG or PDF, by extension.
   *
   * @return n of the scale 1:n
   */
  public static int write(House house, Item datum, List<StoreyCentres> centres, Path file)
      throws InputException {
    return write(house, datum, drawing -> CentreMarks.of(drawing, centres), file);
  }

  /** Likewise, with any marks over it. */
  public static int write(
      House house, Item datum, Function<Drawing, List<DrawingMark>> overlay, Path file)
      throws InputException {
    Drawing drawing = Drawing.of(house, datum);
    List<DrawingMark> marks = new ArrayList<>(drawing.marks());
    marks.addAll(overlay.apply(drawing));
    PageLayout page = PageLayout.around(marks);
    marks.add(
        page.footer(
            TEXT.get(
                    "footer",
                    TextFile.excerpt(Objects.requireNonNullElse(house.getName(), "")),
                    drawing.sheet().title(),
                    page.scale())
                .strip()));
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      AtomicFile.write(file, SvgPage.of(page, marks, false));
    } else if (name.endsWith(".pdf")) {
      AtomicFile.write(file, PdfPage.of(page, marks));
    } else {
      throw TEXT.refusal("extension").in(file);
    }
    return page.scale();
  }
}
