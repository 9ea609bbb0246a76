package org.kigumi.cad.ifc.shape;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.io.Messages;

/**
 * The entities by which a reference has been followed, so that a loop or an endless chain is
 * refused.
 */
public final class ReferencePath {
  private static final Messages TEXT = Messages.of(ReferencePath.class);

  /** A wall with many notches is a chain of one subtraction for each. */
  private static final int DEEPEST = 200;

  private final Set<Long> open = new HashSet<>();

  public <T> T through(StepEntity entity, Supplier<T> reading) {
    if (open.size() >= DEEPEST) {
      throw StepFault.fatal(TEXT.get("deep", entity.label(), DEEPEST));
    }
    if (!open.add(entity.id())) {
      throw StepFault.fatal(TEXT.get("cycle", entity.label()));
    }
    try {
      return reading.get();
    } finally {
      open.remove(entity.id());
    }
  }
}
