package org.kigumi.ui;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Brings pictures that were drawn without SWT to the screen. */
public final class ImageConverter {
  private ImageConverter() {}

  /**
   * @param pixels 0xRRGGBB, row by row
   */
  public static Image image(Display display, int[] pixels, int width, int height) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    ImageData data =
        new ImageData(
            width, height, 32, new PaletteData(0xff00, 0xff0000, 0xff000000), 4, bytes.array());
    return new Image(display, (ImageDataProvider) zoom -> zoom == 100 ? data : null);
  }

  /** The screen's pixels to each of SWT's points. */
  public static double scale(Control control) {
    return control.getMonitor().getZoom() / 100.0;
  }
}
