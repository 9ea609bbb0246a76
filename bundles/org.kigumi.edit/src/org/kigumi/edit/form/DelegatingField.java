package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;

/** A field that shows another's value under its own label, and sets it in its own way. */
public record DelegatingField(FormField shown, String label, Setter setter) implements FormField {
  /** As {@link FormField#set}. */
  @FunctionalInterface
  public interface Setter {
    void set(String text, EditContext context) throws InputException;
  }

  /** Sets several fields to one value. */
  public static FormField all(String label, FormField... fields) {
    return new DelegatingField(
        fields[0],
        label,
        (text, context) -> {
          for (FormField field : fields) {
            field.set(text, context);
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
  public void set(String text, EditContext context) throws InputException {
    setter.set(text, context);
  }
}
