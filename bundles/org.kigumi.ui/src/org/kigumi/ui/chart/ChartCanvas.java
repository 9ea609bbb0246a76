package org.kigumi.ui.chart;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.kigumi.chart.ReportFigure;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.ui.Colours;
import org.kigumi.ui.ImageConverter;

/**
 * Shows a chart or a map, with a cursor at the clock's time. It is made and drawn once, and only
 * the cursor moves.
 */
public final class ChartCanvas {
  private static final int DOT = 4;

  private record Drawn(ReportFigure.Painted painted, Image image) {}

  private final Canvas canvas;
  private Supplier<Optional<? extends ReportFigure>> source = Optional::empty;
  private String otherwise = "";
  private Optional<Drawn> drawn = Optional.empty();
  private double time = -1;

  /**
   * @param seek takes the time that is clicked on a time axis
   */
  public ChartCanvas(Composite parent, DoubleConsumer seek) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> forget());
    canvas.addListener(SWT.Dispose, event -> forget());
    Listener scrub =
        event -> {
          if (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0) {
            drawn
                .flatMap(each -> each.painted().timeAt())
                .ifPresent(timeAt -> seek.accept(timeAt.applyAsDouble(event.x)));
          }
        };
    canvas.addListener(SWT.MouseDown, scrub);
    canvas.addListener(SWT.MouseMove, scrub);
  }

  public Control control() {
    return canvas;
  }

  /**
   * @param absent what to say if there is no plate
   */
  public void show(Supplier<Optional<? extends ReportFigure>> plate, String absent) {
    source = plate;
    otherwise = absent;
    forget();
    canvas.redraw();
  }

  public void setTime(double now) {
    time = now;
    canvas.redraw();
  }

  private void forget() {
    drawn.ifPresent(each -> each.image().dispose());
    drawn = Optional.empty();
  }

  private void paint(GC graphics) {
    Point size = canvas.getSize();
    graphics.setBackground(Colours.of(0xffffff));
    graphics.fillRectangle(0, 0, size.x, size.y);
    drawn =
        drawn.or(
            () ->
                source
                    .get()
                    .filter(plate -> size.x > 0 && size.y > 0)
                    .map(plate -> draw(plate, size)));
    if (drawn.isEmpty()) {
      source = Optional::empty;
      TextLayout words = new TextLayout(canvas.getDisplay());
      words.setText(otherwise);
      words.setWidth(Math.max(1, size.x - 24));
      graphics.setForeground(Colours.of(Colours.QUIET));
      words.draw(graphics, 12, 12);
      words.dispose();
      return;
    }
    ReportFigure.Painted painted = drawn.get().painted();
    graphics.drawImage(
        drawn.get().image(),
        0,
        0,
        painted.image().getWidth(),
        painted.image().getHeight(),
        0,
        0,
        size.x,
        size.y);
    if (time < 0) {
      return;
    }
    List<PlanePoint> cursor = painted.cursor().apply(time);
    graphics.setForeground(Colours.of(Colours.SELECTION));
    graphics.setBackground(Colours.of(Colours.SELECTION));
    if (painted.timeAt().isPresent()) {
      graphics.drawLine(
          (int) cursor.getFirst().x(),
          (int) cursor.getFirst().y(),
          (int) cursor.getLast().x(),
          (int) cursor.getLast().y());
    } else {
      cursor.forEach(
          point ->
              graphics.fillOval((int) point.x() - DOT, (int) point.y() - DOT, 2 * DOT, 2 * DOT));
    }
  }

  private Drawn draw(ReportFigure plate, Point size) {
    ReportFigure.Painted painted = plate.paint(size.x, size.y, ImageConverter.scale(canvas));
    BufferedImage image = painted.image();
    return new Drawn(
        painted,
        ImageConverter.image(
            canvas.getDisplay(),
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
            image.getWidth(),
            image.getHeight()));
  }
}
