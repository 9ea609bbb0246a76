package org.kigumi.edit.tool;

import java.util.List;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.form.Field;
import org.kigumi.diagnostics.InputException;

/** A tool that is ready for use, with the options that it lays by. */
public record Draft(List<Field> options, Use use) {
  /** What the tool does with a gesture. */
  @FunctionalInterface
  public interface Use {
    void apply(Joinery joinery, Gesture gesture) throws InputException;
  }
}
