package org.kigumi.edit.ui.board;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.ui.Colours;

/** Paints marks with Draw2d. */
public record MarkPainter(Graphics graphics, PlanTransform camera) {
  // In pixels: smaller text is a smudge, and larger is of no more use.
  private static final int SMALLEST_TEXT = 6;
  private static final int LARGEST_TEXT = 60;
  private static final int MARGIN = 4;

  public MarkPainter {
    graphics.setAntialias(SWT.ON);
  }

  /** The pixels that marks within an extent may touch. */
  static Rectangle bounds(BoundingBox extent, PlanTransform camera) {
    PlanePoint topLeft = new PlanePoint(extent.left(), extent.top());
    PlanePoint bottomRight = new PlanePoint(extent.right(), extent.bottom());
    return new Rectangle(
            camera.column(topLeft),
            camera.row(topLeft),
            camera.column(bottomRight) - camera.column(topLeft),
            camera.row(bottomRight) - camera.row(topLeft))
        .expand(MARGIN, MARGIN);
  }

  public void paint(DrawingMark mark) {
    switch (mark) {
      case DrawingMark.Stroke stroke -> stroke(stroke);
      case DrawingMark.Caption caption -> caption(caption);
    }
  }

  private void stroke(DrawingMark.Stroke stroke) {
    Pen pen = stroke.pen();
    int[] points = new int[2 * stroke.points().size()];
    for (int i = 0; i < stroke.points().size(); i++) {
      points[2 * i] = camera.column(stroke.points().get(i));
      points[2 * i + 1] = camera.row(stroke.points().get(i));
    }
    graphics.setBackgroundColor(Colours.of(pen.fill()));
    graphics.setForegroundColor(Colours.of(pen.colour()));
    // Zoomed far out, a thick outline would swallow what it outlines.
    graphics.setLineWidth(pen.isFilled() && camera.scale() < 70 ? 1 : pen.width());
    if (pen.dash() == Pen.Dash.SOLID) {
      graphics.setLineStyle(SWT.LINE_SOLID);
    } else {
      graphics.setLineDash(pen.dash().lengths());
      graphics.setLineStyle(SWT.LINE_CUSTOM);
    }
    if (stroke.isCircle()) { // as a polygon of whole pixels it would be lumpy
      Rectangle box = bounds(stroke.extent(), camera).shrink(MARGIN, MARGIN);
      if (pen.isFilled()) {
        graphics.fillOval(box.x, box.y, box.width, box.width);
      }
      graphics.drawOval(box.x, box.y, box.width, box.width);
    } else if (stroke.closed()) {
      if (pen.isFilled()) {
        graphics.fillPolygon(points);
      }
      graphics.drawPolygon(points);
    } else {
      graphics.drawPolyline(points);
    }
  }

  private void caption(DrawingMark.Caption caption) {
    double pixels = caption.size() * camera.scale();
    if (pixels < SMALLEST_TEXT) {
      return;
    }
    int points =
        (int) Math.round(Math.min(pixels, LARGEST_TEXT) * 72 / Display.getCurrent().getDPI().y);
    Font font =
        JFaceResources.getResources()
            .create(JFaceResources.getDialogFontDescriptor().setHeight(points));
    Dimension size = FigureUtilities.getStringExtents(caption.text(), font);
    graphics.pushState();
    graphics.setFont(font);
    graphics.setForegroundColor(Colours.of(caption.colour()));
    graphics.translate(camera.column(caption.at()), camera.row(caption.at()));
    if (caption.upright()) {
      graphics.rotate(-90);
    }
    graphics.drawString(
        caption.text(),
        caption.run() == DrawingMark.Caption.Run.ONWARD ? 0 : -size.width / 2,
        -size.height / 2);
    graphics.popState();
  }
}
