package org.kigumi.cad.step;

/** The values that are not a {@link Double}, a {@link String} or a {@link java.util.List}. */
public sealed interface Token {
  Token UNSET = new Word("");

  record Reference(long id) implements Token {}

  /** Such as {@code .ELEMENT.}, without its dots. */
  record Word(String text) implements Token {}

  /** Such as {@code IFCLABEL('a')}. */
  record Typed(String type, Object value) implements Token {}
}
