package org.kigumi.checks.result;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/**
 * A sentence that can be said again in another language.
 *
 * @param about what fills its blanks
 * @param text as it was first said
 * @noinstantiate It may gain components.
 */
public record LocalisedRemark(String id, List<String> about, String text) {
  private static final Messages TEXT = Messages.of(LocalisedRemark.class);
  private static final int MOST_NAMED = 8;

  public static LocalisedRemark of(String id, Object... about) {
    List<String> words = Arrays.stream(about).map(LocalisedRemark::word).toList();
    return new LocalisedRemark(id, words, TEXT.get(id, words.toArray()));
  }

  /** Something that a check lacks. */
  public static LocalisedRemark need(String what, Object... about) {
    return of("need." + what, about);
  }

  public String words() {
    return TEXT.bundle().containsKey(id) ? TEXT.get(id, about.toArray()) : text;
  }

  /** How to meet a need. */
  public String remedy() {
    return TEXT.getOr(id + ".remedy", "");
  }

  private static String word(Object value) {
    return switch (value) {
      case Double number -> Numbers.brief(Numbers.rounded(number, 4));
      case Collection<?> names ->
          names.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
              + (names.size() > MOST_NAMED ? ", …" : "");
      default -> value.toString();
    };
  }
}
