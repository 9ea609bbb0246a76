package org.kigumi.model.check;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;

/** Checks an object's numbers against limits in SI, and reports them in the user's units. */
public record RangeCheck(EObject object, ProblemCollector problems) {
  private static final Messages TEXT = Messages.of(RangeCheck.class);

  public boolean within(EAttribute attribute, double least, double most) {
    boolean within = holds(attribute, least, most);
    if (!within) {
      problems.error(object, text("range.error", attribute, least, most));
    }
    return within;
  }

  /** Warns of a value that is possible, but more likely in the wrong unit. */
  public void usually(EAttribute attribute, double least, double most) {
    if (!holds(attribute, least, most)
        && !(attribute == Literals.SITE__SNOW_DEPTH && holds(attribute, 0, 0))) {
      problems.warning(object, text("range.warning", attribute, least, most));
    }
  }

  private boolean holds(EAttribute attribute, double least, double most) {
    return object.eGet(attribute) instanceof Number value
        && value.doubleValue() >= least
        && value.doubleValue() <= most;
  }

  private String text(String key, EAttribute attribute, double least, double most) {
    EDataType type = attribute.getEAttributeType();
    String unit = MetamodelLabels.unitOf(attribute);
    EDataType ofLimits = type.getInstanceClass() == int.class ? Literals.RATIO : type;
    return TEXT.get(
        key,
        MetamodelLabels.of(attribute),
        (EcoreUtil.convertToString(type, object.eGet(attribute)) + " " + unit).strip(),
        EcoreUtil.convertToString(ofLimits, least),
        (EcoreUtil.convertToString(ofLimits, most) + " " + unit).strip());
  }
}
