package org.kigumi.cad.framing;

import org.kigumi.analysis.ElementTypes;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.checks.code.HardwareClass;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.uplift.ColumnValue;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.Basis;
import org.kigumi.model.Element;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.AssumedJoints;

/**
 * What a legal house has where the file has hardware that no rule knows: a column's class by its N
 * value, and a strap bolt at a beam. These are entries of their own, marked as assumed, so that no
 * verdict passes for the real house's while one is in use.
 */
final class AssumedHardware {
  private static final String PREFIX = "assumed-";

  private AssumedHardware() {}

  /** The id of the least that an end with hardware has. */
  static String least(ImportContext context, boolean column) {
    return String.valueOf(entry(context, column ? HardwareClass.RO : HardwareClass.NI).getId());
  }

  /** A house with errors has no N values, and keeps the least. */
  static void fitColumns(ImportContext context) {
    if (!AssumedJoints.anyIn(context.house)) {
      return;
    }
    MeasuredHouse building;
    try {
      building = MeasuredHouse.of(context.house, ElementTypes.installed());
    } catch (InputException unsound) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED, Messages.of(AssumedHardware.class).get("hardware.least"));
      return;
    }
    for (ColumnValue value : ColumnValue.of(building)) {
      HardwareClass needed = HardwareClass.of(value.governingN()).orElse(HardwareClass.NU);
      for (StoreyColumn.End end : value.column().ends()) {
        Element element =
            context.house.getElements().get(building.house().getElements().indexOf(end.element()));
        if (element.eGet(end.joint()) instanceof Joint joint
            && joint.getBasis() == Basis.ASSUMED
            && needed.tension() > joint.getAllowableTension()) {
          element.eSet(end.joint(), entry(context, needed));
        }
      }
    }
  }

  private static Joint entry(ImportContext context, HardwareClass hardware) {
    return context
        .resolver
        .find(Joint.class, PREFIX + hardware.jointId())
        .filter(found -> found.eContainer() == context.house)
        .orElseGet(
            () -> {
              Joint joint =
                  (Joint) BuiltInCatalogue.copyOf(Literals.JOINT, hardware.jointId()).orElseThrow();
              joint.setId(PREFIX + hardware.jointId());
              joint.setName("Assumed: " + joint.getName());
              joint.setJapaneseName("仮定: " + joint.getJapaneseName());
              joint.setBasis(Basis.ASSUMED);
              context.house.getSpecifications().add(joint);
              return joint;
            });
  }
}
