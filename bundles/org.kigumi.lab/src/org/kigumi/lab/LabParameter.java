package org.kigumi.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.kigumi.io.Messages;

/**
 * Something that a bench asks for. Its key is its name, after that of its bench unless several
 * share it.
 *
 * @param least in its measure, as is the most
 * @param usual what holds where nothing is given; empty if nothing does
 * @param example what a new form shows, where there is no usual value
 */
public record LabParameter(
    String key,
    Kind kind,
    DisplayUnit measure,
    double least,
    double most,
    List<String> choices,
    String usual,
    String example) {
  private static final Messages TEXT = Messages.of(LabParameter.class);

  /** How it is given. */
  public enum Kind {
    NUMBER,
    WHOLE,
    CHOICE,
    TEXT,
    LINES,
    /** One to a line. */
    FILES,
    /** The id of a joint of a catalogue. */
    JOINT,
    /** The id of any entry that has a spring. */
    ENTRY
  }

  static LabParameter number(String key, DisplayUnit measure, double least, double most) {
    return new LabParameter(key, Kind.NUMBER, measure, least, most, List.of(), "", "");
  }

  static LabParameter length(String key, double least, double most) {
    return number(key, DisplayUnit.MILLIMETRE, least, most);
  }

  static LabParameter whole(String key, int most) {
    return new LabParameter(key, Kind.WHOLE, DisplayUnit.PLAIN, 1, most, List.of(), "", "");
  }

  static LabParameter choice(String key, List<String> choices) {
    return new LabParameter(key, Kind.CHOICE, DisplayUnit.PLAIN, 0, 0, choices, "", "");
  }

  static LabParameter choice(String key, Enum<?>[] choices) {
    return choice(key, Arrays.stream(choices).map(LabParameter::wordOf).toList());
  }

  static LabParameter of(String key, Kind kind) {
    return new LabParameter(key, kind, DisplayUnit.PLAIN, 0, 0, List.of(), "", "");
  }

  static String wordOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  LabParameter usually(String value) {
    return new LabParameter(key, kind, measure, least, most, choices, value, value);
  }

  LabParameter suchAs(String value) {
    return new LabParameter(key, kind, measure, least, most, choices, "", value);
  }

  /** As its option is spelt. */
  public String name() {
    return key.substring(key.indexOf('.') + 1);
  }

  public String label() {
    return TEXT.get("label." + key);
  }

  /** Its label, where that says all. */
  public String help() {
    return TEXT.getOr("help." + key, label());
  }

  public String labelOf(String choice) {
    return TEXT.getOr("choice." + name() + "." + choice, choice);
  }
}
