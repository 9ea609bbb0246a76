package org.kigumi.edit.tool;

import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.form.FormField;

/** A tool that is ready for use, with the options that it lays by. */
public record ConfiguredTool(List<FormField> options, Use use) {
  /** What the tool does with a gesture. */
  @FunctionalInterface
  public interface Use {
    void apply(MemberInsertion joinery, DragGesture gesture) throws InputException;
  }
}
