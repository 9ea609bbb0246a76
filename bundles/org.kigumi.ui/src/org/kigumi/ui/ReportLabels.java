package org.kigumi.ui;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;

/** Lays out the passages of a brief as labels. */
public final class ReportLabels {
  private ReportLabels() {}

  /** In a parent of one column. Gaps are left out. */
  public static void show(Composite parent, List<TextReport.Passage> passages) {
    for (TextReport.Passage passage : passages) {
      if (passage instanceof TextTable table) {
        showTable(parent, table.rows());
      } else if (passage instanceof TextReport.Heading heading) {
        PlainLabels.embolden(PlainLabels.wrapping(parent, heading.words()), 1);
      } else if (!passage.text().isBlank()) {
        PlainLabels.wrapping(parent, passage.text().strip());
      }
    }
  }

  private static void showTable(Composite parent, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    Composite grid = new Composite(parent, SWT.NONE);
    int columns = rows.stream().mapToInt(List::size).max().orElse(1);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(12, 0)
        .spacing(22, 1)
        .applyTo(grid);
    rows.forEach(
        row ->
            IntStream.range(0, columns)
                .forEach(i -> PlainLabels.plain(grid, i < row.size() ? row.get(i) : "")));
  }
}
