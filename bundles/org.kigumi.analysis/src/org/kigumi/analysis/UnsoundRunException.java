package org.kigumi.analysis;

import org.kigumi.model.check.Problems;
import org.kigumi.solver.run.UnstableException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** A run that went unstable. The message names the element, in the user's language. */
public final class UnsoundRunException extends Exception {
  private static final long serialVersionUID = 1L;

  UnsoundRunException(HouseStructure house, UnstableException cause, double step) {
    super(
        Messages.of(UnsoundRunException.class)
            .get(
                "unstable",
                Problems.label(house.owners().get(cause.element())),
                house.parts().get(cause.element()).place(),
                Numbers.rounded(cause.time(), 4),
                step,
                step / 4),
        cause);
  }
}
