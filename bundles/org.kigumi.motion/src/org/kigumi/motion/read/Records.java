package org.kigumi.motion.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.motion.Motion;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Opens ground-motion records. */
public final class Records {
  private Records() {}

  /** Every component of the record that a file belongs to. */
  public static Motion all(Path file, RecordHints hints) throws InputException {
    return Recording.whole(file).motion(hints);
  }

  /**
   * A file's only component, whatever its direction; or of several, the one that belongs to the
   * axis.
   */
  public static Component one(Path file, Axis axis, RecordHints hints) throws InputException {
    Map<Axis, Component> components = Recording.alone(file).motion(hints).components();
    return components.size() == 1
        ? components.values().iterator().next()
        : Optional.ofNullable(components.get(axis))
            .orElseThrow(() -> Messages.of(Records.class).refusal("axis.absent", axis).in(file));
  }
}
