package org.kigumi.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines cells up in columns, counting a Japanese letter as two places wide. */
public final class TextTable implements TextReport.Passage {
  private final List<List<String>> rows = new ArrayList<>();

  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  @Override
  public String text() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], width(row.get(i)))));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      String line =
          IntStream.range(0, row.size())
              .mapToObj(i -> "  " + row.get(i) + " ".repeat(widths[i] - width(row.get(i))))
              .collect(Collectors.joining());
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePoints()
        .map(letter -> letter >= '⺀' && (letter < '｡' || letter > 'ﾟ') ? 2 : 1)
        .sum();
  }
}
