package org.kigumi.motion.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.NumberStyle;

/**
 * Takes out columns that hold no numbers at all, such as remarks and dates, and turns times of day
 * into seconds.
 */
record TextColumns(RecordText rest, List<Integer> dropped) {
  /** Nothing, words, a date or a time of day; but not a number with something stuck to it. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("\"?(|[^-+.\\d\"].*|\\d{1,4}[-/:]\\d\\d?[-/:].*)\"?");

  /** With no fraction of a second, it cannot tell one sample from the next. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:[-/\\d]{6,10}[ T])?(\\d\\d?):(\\d\\d):(\\d\\d(\\.\\d{1,9})?)");

  private static final int LEAST_LINES = 20;

  /** Judged by the later half of the lines, and confirmed by each line that has numbers. */
  static TextColumns of(RecordText text) {
    List<String> lines = text.lines();
    String middle = lines.get(lines.size() / 2);
    Optional<String> delimiter = Stream.of(";", "\t", ",").filter(middle::contains).findFirst();
    if (lines.size() < LEAST_LINES
        || delimiter.isEmpty()
        || middle.chars().filter(c -> c == '"').count() > 0) {
      return new TextColumns(text, List.of());
    }
    Pattern split = Pattern.compile(delimiter.get());
    String[] sample = split.split(middle);
    List<String> bare =
        lines.stream()
            .map(
                line ->
                    withoutNotes(split.split(line), sample.length, delimiter.get()).orElse(line))
            .toList();
    if (!bare.equals(lines)) {
      return of(new RecordText(bare, text.endsOpen()));
    }
    int[] numeric =
        IntStream.range(0, sample.length)
            .filter(i -> NumberStyle.looksNumeric(sample[i]))
            .toArray();
    Set<Integer> idle =
        IntStream.concat(
                IntStream.range(0, sample.length)
                    .filter(i -> NO_NUMBER.matcher(sample[i].strip()).matches()),
                titledBlanks(lines, split, sample.length))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    for (int line = 0; line < lines.size() && numeric.length > 0 && !idle.isEmpty(); line++) {
      String[] cells = split.split(lines.get(line));
      if (cells.length > numeric[0] && NumberStyle.looksNumeric(cells[numeric[0]])) {
        idle.removeIf(
            column -> column < cells.length && !NO_NUMBER.matcher(cells[column].strip()).matches());
      }
    }
    if (numeric.length == 0 || idle.isEmpty()) {
      return new TextColumns(text, List.of());
    }
    // The middle line itself may fall on a whole second.
    String[] next = split.split(lines.get(lines.size() / 2 + 1));
    idle.removeIf(column -> isFineClock(sample, column) || isFineClock(next, column));
    List<String> kept =
        lines.stream()
            .map(line -> without(idle, split.split(line, -1), sample.length, delimiter.get()))
            .toList();
    return new TextColumns(new RecordText(kept, text.endsOpen()), List.copyOf(idle));
  }

  /** The columns past the last number that have a title, and an empty cell under it. */
  private static IntStream titledBlanks(List<String> lines, Pattern split, int width) {
    for (int line = 1; line < Math.min(lines.size(), RecordText.HEADER_LINES); line++) {
      String numbers = lines.get(line);
      if (RecordCells.holdsOnlyNumbers(numbers) && split.split(numbers).length == width) {
        int titles = split.split(lines.get(line - 1)).length;
        return IntStream.range(width, titles <= split.split(numbers, -1).length ? titles : width);
      }
    }
    return IntStream.empty();
  }

  /** What stands beyond an empty cell to the right of the numbers is a note. */
  private static Optional<String> withoutNotes(String[] cells, int width, String delimiter) {
    return width > 0
            && cells.length > width + 1
            && cells[width].isBlank()
            && NumberStyle.looksNumeric(cells[0])
        ? Optional.of(String.join(delimiter, Arrays.copyOf(cells, width)))
        : Optional.empty();
  }

  private static boolean isFineClock(String[] cells, int column) {
    Matcher clock = CLOCK.matcher(column < cells.length ? cells[column].strip() : "");
    return clock.matches() && clock.group(4) != null;
  }

  private static String inSeconds(String cell) {
    Matcher clock = CLOCK.matcher(cell.strip());
    return clock.matches()
        ? new BigDecimal(clock.group(3))
            .add(
                BigDecimal.valueOf(
                    3600L * Integer.parseInt(clock.group(1))
                        + 60L * Integer.parseInt(clock.group(2))))
            .toPlainString()
        : cell;
  }

  /** A line of the header has fewer cells, or only its first, and stays whole. */
  private static String without(Set<Integer> idle, String[] cells, int width, String delimiter) {
    boolean header =
        cells.length < width - 1
            || Arrays.stream(cells).skip(1).allMatch(String::isBlank)
            || ColumnHeader.isLabel(cells[0]);
    return IntStream.range(0, cells.length)
        .filter(column -> header || !idle.contains(column))
        .mapToObj(column -> header ? cells[column] : inSeconds(cells[column]))
        .collect(Collectors.joining(delimiter));
  }
}
