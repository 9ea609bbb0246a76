package org.kigumi.edit;

import org.kigumi.diagnostics.InputException;

/**
 * Something that a user does to a house.
 *
 * @param label as it follows "Undo"
 */
public record HouseEdit(String label, Action action) {
  /** It may refuse half way: what it has done by then is taken back. */
  @FunctionalInterface
  public interface Action {
    void apply(EditContext context) throws InputException;
  }
}
