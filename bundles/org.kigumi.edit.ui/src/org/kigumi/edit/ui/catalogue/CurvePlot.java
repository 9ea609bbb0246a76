package org.kigumi.edit.ui.catalogue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.swt.SWTGraphics2D;
import org.kigumi.edit.form.SpecificationCurve;

/** Charts of an entry's curves, one above the other. */
final class CurvePlot {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color LINE = new Color(0x1f66b8);
  private static final Color RULING = new Color(0xe2e5ea);

  private final Canvas canvas;
  private List<JFreeChart> charts = List.of();

  CurvePlot(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(
        SWT.Paint,
        event -> {
          SWTGraphics2D graphics = new SWTGraphics2D(event.gc);
          double height = (double) canvas.getSize().y / Math.max(1, charts.size());
          IntStream.range(0, charts.size())
              .forEach(
                  i ->
                      charts
                          .get(i)
                          .draw(
                              graphics,
                              new Rectangle2D.Double(0, i * height, canvas.getSize().x, height)));
          graphics.dispose();
        });
  }

  Control control() {
    return canvas;
  }

  void show(List<SpecificationCurve> plots) {
    charts = plots.stream().map(CurvePlot::chart).toList();
    canvas.redraw();
  }

  private static JFreeChart chart(SpecificationCurve curve) {
    // Unsorted, so that a corner out of order shows as a line that turns back.
    XYSeries series = new XYSeries(curve.force(), false);
    curve.points().forEach(point -> series.add(point.x(), point.y()));
    JFreeChart chart =
        ChartFactory.createXYLineChart(
            null, curve.deformation(), curve.force(), new XYSeriesCollection(series));
    chart.removeLegend();
    XYPlot plot = chart.getXYPlot();
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, true);
    line.setSeriesPaint(0, LINE);
    line.setSeriesStroke(0, new BasicStroke(2));
    plot.setRenderer(line);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinePaint(RULING);
    plot.setRangeGridlinePaint(RULING);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(FONT);
      axis.setTickLabelFont(FONT);
    }
    return chart;
  }
}
