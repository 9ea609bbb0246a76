package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.edit.Workshop;
import org.kigumi.diagnostics.InputException;

/** A field that shows another's value under its own label, and sets it in its own way. */
public record Relay(Field shown, String label, Setter setter) implements Field {
  /** As {@link Field#set}. */
  @FunctionalInterface
  public interface Setter {
    void set(String text, Workshop shop) throws InputException;
  }

  /** Sets several fields to one value. */
  public static Field all(String label, Field... fields) {
    return new Relay(
        fields[0],
        label,
        (text, shop) -> {
          for (Field field : fields) {
            field.set(text, shop);
          }
        });
  }

  @Override
  public String unit() {
    return shown.unit();
  }

  @Override
  public Kind kind() {
    return shown.kind();
  }

  @Override
  public List<Choice> choices() {
    return shown.choices();
  }

  @Override
  public Optional<String> text() {
    return shown.text();
  }

  @Override
  public List<? extends EObject> targets() {
    return shown.targets();
  }

  @Override
  public void set(String text, Workshop shop) throws InputException {
    setter.set(text, shop);
  }
}
