package org.kigumi.result.ui.view;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.raster.Rasteriser;
import org.kigumi.ui.ImageConverter;

/** Draws with no OpenGL, and so with no shadows or smoothing, to stay quick. */
final class PlainSurface implements RenderSurface {
  private final Canvas canvas;
  private Rasteriser rasteriser = Rasteriser.quick(1, 1);

  PlainSurface(Composite parent) {
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void draw(GC graphics, List<SceneFrame> stills, Viewpoint view) {
    int width = Math.ceilDiv(canvas.getSize().x, stills.size());
    int height = canvas.getSize().y;
    if (!rasteriser.isSized(width, height)) {
      rasteriser = Rasteriser.quick(width, height);
    }
    for (int i = 0; i < stills.size(); i++) {
      Image image =
          ImageConverter.image(
              canvas.getDisplay(), rasteriser.draw(stills.get(i), view), width, height);
      graphics.drawImage(image, i * width, 0);
      image.dispose();
    }
  }
}
