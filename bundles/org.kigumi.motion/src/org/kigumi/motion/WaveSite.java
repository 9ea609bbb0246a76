package org.kigumi.motion;

/** The soil type and zone factor for which a built-in wave is made. */
public record WaveSite(int soilType, double zoneFactor) {
  /** For a house that states neither. */
  public static final WaveSite USUAL = new WaveSite(2, 1);
}
