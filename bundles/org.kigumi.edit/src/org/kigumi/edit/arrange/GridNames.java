package org.kigumi.edit.arrange;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.model.GridLineX;
import org.kigumi.model.Item;
import org.kigumi.model.Level;

/** Names for grid lines: X1, X2 …, or the carpenter's いろは and 一二三 (番付). */
public final class GridNames {
  private static final List<String> IROHA =
      List.of("いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす".split(""));
  private static final List<String> NUMERALS =
      IntStream.range(1, 100).mapToObj(GridNames::numeral).toList();
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})");

  private GridNames() {}

  /** The name of a line, counted from zero. */
  public static String of(boolean alongX, int index, boolean carpenters) {
    List<String> names = alongX ? IROHA : NUMERALS;
    return carpenters && index < names.size()
        ? names.get(index)
        : (alongX ? "X" : "Y") + (index + 1);
  }

  /** The next name after the last line, or the name of the line before with a letter (又 in 番付). */
  static String between(List<? extends Item> others, Item datum) {
    String letter = datum instanceof Level ? "L" : datum instanceof GridLineX ? "X" : "Y";
    List<? extends Item> before =
        others.stream()
            .filter(other -> DrawingSheet.coordinateOf(other) < DrawingSheet.coordinateOf(datum))
            .sorted(Comparator.comparingDouble(DrawingSheet::coordinateOf))
            .toList();
    if (before.isEmpty()) {
      return letter + (others.isEmpty() ? 1 : 0);
    }
    String last = String.valueOf(before.getLast().getId());
    boolean outermost = before.size() == others.size();
    for (List<String> names : List.of(IROHA, NUMERALS)) {
      if (names.contains(last)) {
        return outermost && !last.equals(names.getLast())
            ? names.get(names.indexOf(last) + 1)
            : "又" + last;
      }
    }
    Matcher numbered = NUMBERED.matcher(last);
    return outermost && numbered.matches()
        ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)
        : last + "a";
  }

  private static String numeral(int number) {
    String digits = "〇一二三四五六七八九";
    return (number >= 20 ? "" + digits.charAt(number / 10) : "")
        + (number >= 10 ? "十" : "")
        + (number % 10 > 0 ? "" + digits.charAt(number % 10) : "");
  }
}
