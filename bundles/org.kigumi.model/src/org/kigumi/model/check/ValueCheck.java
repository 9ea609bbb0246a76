package org.kigumi.model.check;

import org.eclipse.emf.ecore.EObject;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Specification;
import org.kigumi.model.plugin.StandIn;

/** The rules for one object by itself. */
public final class ValueCheck {
  private static final Messages TEXT = Messages.of(ValueCheck.class);

  private ValueCheck() {}

  /** The rules that need only one object's own numbers. */
  public static void values(EObject object, ProblemCollector problems) {
    ValueLimits.check(object, problems);
    if (object instanceof Specification specification && !problems.hasError(specification)) {
      SpecificationCheck.run(specification, problems);
    }
  }

  /** The rules for an entry of a catalogue, which is copied into houses by itself. */
  public static void entry(Specification entry, ProblemCollector problems) {
    if (entry.getId() == null || entry.getId().isEmpty()) {
      problems.error(
          entry, TEXT.get("missing", MetamodelLabels.of(KigumiPackage.Literals.ITEM__ID)));
    } else if (entry.eClass() instanceof StandIn standIn) {
      problems.error(entry, standIn.lack());
    } else {
      values(entry, problems);
    }
  }
}
