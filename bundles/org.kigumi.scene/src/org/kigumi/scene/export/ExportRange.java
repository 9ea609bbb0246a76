package org.kigumi.scene.export;

import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/**
 * The part of a run to export.
 *
 * @param speed seconds of the run to a second of the clip
 */
public record ExportRange(double from, double to, double speed, int framesPerSecond) {
  private static final Messages TEXT = Messages.of(ExportRange.class);
  private static final int MOST_FRAMES = 20_000;

  public void check(double duration) throws InputException {
    if (!(from >= 0 && from < to && from <= duration)) {
      throw TEXT.refusal("clip.window", from, to, Numbers.rounded(duration, 2));
    }
    if (frames() > MOST_FRAMES) {
      throw TEXT.refusal("clip.long", frames(), MOST_FRAMES);
    }
  }

  public int frames() {
    return (int) Math.floor((to - from) / speed * framesPerSecond + 1e-6) + 1;
  }

  /** In the run. */
  public double time(int frame) {
    return from + frame * speed / framesPerSecond;
  }
}
