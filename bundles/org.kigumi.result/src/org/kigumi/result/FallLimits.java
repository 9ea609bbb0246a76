package org.kigumi.result;

import org.kigumi.io.Numbers;

/**
 * The weights whose fall could kill, and so is a collapse.
 *
 * @param pieceKn of one connected piece of the frame
 * @param totalKn of all pieces together
 * @noreference It is no API.
 */
public record FallLimits(double pieceKn, double totalKn) {
  /** About 3 m² of tiled roof. A lintel with its hanging wall weighs under half of it. */
  private static final double PIECE_KN = 3;

  private static final double SHARE = 0.1;

  /**
   * @param weightKn of the house above its lowest level; infinite if it is not known
   */
  public static FallLimits of(double weightKn) {
    double total = Double.isFinite(weightKn) ? Numbers.rounded(SHARE * weightKn, 2) : PIECE_KN;
    return new FallLimits(Math.min(PIECE_KN, total), total);
  }

  /** For a record that tells only the sum of what fell, which may have been one piece. */
  FallLimits asOnePiece() {
    return new FallLimits(pieceKn, pieceKn);
  }

  public boolean areReachedBy(double heaviestKn, double allKn) {
    return allKn > 0 && (heaviestKn >= pieceKn || allKn >= totalKn);
  }
}
