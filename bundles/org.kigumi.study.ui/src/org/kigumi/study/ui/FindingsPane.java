package org.kigumi.study.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.chart.Chart;
import org.kigumi.io.TextReport;
import org.kigumi.study.report.StudyCharts;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.StudyResult;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReportLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.chart.ChartCanvas;

/** What a study found: its account at the left, and one of its charts at the right. */
final class FindingsPane {
  private static final int LEAST_PERCENT = 50;
  private static final int MOST_PERCENT = 70;

  /** For the sash and a scroll bar, in pixels. */
  private static final int GAP = 30;

  private final SashForm sides;
  private final ScrolledGrid account;
  private final Composite right;
  private final Combo choice;
  private final ChartCanvas canvas;
  private List<Chart> charts = List.of();

  FindingsPane(Composite parent) {
    sides = new SashForm(parent, SWT.HORIZONTAL);
    account = new ScrolledGrid(sides, true);
    right = new Composite(sides, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(right);
    choice = new Combo(right, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
    choice.addListener(SWT.Selection, event -> drawChosen());
    canvas = new ChartCanvas(right, time -> {});
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    sides.addListener(SWT.Resize, event -> share());
  }

  Control control() {
    return sides;
  }

  Optional<Chart> chart() {
    return charts.isEmpty()
        ? Optional.empty()
        : Optional.of(charts.get(choice.getSelectionIndex()));
  }

  void tell(String message, int colour) {
    account.clear();
    PlainLabels.wrapping(account.body(), message).setForeground(Colours.of(colour));
    showCharts(List.of());
  }

  void show(StudyResult study, List<String> notes) {
    account.clear();
    List<TextReport.Passage> passages = StudyText.of(study, StudyText.FEW_ROWS).passages();
    PlainLabels.embolden(
        PlainLabels.wrapping(account.body(), passages.getFirst().text().strip()), 1.15);
    StudyText.cautionsOf(study)
        .forEach(
            caution ->
                PlainLabels.wrapping(account.body(), caution)
                    .setForeground(Colours.of(Colours.WARNING)));
    ReportLabels.show(account.body(), passages.subList(1, passages.size()));
    notes.forEach(
        note ->
            PlainLabels.wrapping(account.body(), note).setForeground(Colours.of(Colours.QUIET)));
    showCharts(StudyCharts.of(study));
  }

  private void showCharts(List<Chart> all) {
    charts = all;
    choice.setItems(all.stream().map(Chart::title).toArray(String[]::new));
    choice.select(0);
    choice.setVisible(all.size() > 1);
    ((GridData) choice.getLayoutData()).exclude = all.size() < 2;
    sides.setMaximizedControl(all.isEmpty() ? account.control() : null);
    share();
    right.layout();
    account.reflow();
    drawChosen();
  }

  /** The account gets the width of its tables, within limits that leave room for the chart. */
  private void share() {
    int needed = account.body().computeSize(SWT.DEFAULT, SWT.DEFAULT).x + GAP;
    int percent =
        Math.clamp(100L * needed / Math.max(1, sides.getSize().x), LEAST_PERCENT, MOST_PERCENT);
    sides.setWeights(percent, 100 - percent);
  }

  private void drawChosen() {
    canvas.show(this::chart, "");
  }
}
