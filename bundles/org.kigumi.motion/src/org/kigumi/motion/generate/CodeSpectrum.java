package org.kigumi.motion.generate;

/** The 5 % acceleration spectra of Japanese building law, in m/s². */
public final class CodeSpectrum {
  private CodeSpectrum() {}

  /**
   * Notification 2000-1461: the rare earthquake on engineering bedrock. The very rare one is five
   * times this.
   */
  public static double rareOnBedrock(double period) {
    if (period < 0.16) {
      return 0.64 + 6 * period;
    }
    return period < 0.64 ? 1.6 : 1.024 / period;
  }

  /** Notification 2000-1457: the simplified amplification Gs of soil type 2. */
  public static double soilType2(double period) {
    return Math.clamp(1.5 * period / 0.64, 1.5, 2.025);
  }
}
