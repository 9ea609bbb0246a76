package org.kigumi.edit.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.edit.Workshop;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.Names;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** A number that belongs to a tool or a wizard, and not to the house. */
public final class Amount implements Field {
  private static final Messages TEXT = Messages.of(Amount.class);

  private final String label;
  private final EAttribute like;
  private final double least;
  private final double most;
  private double value;
  private boolean whole;

  private Amount(String label, EAttribute like, double value, double least, double most) {
    this.label = label;
    this.like = like;
    this.value = value;
    this.least = least;
    this.most = most;
  }

  /** In m, and shown in mm. */
  public static Amount length(String label, double value, double least, double most) {
    return new Amount(label, Literals.POSITION__DX, value, least, most);
  }

  public static Amount ratio(String label, double value, double least, double most) {
    return new Amount(label, Literals.SHOCK__SCALE, value, least, most);
  }

  public static Amount count(String label, int value, int most) {
    Amount count = ratio(label, value, 1, most);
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
    return Names.unitOf(like);
  }

  @Override
  public Optional<String> text() {
    return Optional.of(Typed.format(value, like));
  }

  @Override
  public void set(String text, Workshop shop) throws InputException {
    double typed = Typed.parse(text, like);
    if (typed < least || typed > most) {
      throw TEXT.refusal(
          "range",
          label,
          Typed.format(least, like),
          (Typed.format(most, like) + " " + unit()).strip());
    }
    if (whole && typed != Math.rint(typed)) {
      throw TEXT.refusal("notWhole", label);
    }
    value = typed;
  }
}
