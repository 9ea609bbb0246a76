package org.kigumi.verification;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;

/**
 * A file of tests/data/surveys, whose README gives the format. Lengths are in mm.
 *
 * @param rows of a house table, which are added as they are
 */
record Survey(Map<String, List<String>> facts, List<Storey> storeys, List<String> rows) {
  record Point(int x, int y) {
    @Override
    public String toString() {
      return x + "," + y;
    }
  }

  /** Part of a line of the plan. */
  record Stretch(boolean alongX, int line, int from, int to, char kind) {
    Point at(int along) {
      return alongX ? new Point(along, line) : new Point(line, along);
    }

    Stream<Point> ends() {
      return Stream.of(at(from), at(to));
    }

    int length() {
      return to - from;
    }

    boolean isWall() {
      return kind != 'D' && kind != 'N';
    }

    /** Between its ends. */
    boolean passes(Point point) {
      return at(along(point)).equals(point) && along(point) > from && along(point) < to;
    }

    List<Stretch> cutAt(Stream<Point> points) {
      int[] cuts =
          Stream.concat(ends(), points.filter(this::passes))
              .mapToInt(this::along)
              .distinct()
              .sorted()
              .toArray();
      return IntStream.range(1, cuts.length).mapToObj(i -> between(cuts[i - 1], cuts[i])).toList();
    }

    /** Each way, to the nearest of some lines that cross its own. */
    Stretch extendedTo(List<Stretch> lines) {
      TreeSet<Integer> crossing =
          lines.stream()
              .filter(other -> other.alongX != alongX && other.from <= line && line <= other.to)
              .map(Stretch::line)
              .collect(Collectors.toCollection(TreeSet::new));
      return between(crossing.floor(from), crossing.ceiling(to));
    }

    /** Those that touch on one line become one. */
    static List<Stretch> merged(List<Stretch> all) {
      List<Stretch> runs = new ArrayList<>();
      for (Stretch next :
          all.stream()
              .sorted(
                  Comparator.comparing(Stretch::alongX)
                      .thenComparing(Stretch::line)
                      .thenComparing(Stretch::from))
              .toList()) {
        Stretch last = runs.isEmpty() ? null : runs.getLast();
        boolean goesOn =
            last != null
                && last.alongX == next.alongX
                && last.line == next.line
                && next.from <= last.to;
        runs.add(goesOn ? runs.removeLast().between(last.from, Math.max(last.to, next.to)) : next);
      }
      return runs;
    }

    private int along(Point point) {
      return alongX ? point.x : point.y;
    }

    private Stretch between(int start, int end) {
      return new Stretch(alongX, line, start, end, kind);
    }
  }

  /**
   * @param plan the rectangles that make it up, each as x, y, x, y
   */
  record Storey(List<int[]> plan, List<Stretch> stretches) {
    List<Stretch> edges() {
      return plan.stream()
          .flatMap(
              part ->
                  Stream.of(
                      new Stretch(true, part[1], part[0], part[2], 'D'),
                      new Stretch(true, part[3], part[0], part[2], 'D'),
                      new Stretch(false, part[0], part[1], part[3], 'D'),
                      new Stretch(false, part[2], part[1], part[3], 'D')))
          .toList();
    }

    boolean isOuter(Stretch bay) {
      return quadrantsInside(bay.at((bay.from + bay.to) / 2)) < 4;
    }

    /** An outward one. */
    boolean isCorner(Point point) {
      return quadrantsInside(point) == 1;
    }

    boolean isPastMiddle(Stretch bay) {
      int axis = bay.alongX ? 0 : 1;
      IntSummaryStatistics extent =
          plan.stream()
              .flatMapToInt(part -> IntStream.of(part[axis], part[axis + 2]))
              .summaryStatistics();
      return bay.from + bay.to > extent.getMin() + extent.getMax();
    }

    private long quadrantsInside(Point point) {
      return IntStream.range(0, 4)
          .filter(i -> covers(point.x + i % 2 - 0.5, point.y + i / 2 - 0.5))
          .count();
    }

    private boolean covers(double x, double y) {
      return plan.stream()
          .anyMatch(part -> part[0] < x && x < part[2] && part[1] < y && y < part[3]);
    }
  }

  static Survey read(String name, String... moreLines) throws IOException {
    Survey survey = new Survey(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    survey.include(name);
    for (String line : moreLines) {
      survey.take(line);
    }
    return survey;
  }

  List<String> words(String fact) {
    return facts.get(fact);
  }

  String word(String fact) {
    return String.join(" ", words(fact));
  }

  boolean has(String fact) {
    return facts.containsKey(fact);
  }

  int level(int index) {
    return Integer.parseInt(words("levels").get(index));
  }

  private void include(String name) throws IOException {
    for (String line : Files.readAllLines(Checkout.data("surveys/" + name + ".txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        take(line);
      }
    }
  }

  private void take(String line) throws IOException {
    List<String> words = List.of(line.split(" +"));
    List<String> rest = words.subList(1, words.size());
    switch (words.getFirst()) {
      case "like" -> include(rest.getFirst());
      case "row" -> rows.add(String.join(" ", rest));
      case "storey" -> storeys.add(new Storey(new ArrayList<>(), new ArrayList<>()));
      case "plan" -> storeys.getLast().plan().add(rest.stream().mapToInt(this::length).toArray());
      case "x", "y" -> {
        for (int i = 2; i < rest.size(); i += 2) {
          if (!rest.get(i).equals("-")) {
            storeys
                .getLast()
                .stretches()
                .add(
                    new Stretch(
                        line.startsWith("y"),
                        length(rest.getFirst()),
                        length(rest.get(i - 1)),
                        length(rest.get(i + 1)),
                        rest.get(i).charAt(0)));
          }
        }
      }
      default -> facts.put(words.getFirst(), rest);
    }
  }

  private int length(String word) {
    return (int) Math.round(Double.parseDouble(word) * Double.parseDouble(word("unit")));
  }
}
