package org.kigumi.motion.generate;

import java.util.Arrays;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** The customary envelopes of Jennings et al.: they build up, hold, and decay to a tenth. */
public enum JenningsEnvelope {
  SHORT(25, 60),
  LONG(35, 120);

  private static final double BUILT_UP = 5;
  private static final double LEFT_AT_END = 0.1;

  private final double decayFrom;
  private final double duration;

  JenningsEnvelope(double decayFrom, double duration) {
    this.decayFrom = decayFrom;
    this.duration = duration;
  }

  public static JenningsEnvelope lasting(double seconds) throws InputException {
    return Arrays.stream(values())
        .filter(envelope -> envelope.duration == seconds)
        .findFirst()
        .orElseThrow(
            () -> Messages.of(JenningsEnvelope.class).refusal("envelope.unknown", seconds));
  }

  public double duration() {
    return duration;
  }

  double at(double time) {
    if (time < BUILT_UP) {
      return time * time / (BUILT_UP * BUILT_UP);
    }
    return StrictMath.pow(LEFT_AT_END, Math.max(0, time - decayFrom) / (duration - decayFrom));
  }
}
