package org.kigumi.result;

import java.util.List;
import org.kigumi.io.Numbers;

/**
 * Natural modes, from the longest period. Its fields, in snake case, are the JSON of {@code kigumi
 * modes}.
 *
 * @param basis as in an {@link Assessment}
 * @noinstantiate It may gain components.
 */
public record ModeList(List<Mode> modes, String basis) {
  /** Along X, along Y, and turning in plan. */
  public record Parts(double x, double y, double twist) {
    public static Parts rounded(double x, double y, double twist) {
      return new Parts(Numbers.rounded(x, 4), Numbers.rounded(y, 4), Numbers.rounded(twist, 4));
    }
  }

  /**
   * @param shape twist is the movement at the level's radius of gyration; a mode's largest entry is
   *     1
   */
  public record LevelShape(String level, Parts shape) {}

  /**
   * @param massShare its effective mass, over the mass above half the first storey
   */
  public record Mode(
      double periodS, double frequencyHz, Parts massShare, List<LevelShape> levels) {}
}
