package org.kigumi.result.ui.view;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/**
 * The pointer in a viewport: a drag orbits, or pans with Shift or another button; the wheel zooms;
 * a click picks.
 */
final class OrbitControl {
  private static final double RADIANS_PER_POINT = 1.0 / 150;
  private static final double ZOOM_PER_NOTCH = 1.12;

  /** A hand moves this far in a click, in points. */
  private static final int TREMOR = 4;

  private final Viewport viewport;
  private Point last = new Point(0, 0);
  private boolean dragged;

  private OrbitControl(Viewport viewport) {
    this.viewport = viewport;
  }

  static void attach(Canvas canvas, Viewport viewport) {
    OrbitControl pointer = new OrbitControl(viewport);
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.forceFocus();
          pointer.last = new Point(event.x, event.y);
          pointer.dragged = false;
        });
    canvas.addListener(SWT.MouseMove, pointer::drag);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (!pointer.dragged && event.button == 1) {
            viewport.pick(event.x, event.y);
          }
        });
    canvas.addListener(
        SWT.MouseWheel,
        event ->
            viewport.move(
                viewport.camera().zoomed(Math.pow(ZOOM_PER_NOTCH, Math.signum(event.count)))));
  }

  private void drag(Event event) {
    double across = event.x - last.x;
    double down = event.y - last.y;
    if ((event.stateMask & SWT.BUTTON_MASK) == 0 || !dragged && Math.hypot(across, down) < TREMOR) {
      return;
    }
    dragged = true;
    last = new Point(event.x, event.y);
    boolean orbits = (event.stateMask & (SWT.BUTTON1 | SWT.SHIFT)) == SWT.BUTTON1;
    viewport.move(
        orbits
            ? viewport.camera().orbited(-across * RADIANS_PER_POINT, down * RADIANS_PER_POINT)
            : viewport
                .camera()
                .panned(across / viewport.shorterSide(), down / viewport.shorterSide()));
  }
}
