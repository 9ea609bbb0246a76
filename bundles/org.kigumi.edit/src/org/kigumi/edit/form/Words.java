package org.kigumi.edit.form;

import java.util.Optional;
import org.kigumi.edit.Workshop;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;

/** A text that belongs to a dialog, which reads it when it needs it. */
public final class Words implements Field {
  private final String label;
  private final String unit;
  private final Kind kind;
  private String words;

  public Words(String label, String unit, String words) {
    this(label, unit, words, Kind.TEXT);
  }

  private Words(String label, String unit, String words, Kind kind) {
    this.label = label;
    this.unit = unit;
    this.words = words;
    this.kind = kind;
  }

  /** The name of a file, which the user browses for. */
  public static Words file(String label) {
    return new Words(label, "", "", Kind.FILE);
  }

  public static Words lines(String label, String words) {
    return new Words(label, "", words, Kind.LINES);
  }

  public String words() {
    return words.strip();
  }

  public double number() throws InputException {
    return NumberStyle.UNSHOWN
        .parseRatio(words)
        .orElseThrow(() -> Messages.of(Words.class).refusal("words.notNumber", label));
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Optional<String> text() {
    return Optional.of(words);
  }

  @Override
  public void set(String text, Workshop shop) {
    words = text;
  }
}
