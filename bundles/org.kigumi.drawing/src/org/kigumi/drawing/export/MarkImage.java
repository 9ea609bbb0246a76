package org.kigumi.drawing.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;

/** Marks as pixels, fitted to a size. */
public final class MarkImage {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private MarkImage() {}

  /**
   * @param zoom pixels to each unit of the width and height
   */
  public static BufferedImage of(List<DrawingMark> marks, int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * zoom),
            (int) Math.ceil(height * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(zoom, zoom);
    BoundingBox extent = DrawingMark.around(marks).grown(0.2);
    double scale = Math.min(width / extent.width(), height / extent.height());
    UnaryOperator<PlanePoint> place =
        point ->
            new PlanePoint(
                width / 2.0 + scale * (point.x() - extent.centre().x()),
                height / 2.0 - scale * (point.y() - extent.centre().y()));
    for (DrawingMark mark : marks) {
      switch (mark) {
        case DrawingMark.Stroke stroke ->
            stroke(graphics, stroke.points().stream().map(place).toList(), stroke);
        case DrawingMark.Caption caption ->
            caption(
                (Graphics2D) graphics.create(),
                place.apply(caption.at()),
                scale * caption.size(),
                caption);
      }
    }
    graphics.dispose();
    return image;
  }

  private static void stroke(
      Graphics2D graphics, List<PlanePoint> points, DrawingMark.Stroke stroke) {
    Path2D path = new Path2D.Double();
    points.stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    if (stroke.closed()) {
      path.closePath();
    }
    Pen pen = stroke.pen();
    if (pen.isFilled()) {
      graphics.setColor(new Color(pen.fill()));
      graphics.fill(path);
    }
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            0.7f * pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pen.dash() == Pen.Dash.SOLID ? null : pen.dash().scaled(0.7),
            0));
    graphics.draw(path);
  }

  private static void caption(
      Graphics2D graphics, PlanePoint at, double size, DrawingMark.Caption caption) {
    graphics.setFont(FONT.deriveFont((float) size));
    graphics.setColor(new Color(caption.colour()));
    graphics.translate(at.x(), at.y());
    graphics.rotate(caption.upright() ? -Math.PI / 2 : 0);
    graphics.drawString(
        caption.text(),
        caption.run() == DrawingMark.Caption.Run.ONWARD
            ? 0
            : -graphics.getFontMetrics().stringWidth(caption.text()) / 2f,
        (float) (0.36 * size));
    graphics.dispose();
  }
}
