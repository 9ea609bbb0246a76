package org.kigumi.analysis;

import java.util.List;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.run.UnstableException;

/** A run that went unstable. The message names the element, in the user's language. */
public final class UnsoundRunException extends Exception {
  private static final long serialVersionUID = 1L;

  UnsoundRunException(HouseStructure house, UnstableException cause, double step) {
    super(
        Messages.of(UnsoundRunException.class)
                .get(
                    "unstable",
                    ProblemCollector.label(house.owners().get(cause.element())),
                    house.parts().get(cause.element()).place(),
                    Numbers.rounded(cause.time(), 4),
                    step,
                    step / 4)
            + suspects(house),
        cause);
  }

  /** A wrong force shows wherever the energy first fails to balance. */
  private static String suspects(HouseStructure house) {
    List<String> plugins = ElementTypes.installed().pluginsOf(house.house());
    return plugins.isEmpty()
        ? ""
        : " "
            + Messages.of(UnsoundRunException.class)
                .get("unstable.plugins", String.join(", ", plugins));
  }
}
