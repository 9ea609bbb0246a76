package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.EditValidator;
import org.kigumi.edit.HouseEdit;

/** One value of one or more objects, as the user sees it. */
public interface FormField {
  /** How it is entered. */
  enum Kind {
    TEXT,
    LINES,
    CHOICE,
    /** A choice, or the name of a file. */
    FILE
  }

  /** The key is what {@link FormField#text} gives and {@link FormField#set} takes. */
  record Choice(String key, String label) {}

  String label();

  default String unit() {
    return "";
  }

  default Kind kind() {
    return Kind.TEXT;
  }

  default List<Choice> choices() {
    return List.of();
  }

  /** Empty where the objects differ. */
  Optional<String> text();

  /** Refuses only what cannot be read. */
  void set(String text, EditContext context) throws InputException;

  /** The objects whose validity it bears on. */
  default List<? extends EObject> targets() {
    return List.of();
  }

  /** One undo step, refused if it would make a target invalid. */
  default HouseEdit edit(String text) {
    return new HouseEdit(
        label(), context -> EditValidator.run(context, targets(), same -> set(text, context)));
  }
}
