package org.kigumi.edit.ui.board;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.ui.Colours;

/** A small picture of a house, with no grid or lettering. */
public final class HouseThumbnail {
  private final Canvas canvas;
  private List<DrawingMark> marks = List.of();

  public HouseThumbnail(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(
        SWT.Paint,
        event -> {
          event.gc.setBackground(Colours.of(Pen.PAPER));
          event.gc.fillRectangle(canvas.getClientArea());
          Graphics graphics = new SWTGraphics(event.gc);
          BoundingBox extent = DrawingMark.around(marks);
          marks.forEach(
              new MarkPainter(
                      graphics,
                      PlanTransform.fitting(
                          extent.grown(0.05 * Math.max(extent.width(), extent.height())),
                          canvas.getSize().x,
                          canvas.getSize().y))
                  ::paint);
          graphics.dispose();
        });
  }

  /**
   * The house seen from its front: all its elevations across X, the nearest on top, and its roof.
   */
  public static List<DrawingMark> front(House house) {
    List<DrawingMark> marks = new ArrayList<>();
    ElementPoints.sorted(house.getGridLinesY())
        .reversed()
        .forEach(line -> marks.addAll(bare(house, line)));
    ElementPoints.sorted(house.getGridLinesY()).stream()
        .findFirst()
        .map(line -> DrawingSheet.of(house, line))
        .ifPresent(
            sheet -> {
              ElementPoints.placed(house, Member.class).stream()
                  .filter(member -> member.getRole() == Role.RAFTER)
                  .forEach(
                      rafter ->
                          marks.add(
                              DrawingMark.line(
                                  Pen.of(0x5d4a32).thick(),
                                  sheet.project(Geometry.start(rafter)),
                                  sheet.project(Geometry.end(rafter)))));
              ElementPoints.placed(house, Roof.class).stream()
                  .filter(roof -> roof.getFinish() != null)
                  .forEach(
                      roof ->
                          marks.add(
                              DrawingMark.polygon(
                                  Pen.of(0x4c5866).filled(0x8493a5),
                                  Polygon.of(roof).corners().stream()
                                      .map(sheet::project)
                                      .toList())));
            });
    return marks;
  }

  /** For a house that has nothing else to show. */
  public static List<DrawingMark> grid(House house) {
    return Drawing.of(house, house.getLevels().getFirst()).under().stream()
        .filter(
            mark ->
                mark instanceof DrawingMark.Stroke stroke && stroke.pen().dash() == Pen.Dash.CHAIN)
        .toList();
  }

  public static List<DrawingMark> bare(House house, Item datum) {
    return Drawing.of(house, datum).items().stream()
        .filter(drawn -> drawn.item() instanceof Element)
        .flatMap(drawn -> drawn.marks().stream())
        .filter(DrawingMark.Stroke.class::isInstance)
        .toList();
  }

  public Control control() {
    return canvas;
  }

  /** May be called from any thread. */
  public void show(List<DrawingMark> next) {
    Display.getDefault()
        .asyncExec(
            () -> {
              if (!canvas.isDisposed()) {
                marks = next;
                canvas.redraw();
              }
            });
  }
}
