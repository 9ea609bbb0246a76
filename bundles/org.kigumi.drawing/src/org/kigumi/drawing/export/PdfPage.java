package org.kigumi.drawing.export;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.PlanePoint;

/** Marks as PDF. Its fonts are standard ones that a reader supplies, so the machine needs none. */
final class PdfPage {
  private static final double POINTS_PER_MM = 72 / 25.4;

  private final PageLayout page;
  private final PdfContentByte canvas;
  private final BaseFont latin;
  private final BaseFont japanese;

  private PdfPage(PageLayout page, PdfContentByte canvas) throws IOException {
    this.page = page;
    this.canvas = canvas;
    latin = BaseFont.createFont(BaseFont.HELVETICA, BaseFont.WINANSI, false);
    japanese = BaseFont.createFont("HeiseiKakuGo-W5", "UniJIS-UCS2-H", false);
  }

  static byte[] of(PageLayout page, List<DrawingMark> marks) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Document document =
        new Document(new Rectangle(points(PageLayout.WIDTH), points(PageLayout.HEIGHT)))) {

      PdfWriter writer = PdfWriter.getInstance(document, bytes);
      document.open();
      PdfPage pdf = new PdfPage(page, writer.getDirectContent());
      for (DrawingMark mark : marks) {
        switch (mark) {
          case DrawingMark.Stroke stroke -> pdf.stroke(stroke);
          case DrawingMark.Caption caption -> pdf.caption(caption);
        }
      }
    } catch (IOException fontsMissing) {
      throw new UncheckedIOException(fontsMissing);
    }
    return bytes.toByteArray();
  }

  private void stroke(DrawingMark.Stroke stroke) {
    Pen pen = stroke.pen();
    canvas.setRGBColorStroke(pen.colour() >> 16, pen.colour() >> 8, pen.colour());
    fillWith(pen.fill());
    canvas.setLineWidth(points(pen.width() * PageLayout.THIN_LINE));
    canvas.setLineDash(pen.dash().scaled(points(PageLayout.THIN_LINE)), 0);
    List<PlanePoint> path = stroke.points().stream().map(page::place).toList();
    path.stream().limit(1).forEach(point -> canvas.moveTo(points(point.x()), points(point.y())));
    path.stream().skip(1).forEach(point -> canvas.lineTo(points(point.x()), points(point.y())));
    if (pen.isFilled()) {
      canvas.closePathFillStroke();
    } else if (stroke.closed()) {
      canvas.closePathStroke();
    } else {
      canvas.stroke();
    }
  }

  private void caption(DrawingMark.Caption caption) {
    PlanePoint at = page.baseline(caption);
    fillWith(caption.colour());
    canvas.beginText();
    canvas.setFontAndSize(
        caption.text().chars().allMatch(letter -> letter < 0x100) ? latin : japanese,
        points(page.length(caption.size())));
    canvas.showTextAligned(
        caption.run() == DrawingMark.Caption.Run.ONWARD
            ? PdfContentByte.ALIGN_LEFT
            : PdfContentByte.ALIGN_CENTER,
        caption.text(),
        points(at.x()),
        points(at.y()),
        caption.upright() ? 90 : 0);
    canvas.endText();
  }

  private void fillWith(int rgb) {
    canvas.setRGBColorFill(rgb >> 16, rgb >> 8, rgb);
  }

  private static float points(double millimetres) {
    return (float) (millimetres * POINTS_PER_MM);
  }
}
