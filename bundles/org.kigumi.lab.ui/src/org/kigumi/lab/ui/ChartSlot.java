package org.kigumi.lab.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.chart.Chart;
import org.kigumi.ui.chart.ChartCanvas;
import org.kigumi.ui.chart.FigureExport;

/** One chart, under a list of those that it could show. It keeps its choice from run to run. */
final class ChartSlot {
  private final Composite root;
  private final Combo list;
  private final ChartCanvas canvas;
  private final int place;
  private Map<String, Chart> charts = Map.of();
  private String chosen = "";

  /**
   * @param place that of the chart which it shows until another is chosen
   */
  ChartSlot(Composite parent, int place) {
    this.place = place;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    list = new Combo(root, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
    canvas = new ChartCanvas(root, time -> {});
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    list.addListener(
        SWT.Selection,
        event -> {
          chosen = List.copyOf(charts.keySet()).get(list.getSelectionIndex());
          canvas.show(this::shown, "");
        });
    FigureExport.addMenu(canvas, this::shown);
  }

  void offer(Map<String, Chart> offered) {
    charts = offered;
    list.setItems(offered.values().stream().map(Chart::title).toArray(String[]::new));
    list.select(
        offered.containsKey(chosen) ? List.copyOf(offered.keySet()).indexOf(chosen) : place);
    list.setEnabled(offered.size() > 1);
    canvas.show(this::shown, "");
    if (!offered.isEmpty() && root.getVisible() != offered.size() > place) {
      root.setVisible(offered.size() > place);
      root.getParent().layout();
    }
  }

  private Optional<Chart> shown() {
    int index = list.getSelectionIndex();
    return index < 0 ? Optional.empty() : charts.values().stream().skip(index).findFirst();
  }
}
