package org.kigumi.motion.read;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;

/** Opens ground-motion records. */
public final class RecordLoader {
  private RecordLoader() {}

  /** Every component of the record that a file belongs to. */
  public static Motion all(Path file, RecordHints hints) throws InputException {
    return RawRecord.whole(file).motion(hints);
  }

  /**
   * A file's only component, whatever its direction; or of several, the one that belongs to the
   * axis.
   */
  public static MotionComponent one(Path file, Axis axis, RecordHints hints) throws InputException {
    Map<Axis, MotionComponent> components = RawRecord.alone(file).motion(hints).components();
    return components.size() == 1
        ? components.values().iterator().next()
        : Optional.ofNullable(components.get(axis))
            .orElseThrow(
                () -> Messages.of(RecordLoader.class).refusal("axis.absent", axis).in(file));
  }
}
