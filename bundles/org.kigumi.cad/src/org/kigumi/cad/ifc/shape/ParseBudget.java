package org.kigumi.cad.ifc.shape;

import java.util.function.Supplier;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.io.Messages;

/**
 * Bounds the work of reading shapes. A few lines that each refer to the next many times would
 * otherwise take for ever.
 */
final class ParseBudget {
  private static final Messages TEXT = Messages.of(ParseBudget.class);

  // In corners of faces.
  private static final long MOST_FOR_ELEMENT = 2_000_000;
  private static final long MOST_FOR_FILE = 50_000_000;

  /** Following a reference takes about as long as this many corners. */
  private static final int STEP = 10;

  private final ReferencePath trail = new ReferencePath();
  private long onElement;
  private long onFile;

  void startElement() {
    onElement = 0;
  }

  void spend(StepEntity entity, long corners) {
    onElement += corners;
    onFile += corners;
    if (onElement > MOST_FOR_ELEMENT || onFile > MOST_FOR_FILE) {
      throw StepFault.fatal(TEXT.get("swollen", entity.label(), MOST_FOR_ELEMENT, MOST_FOR_FILE));
    }
  }

  <T> T through(StepEntity entity, Supplier<T> reading) {
    spend(entity, STEP);
    return trail.through(entity, reading);
  }
}
