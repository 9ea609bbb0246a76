package org.kigumi.scene;

import java.util.List;
import org.kigumi.io.Messages;
import org.kigumi.result.DamageState;

/** The colours of damage, as 0xRRGGBB. */
public enum DamageColours {
  /** Yellow, orange and red, as users of wallstat know them. */
  USUAL(0xffe11a, 0xff8a12, 0xe0201b),

  /** From light to dark, in hues that stay apart without red or green sight. */
  COLOUR_BLIND(0x8fd8ff, 0x2f6fe0, 0x24104f);

  private final int[] colours;

  DamageColours(int... colours) {
    this.colours = colours;
  }

  public static List<DamageState> states() {
    return List.of(DamageState.YIELDED, DamageState.PAST_PEAK, DamageState.LOST);
  }

  public static String meaning(DamageState state) {
    return Messages.of(DamageColours.class).get("state." + state.id());
  }

  public int colour(DamageState state, int intact) {
    return state == DamageState.INTACT ? intact : colours[state.ordinal() - 1];
  }
}
