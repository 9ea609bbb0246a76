package org.kigumi.chart;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** Pictures that are drawn with no display. */
public final class Images {
  private static final Messages TEXT = Messages.of(Images.class);

  private Images() {}

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Java letters a picture with the system's fonts, which a bare server lacks. */
  public static void requireFonts() throws InputException {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
          .createGraphics()
          .getFontMetrics()
          .stringWidth("0");
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      throw TEXT.refusal("fonts");
    }
  }
}
