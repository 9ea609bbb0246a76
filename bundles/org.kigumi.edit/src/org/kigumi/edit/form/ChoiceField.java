package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import org.kigumi.edit.EditContext;

/** One of a few choices that belongs to a wizard, and not to the house. */
public final class ChoiceField implements FormField {
  private final String label;
  private final List<Choice> choices;
  private String key;

  public ChoiceField(String label, List<Choice> choices, String key) {
    this.label = label;
    this.choices = choices;
    this.key = key;
  }

  public String key() {
    return key;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Kind kind() {
    return Kind.CHOICE;
  }

  @Override
  public List<Choice> choices() {
    return choices;
  }

  @Override
  public Optional<String> text() {
    return Optional.of(key);
  }

  @Override
  public void set(String text, EditContext context) {
    key = text;
  }
}
