package org.kigumi.ui.form;

import java.nio.file.Path;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.form.FormField;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;

/** Where the values of a form go. */
public interface FormTarget {
  void enter(FormField field, String text) throws InputException;

  /**
   * Each keystroke goes straight to a field that is no part of the house, however invalid that
   * leaves it.
   */
  static FormTarget live(House house) {
    return live(house, () -> {});
  }

  /** The same for fields that need no house, telling of each change. */
  static FormTarget watched(Runnable onChange) {
    return live(KigumiFactory.eINSTANCE.createHouse(), onChange);
  }

  private static FormTarget live(House house, Runnable onChange) {
    return new FormTarget() {
      @Override
      public void enter(FormField field, String text) throws InputException {
        field.set(text, new EditContext(house));
        onChange.run();
      }

      @Override
      public boolean isLive() {
        return true;
      }
    };
  }

  /** Whether each keystroke is entered, and not only Return or leaving the field. */
  default boolean isLive() {
    return false;
  }

  /** Enters a file that the user has browsed for. */
  default void enterFile(FormField field, Path file) throws InputException {
    enter(field, file.toString());
  }
}
