package org.kigumi.lab.ui;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.lab.LabResult;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReportLabels;
import org.kigumi.ui.ScrolledGrid;

/** Two of an outcome's charts, over its warnings and tables. */
final class OutcomePane {
  private static final Messages TEXT = Messages.of(OutcomePane.class);

  /** Thousands of cells would take seconds to lay out. */
  private static final int MOST_ROWS = 65;

  private final SashForm root;
  private final ScrolledGrid words;
  private final List<ChartSlot> slots;

  OutcomePane(Composite parent) {
    root = new SashForm(parent, SWT.VERTICAL);
    SashForm pair = new SashForm(root, SWT.HORIZONTAL);
    slots = List.of(new ChartSlot(pair, 0), new ChartSlot(pair, 1));
    words = new ScrolledGrid(root, true);
    ((GridLayout) words.body().getLayout()).verticalSpacing = 3;
  }

  void show(LabResult outcome) {
    words.clear();
    List<TextReport.Passage> passages = outcome.brief().passages();
    PlainLabels.embolden(
        PlainLabels.wrapping(words.body(), passages.getFirst().text().strip()), 1.1);
    outcome.warnings().forEach(warning -> line(warning, Colours.WARNING));
    for (TextReport.Passage passage : passages.subList(1, passages.size())) {
      if (passage instanceof TextTable table) {
        showTable(table);
      } else {
        ReportLabels.show(words.body(), List.of(passage));
      }
    }
    words.reflow();
    slots.forEach(slot -> slot.offer(outcome.charts()));
  }

  /** Shows words in place of an outcome. */
  void tell(String text, int colour) {
    words.clear();
    line(text, colour);
    words.reflow();
    slots.forEach(slot -> slot.offer(Map.of()));
  }

  void tellWorking() {
    tell(TEXT.get("working"), Colours.QUIET);
  }

  private void showTable(TextTable table) {
    TextTable shown = new TextTable();
    table.rows().stream().limit(MOST_ROWS).forEach(row -> shown.add(row.toArray(String[]::new)));
    ReportLabels.show(words.body(), List.of(shown));
    if (table.rows().size() > MOST_ROWS) {
      line(TEXT.get("more", table.rows().size() - MOST_ROWS), Colours.QUIET);
    }
  }

  private void line(String text, int colour) {
    PlainLabels.wrapping(words.body(), text).setForeground(Colours.of(colour));
  }
}
