package org.kigumi.checks.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** The lines of a check as cells. Nothing is rounded toward a pass. */
public final class LineTable {
  private static final Messages TEXT = Messages.of(LineTable.class);

  /** Decimals by the end of a value's name; others have two. */
  private static final Map<String, Integer> DECIMALS =
      Map.of(
          "_kn",
          1,
          "_cm",
          0,
          "_cm_m2",
          1,
          "_centre_mm",
          0,
          "radius_mm",
          0,
          "slide_mm",
          0,
          "drift_mm",
          0,
          "sd_mm",
          1,
          "_gal",
          0,
          "_kg",
          0);

  private final List<String> names;
  private final boolean directed;
  private final boolean placed;
  private final boolean judged;
  private final boolean scored;

  public LineTable(Check check) {
    List<CheckLine> lines = check.lines();
    names =
        lines.stream()
            .sorted(Comparator.comparingInt(line -> -line.values().size()))
            .flatMap(line -> line.values().keySet().stream())
            .distinct()
            .filter(name -> !name.equals("band")) // files of 0.1.0 have the official words
            .toList();
    directed = lines.stream().anyMatch(line -> !line.direction().isEmpty());
    placed = lines.stream().anyMatch(line -> !line.place().isEmpty());
    scored = check.leastScored().isPresent();
    judged = lines.stream().anyMatch(line -> line.verdict() != CheckVerdict.ESTIMATE);
  }

  /** Rounded up, and empty where there is none. */
  public static String ratio(@Nullable Double ratio) {
    return ratio == null ? "" : Numbers.fixed(Math.ceil(100 * ratio - 1e-6) / 100, 2);
  }

  /** The storey, direction and place. */
  public static String where(CheckLine line) {
    return Stream.of(
            line.storey(),
            line.direction(),
            line.place().isEmpty() || line.direction().isEmpty()
                ? line.place()
                : "(" + line.place() + ")")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  public List<String> titles() {
    return row(
        TEXT.get("storey"),
        TEXT.get("direction"),
        TEXT.get("place"),
        name -> TEXT.getOr("value." + name, name),
        TEXT.get("ratio"),
        TEXT.get("verdict"));
  }

  public List<String> cells(CheckLine line) {
    return row(
        line.storey(),
        line.direction(),
        line.place(),
        name -> cell(line, name),
        ratio(line.ratio()),
        line.verdict() == CheckVerdict.ESTIMATE ? "" : line.verdict().words());
  }

  /** The verdict comes before the values, where a narrow window still shows it. */
  private List<String> row(
      String storey,
      String direction,
      String place,
      UnaryOperator<String> value,
      String ratio,
      String verdict) {
    return Stream.of(
            List.of(storey),
            directed ? List.of(direction) : List.<String>of(),
            placed ? List.of(place) : List.<String>of(),
            judged ? List.of(verdict) : List.<String>of(),
            judged && !scored ? List.of(ratio) : List.<String>of(),
            names.stream().map(value).toList())
        .flatMap(List::stream)
        .toList();
  }

  static String cell(CheckLine line, String name) {
    double number = line.number(name);
    if (Double.isNaN(number)) {
      String word = String.valueOf(line.values().getOrDefault(name, ""));
      return TEXT.getOr("word." + name + "." + word, word);
    }
    if (name.endsWith("_rad")) {
      return angle(number, name.startsWith("limit"));
    }
    if (name.equals(CheckLine.SCORE)) {
      return Numbers.fixed(Math.floor(100 * number + 1e-6) / 100, 2);
    }
    return Numbers.fixed(
        number,
        DECIMALS.entrySet().stream()
            .filter(each -> name.endsWith(each.getKey()))
            .mapToInt(Map.Entry::getValue)
            .findFirst()
            .orElse(2));
  }

  private static String angle(double radians, boolean limit) {
    return radians < 1e-5
        ? "0"
        : "1/" + Numbers.fixed(limit ? 1 / radians : Math.floor(1 / radians), 0);
  }
}
