package org.kigumi.checks.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.chart.Chart;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.report.LineTable;
import org.kigumi.checks.report.SaSdCharts;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.io.Messages;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.chart.ChartCanvas;

/** One check: its lines, what it lacks, its formula and its charts. */
final class CheckPane {
  private static final Messages TEXT = Messages.of(CheckPane.class);
  private static final int MOST_ROWS = 12;
  private static final int CHART_HEIGHT = 300;

  private final ScrolledGrid page;
  private final Consumer<CheckLine> onChosen;

  CheckPane(Composite parent, Consumer<CheckLine> onChosen) {
    page = new ScrolledGrid(parent);
    this.onChosen = onChosen;
  }

  static int colourOf(CheckVerdict verdict) {
    return switch (verdict) {
      case PASS -> Colours.GOOD;
      case FAIL -> Colours.ERROR;
      case NOT_CHECKED -> Colours.WARNING;
      case NOT_APPLICABLE, ESTIMATE -> Colours.QUIET;
    };
  }

  static Table table(Composite parent, List<String> titles) {
    Table table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    titles.forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    return table;
  }

  void clear() {
    page.clear();
  }

  void show(Check check, CheckText brief) {
    page.clear();
    if (!check.needs().isEmpty()) {
      line(
          TEXT.get(
              "needs",
              check.needs().stream()
                  .map(LocalisedRemark::words)
                  .collect(Collectors.joining(TEXT.get("and")))),
          Colours.WARNING);
    }
    if (!check.lines().isEmpty()) {
      showLines(check);
    }
    PlainLabels.wrapping(page.body(), check.formulaNow());
    CheckText.cautionsOf(check).forEach(caution -> line(caution, Colours.WARNING));
    CheckText.remediesFor(Stream.of(check)).forEach(remedy -> line(remedy, Colours.QUIET));
    for (Chart chart : SaSdCharts.of(check)) {
      ChartCanvas canvas = new ChartCanvas(page.body(), time -> {});
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, CHART_HEIGHT)
          .applyTo(canvas.control());
      canvas.show(() -> Optional.of(chart), "");
    }
    brief.warnings().forEach(warning -> line(warning, Colours.WARNING));
    line(brief.basis(), Colours.QUIET);
    line(CheckText.footnote(), Colours.QUIET);
    page.reflow();
  }

  /** The failures of a long table come first. */
  private void showLines(Check check) {
    LineTable cells = new LineTable(check);
    Table table = table(page.body(), cells.titles());
    List<CheckLine> lines =
        check.lines().stream()
            .sorted(
                Comparator.comparing(
                    line ->
                        check.lines().size() > MOST_ROWS && line.verdict() != CheckVerdict.FAIL))
            .toList();
    for (CheckLine line : lines) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(cells.cells(line).toArray(String[]::new));
      if (line.verdict() == CheckVerdict.FAIL || line.verdict() == CheckVerdict.NOT_CHECKED) {
        item.setForeground(Colours.of(colourOf(line.verdict())));
      }
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    table.addListener(
        SWT.Selection, event -> onChosen.accept(lines.get(Math.max(0, table.getSelectionIndex()))));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, table.getItemHeight() * (Math.min(MOST_ROWS, lines.size()) + 2))
        .applyTo(table);
  }

  private void line(String text, int colour) {
    PlainLabels.wrapping(page.body(), text).setForeground(Colours.of(colour));
  }
}
