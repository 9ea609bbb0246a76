package org.kigumi.cad.step;

/** The values that are not a {@link Double}, a {@link String} or a {@link java.util.List}. */
public sealed interface StepToken {
  StepToken UNSET = new Word("");

  record Reference(long id) implements StepToken {}

  /** Such as {@code .ELEMENT.}, without its dots. */
  record Word(String text) implements StepToken {}

  /** Such as {@code IFCLABEL('a')}. */
  record Typed(String type, Object value) implements StepToken {}
}
