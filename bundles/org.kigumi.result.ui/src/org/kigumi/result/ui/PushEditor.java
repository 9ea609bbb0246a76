package org.kigumi.result.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.kigumi.chart.Chart;
import org.kigumi.report.chart.PushChart;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.chart.ChartCanvas;
import org.kigumi.ui.chart.FigureExport;
import org.kigumi.ui.file.PushInput;
import org.kigumi.ui.file.RecentFiles;

/** The tab of a pushover's curves. */
public final class PushEditor extends ReadOnlyEditor {
  private Optional<ChartCanvas> canvas = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ToolBar bar = new ToolBar(parent, SWT.FLAT);
    Chart chart = PushChart.of(((PushInput) getEditorInput()).result());
    ChartCanvas made = new ChartCanvas(parent, time -> {});
    made.show(() -> Optional.of(chart), "");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(made.control());
    FigureExport.addTo(bar, menu -> FigureExport.fill(menu, chart, RecentFiles.lastFolder()));
    canvas = Optional.of(made);
  }

  @Override
  public void setFocus() {
    canvas.ifPresent(each -> each.control().setFocus());
  }
}
