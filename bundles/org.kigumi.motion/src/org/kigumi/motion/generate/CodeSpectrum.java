package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.InputRange;

/**
 * The 5 % acceleration spectrum of Notification 2000-1461 at the surface, in m/s², with the
 * simplified amplification Gs of Notification 2000-1457.
 *
 * @param soilType 1 to 3, or 0 for outcropping engineering bedrock
 */
public record CodeSpectrum(Level level, int soilType, double zoneFactor) {
  public static final CodeSpectrum USUAL = new CodeSpectrum(Level.VERY_RARE, 2, 1);

  private static final Messages TEXT = Messages.of(CodeSpectrum.class);

  /** The law's are from 0.7 to 1, and some prefectures ask for more. */
  public static final InputRange ZONE = new InputRange(0.7, 1.5, "");

  /** The two design earthquakes. */
  public enum Level {
    RARE("rare", "稀", 1),
    VERY_RARE("very-rare", "極稀", 5);

    private final String id;
    private final String japaneseId;
    private final double factor;

    Level(String id, String japaneseId, double factor) {
      this.id = id;
      this.japaneseId = japaneseId;
      this.factor = factor;
    }

    public static Optional<Level> named(String id) {
      return Arrays.stream(values())
          .filter(level -> level.id.equals(id) || level.japaneseId.equals(id))
          .findFirst();
    }

    public String id() {
      return id;
    }

    public String title() {
      return TEXT.get("level." + id);
    }
  }

  /** As a user names it. The soil is 1, 2, 3 or "bedrock". */
  public static CodeSpectrum named(String level, String soil, double zoneFactor)
      throws InputException {
    int soilType = soils().indexOf(TextFile.narrow(soil));
    if (soilType < 0) {
      throw TEXT.refusal("soil.unknown", TextFile.excerpt(soil));
    }
    return new CodeSpectrum(
        Level.named(level)
            .orElseThrow(() -> TEXT.refusal("level.unknown", TextFile.excerpt(level))),
        soilType,
        ZONE.check(TEXT.get("what.zone"), zoneFactor));
  }

  /** The names of the soil types, in their order. */
  public static List<String> soils() {
    return List.of("bedrock", "1", "2", "3");
  }

  public static String titleOfSoil(int soilType) {
    return soilType == 0 ? TEXT.get("soil.bedrock") : TEXT.get("soil.type", soilType);
  }

  public String title() {
    return TEXT.get("spectrum", level.title(), titleOfSoil(soilType), zoneFactor);
  }

  public double at(double period) {
    return strength() * shape(period);
  }

  /** With the notification's factor Fh for another damping ratio, which is 1 at 5 %. */
  public double at(double period, double dampingRatio) {
    return at(period) * 1.5 / (1 + 10 * dampingRatio);
  }

  double strength() {
    return level.factor * zoneFactor;
  }

  /** That of the rare earthquake in zone 1. */
  double shape(double period) {
    double onBedrock = period < 0.16 ? 0.64 + 6 * period : period < 0.64 ? 1.6 : 1.024 / period;
    return onBedrock
        * switch (soilType) {
          case 0 -> 1;
          case 1 -> Math.clamp(0.864 / period, 1.35, 1.5);
          default -> Math.clamp(1.5 * period / 0.64, 1.5, soilType == 2 ? 2.025 : 2.7);
        };
  }
}
