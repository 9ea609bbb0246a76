package org.kigumi.motion.read;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.TextFile;

/**
 * Finds the titles of columns in the lines above them.
 *
 * @param first the line of the first numbers, counted from 0
 */
record TitleRows(RecordText text, RecordCells splitter, int first, int width) {
  private static final int MOST_ROWS = 4;

  /** From the nearest lines with words, as far as they have a cell for each column. */
  List<ColumnTitle> titles() {
    List<List<String>> rows =
        IntStream.iterate(
                first - 1,
                line -> line >= Math.max(0, first - RecordText.HEADER_LINES),
                line -> line - 1)
            .mapToObj(text.lines()::get)
            .takeWhile(line -> !RecordCells.holdsOnlyNumbers(line))
            .filter(line -> line.chars().anyMatch(Character::isLetter))
            .limit(MOST_ROWS)
            .map(this::cells)
            .takeWhile(cells -> cells.size() == width && !isProse(cells))
            .toList();
    return IntStream.range(0, width)
        .mapToObj(
            column ->
                new ColumnTitle(
                    rows.reversed().stream()
                        .map(cells -> TextFile.excerpt(cells.get(column)))
                        .collect(Collectors.joining(" "))
                        .strip()))
        .toList();
  }

  /** Titles of several words may stand further apart, and the time's may be missing. */
  private List<String> cells(String line) {
    List<String> cells = splitter.cells(line);
    List<String> apart = List.of(line.strip().split("\\s{2,}|\t"));
    if (splitter.delimiter() == ' ' && cells.size() != width && apart.size() == width) {
      return apart;
    }
    // Titles may be typed with blanks over numbers that a program parted otherwise.
    List<String> words = new RecordCells(' ', false, OptionalInt.empty()).cells(line);
    if (cells.size() == 1 && width > 1 && words.size() == width && areTitles(words)) {
      return words;
    }
    return cells.size() == width - 1
            && cells.stream().allMatch(cell -> new ColumnTitle(cell).heading().axis().isPresent())
        ? Stream.concat(Stream.of(""), cells.stream()).toList()
        : cells;
  }

  /** A heading such as "JMA Kobe NS" may have as many words as there are columns. */
  private boolean isProse(List<String> cells) {
    return splitter.delimiter() == ' ' && width > 1 && !areTitles(cells);
  }

  private static boolean areTitles(List<String> cells) {
    return cells.stream()
            .map(ColumnTitle::new)
            .filter(title -> title.isTime() || title.namesComponent())
            .count()
        >= 2;
  }
}
