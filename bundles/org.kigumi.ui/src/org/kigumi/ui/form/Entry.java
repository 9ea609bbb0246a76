package org.kigumi.ui.form;

import java.nio.file.Path;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.form.Field;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.diagnostics.InputException;

/** Where the values of a form go. */
public interface Entry {
  void enter(Field field, String text) throws InputException;

  /**
   * Each keystroke goes straight to a field that is no part of the house, however invalid that
   * leaves it.
   */
  static Entry live(House house) {
    return live(house, () -> {});
  }

  /** The same for fields that need no house, telling of each change. */
  static Entry watched(Runnable onChange) {
    return live(KigumiFactory.eINSTANCE.createHouse(), onChange);
  }

  private static Entry live(House house, Runnable onChange) {
    return new Entry() {
      @Override
      public void enter(Field field, String text) throws InputException {
        field.set(text, new Workshop(house));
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
  default void enterFile(Field field, Path file) throws InputException {
    enter(field, file.toString());
  }
}
