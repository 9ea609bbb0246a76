package org.kigumi.edit.form;

import java.util.Optional;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;

/** A text that belongs to a dialog, which reads it when it needs it. */
public final class TextField implements FormField {
  private final String label;
  private final String unit;
  private final Kind kind;
  private String words;

  public TextField(String label, String unit, String words) {
    this(label, unit, words, Kind.TEXT);
  }

  private TextField(String label, String unit, String words, Kind kind) {
    this.label = label;
    this.unit = unit;
    this.words = words;
    this.kind = kind;
  }

  /** The name of a file, which the user browses for. */
  public static TextField file(String label) {
    return new TextField(label, "", "", Kind.FILE);
  }

  public static TextField lines(String label, String words) {
    return new TextField(label, "", words, Kind.LINES);
  }

  public String words() {
    return words.strip();
  }

  public double number() throws InputException {
    return NumberStyle.UNSHOWN
        .parseRatio(words)
        .orElseThrow(() -> Messages.of(TextField.class).refusal("words.notNumber", label));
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
  public void set(String text, EditContext context) {
    words = text;
  }
}
