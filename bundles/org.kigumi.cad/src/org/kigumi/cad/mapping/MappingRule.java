package org.kigumi.cad.mapping;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.kigumi.io.Messages;

/**
 * One row of a mapping table.
 *
 * @param text what a name must hold, as a whole word where it is in Latin letters; a * at either
 *     end lets the word go on
 * @param target a role or catalogue id, several ids joined by +, or {@link #NOTHING}
 */
public record MappingRule(Kind kind, String text, String target) {
  /** What matches it is left out. */
  public static final String NOTHING = "-";

  /** What a name is the name of. */
  public enum Kind {
    /** The text is the id of a {@link DefaultSpecification}. */
    USUAL,
    ROLE,
    TIMBER,
    WALL,
    BRACE,
    FLOOR,
    ROOF,
    JOINT;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return Messages.of(MappingRule.class).get("kind." + id());
    }
  }

  /** A timber must be of something, and a house must weigh. */
  public boolean mayBeNothing() {
    return kind == Kind.USUAL
        ? DefaultSpecification.withId(text)
            .filter(
                Set.of(
                        DefaultSpecification.WALL,
                        DefaultSpecification.FLOOR,
                        DefaultSpecification.ROOF_PLANE)
                    ::contains)
            .isPresent()
        : kind != Kind.TIMBER;
  }

  /** Whether it is for the same text. */
  public boolean isRivalOf(MappingRule other) {
    return kind == other.kind && plain(text).equals(plain(other.text));
  }

  /** Full-width and half-width letters, and capitals, make no difference. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('×', 'x')
        .strip();
  }

  /** Of a plain text and a plain name. */
  static boolean matches(String text, String name) {
    String word = text.substring(text.startsWith("*") ? 1 : 0).replaceFirst("\\*$", "");
    for (int at = name.indexOf(word); at >= 0 && !word.isEmpty(); at = name.indexOf(word, at + 1)) {
      if (isClass(text)
          ? standsAlone(name, at)
          : (text.startsWith("*") || isBreak(name, at))
              && (text.endsWith("*") || isBreak(name, at + word.length()))) {
        return true;
      }
    }
    return word.isEmpty();
  }

  /** Whether it has a size, a grade or a class, which tells more than a kind does. */
  boolean isExact() {
    return isClass(text) || text.chars().anyMatch(Character::isDigit);
  }

  /** One kana, as in (と). */
  private static boolean isClass(String text) {
    return text.matches("\\p{IsHiragana}");
  }

  /** With a number, as in り-3, it is a place on the builder's grid (番付). */
  private static boolean standsAlone(String name, int at) {
    return !name.substring(0, at).matches(".*(\\p{L}|\\d[-−ー・]?)")
        && !name.substring(at + 1).matches("(\\p{L}|[-−ー・]?\\d).*");
  }

  private static boolean isBreak(String name, int at) {
    if (at == 0 || at == name.length()) {
      return true;
    }
    char before = name.charAt(at - 1);
    char after = name.charAt(at);
    return !(isLatin(before) && isLatin(after)
        || Character.isDigit(before) && Character.isDigit(after));
  }

  private static boolean isLatin(char letter) {
    return Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN;
  }
}
