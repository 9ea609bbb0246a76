package org.kigumi.edit.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.MetamodelLabels;

/** A number that belongs to a tool or a wizard, and not to the house. */
public final class NumberField implements FormField {
  private static final Messages TEXT = Messages.of(NumberField.class);

  private final String label;
  private final EAttribute like;
  private final double least;
  private final double most;
  private double value;
  private boolean whole;

  private NumberField(String label, EAttribute like, double value, double least, double most) {
    this.label = label;
    this.like = like;
    this.value = value;
    this.least = least;
    this.most = most;
  }

  /** In m, and shown in mm. */
  public static NumberField length(String label, double value, double least, double most) {
    return new NumberField(label, Literals.POSITION__DX, value, least, most);
  }

  public static NumberField ratio(String label, double value, double least, double most) {
    return new NumberField(label, Literals.SHOCK__SCALE, value, least, most);
  }

  public static NumberField count(String label, int value, int most) {
    NumberField count = ratio(label, value, 1, most);
    count.whole = true;
    return count;
  }

  public double value() {
    return value;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String unit() {
    return MetamodelLabels.unitOf(like);
  }

  @Override
  public Optional<String> text() {
    return Optional.of(QuantityFormat.format(value, like));
  }

  @Override
  public void set(String text, EditContext context) throws InputException {
    double typed = QuantityFormat.parse(text, like);
    if (typed < least || typed > most) {
      throw TEXT.refusal(
          "range",
          label,
          QuantityFormat.format(least, like),
          (QuantityFormat.format(most, like) + " " + unit()).strip());
    }
    if (whole && typed != Math.rint(typed)) {
      throw TEXT.refusal("notWhole", label);
    }
    value = typed;
  }
}
