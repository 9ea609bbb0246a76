package org.kigumi.scene.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.kigumi.model.check.Assumptions;
import org.kigumi.result.DamageState;
import org.kigumi.scene.Look;
import org.kigumi.scene.Palette;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Shading;
import org.kigumi.scene.Still;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.raster.Rasteriser;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;
import org.kigumi.text.TextFile;

/** Pictures of one or two results side by side, with their names, the clock and the legend. */
public final class Pictures {
  private static final Messages TEXT = Messages.of(Pictures.class);
  private static final Color INK = new Color(0x2b3038);

  private final List<Playback> results;
  private final Look look;
  private final Viewpoint view;
  private final int width;
  private final int height;
  private final Rasteriser rasteriser;

  public Pictures(List<Playback> results, Look look, Viewpoint view, int width, int height) {
    this.results = results;
    this.look = look;
    this.view = view;
    this.width = width;
    this.height = height;
    rasteriser = Rasteriser.fine(width / Math.max(1, results.size()), height);
  }

  /** With no lettering. */
  public static BufferedImage of(Still still, Viewpoint view, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image
        .getRaster()
        .setDataElements(0, 0, width, height, Rasteriser.fine(width, height).draw(still, view));
    return image;
  }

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

  public BufferedImage at(double time) throws IOException, InputException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(new Color(Shading.SKY));
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    int letter = Math.max(11, Math.min(height, width / results.size()) / 34);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, letter));
    int each = width / results.size();
    for (int i = 0; i < results.size(); i++) {
      Playback result = results.get(i);
      image
          .getRaster()
          .setDataElements(
              i * each, 0, each, height, rasteriser.draw(result.stillAt(time, look), view));
      graphics.setColor(INK);
      graphics.drawString(TextFile.excerpt(result.name()), i * each + letter, 2 * letter);
      if (result.result().summary().isEmpty()) {
        graphics.drawString(
            TEXT.get("cutOff", Numbers.fixed(result.duration(), 2)),
            i * each + letter,
            (int) (3.4 * letter));
      }
      if (Assumptions.anyIn(result.house())) {
        graphics.drawString(TEXT.get("assumedJoints"), i * each + letter, (int) (4.8 * letter));
      }
    }
    footer(graphics, letter, time);
    graphics.dispose();
    return image;
  }

  private void footer(Graphics2D graphics, int letter, double time) {
    int baseline = height - (int) (0.7 * letter);
    graphics.setColor(new Color(0xc8000000 | Shading.SKY, true));
    graphics.fillRect(0, height - 2 * letter, width, 2 * letter);
    graphics.setColor(INK);
    String clock =
        (look.magnify() == 1 ? "" : TEXT.get("magnified", look.magnify()) + "    ")
            + TEXT.get("clock", Numbers.fixed(time, 2));
    graphics.drawString(
        clock, width - letter - graphics.getFontMetrics().stringWidth(clock), baseline);
    int left = letter;
    for (DamageState state : Palette.states()) {
      graphics.setColor(new Color(look.palette().colour(state, 0)));
      graphics.fillRect(left, baseline - (int) (0.85 * letter), letter, letter);
      graphics.setColor(INK);
      graphics.drawString(Palette.meaning(state), left + (int) (1.4 * letter), baseline);
      left += graphics.getFontMetrics().stringWidth(Palette.meaning(state)) + (int) (2.6 * letter);
    }
  }
}
