package org.kigumi.edit.ui.board;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.GraphicsSource;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A viewer that leaves buffering to the window system, which alone knows the screen's scale. */
@NonNullByDefault({})
final class BoardViewer extends GraphicalViewerImpl {
  @Override
  public Control createControl(Composite parent) {
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    setControl(canvas);
    getLightweightSystem()
        .getUpdateManager()
        .setGraphicsSource(
            new GraphicsSource() {
              @Override
              public Graphics getGraphics(Rectangle damage) {
                if (!canvas.isDisposed()) {
                  canvas.redraw(damage.x, damage.y, damage.width, damage.height, false);
                }
                return null;
              }

              @Override
              public void flushGraphics(Rectangle damage) {
                // The paint event draws it.
              }
            });
    return canvas;
  }

  @Override
  protected void createDefaultRoot() {
    setRootEditPart(new BoardRoot());
  }
}
