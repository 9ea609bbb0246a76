package org.kigumi.scene.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.check.AssumedJoints;
import org.kigumi.result.DamageState;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Shading;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.raster.Rasteriser;

/** Pictures of one or two results side by side, with their names, the clock and the legend. */
public final class PictureWriter {
  private static final Messages TEXT = Messages.of(PictureWriter.class);
  private static final Color INK = new Color(0x2b3038);

  private final List<Playback> results;
  private final SceneStyle look;
  private final Viewpoint view;
  private final int width;
  private final int height;
  private final Rasteriser rasteriser;

  public PictureWriter(
      List<Playback> results, SceneStyle look, Viewpoint view, int width, int height) {
    this.results = results;
    this.look = look;
    this.view = view;
    this.width = width;
    this.height = height;
    rasteriser = Rasteriser.fine(width / Math.max(1, results.size()), height);
  }

  /** With no lettering. */
  public static BufferedImage of(SceneFrame still, Viewpoint view, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image
        .getRaster()
        .setDataElements(0, 0, width, height, Rasteriser.fine(width, height).draw(still, view));
    return image;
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
      if (AssumedJoints.anyIn(result.house())) {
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
    for (DamageState state : DamageColours.states()) {
      graphics.setColor(new Color(look.palette().colour(state, 0)));
      graphics.fillRect(left, baseline - (int) (0.85 * letter), letter, letter);
      graphics.setColor(INK);
      graphics.drawString(DamageColours.meaning(state), left + (int) (1.4 * letter), baseline);
      left +=
          graphics.getFontMetrics().stringWidth(DamageColours.meaning(state))
              + (int) (2.6 * letter);
    }
  }
}
