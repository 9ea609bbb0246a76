package org.kigumi.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.kigumi.geometry.PlanePoint;

/** Draws a chart with JFreeChart. */
record ChartPainter(Chart chart) {
  /** Okabe and Ito's, which stay apart without red or green sight. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xe69f00, 0x555555, 0x8a6d3b);

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color RULING = new Color(0xe2e5ea);
  private static final Color SHADE = new Color(0xcfe4f2);
  private static final Dimension IN_A_PAGE = new Dimension(520, 330);

  private static final double ROOM_FOR_LABELS = 1.12;

  /** A longer history is thinned to about this many points, keeping its peaks. */
  private static final int MOST_POINTS = 2400;

  ReportFigure.Painted paint(int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * zoom),
            (int) Math.ceil(height * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    JFreeChart drawn = build(width, height);
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    drawn.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    if (!(drawn.getPlot() instanceof XYPlot plot)) {
      return new ReportFigure.Painted(image, time -> List.of(), Optional.empty());
    }
    Rectangle2D area = info.getPlotInfo().getDataArea();
    DoubleUnaryOperator column =
        x ->
            Math.min(
                area.getMaxX(), plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM));
    if (chart.shape() == Chart.Shape.HISTORY) {
      return new ReportFigure.Painted(
          image,
          time ->
              List.of(
                  new PlanePoint(column.applyAsDouble(time), area.getMinY()),
                  new PlanePoint(column.applyAsDouble(time), area.getMaxY())),
          Optional.of(at -> plot.getDomainAxis().java2DToValue(at, area, RectangleEdge.BOTTOM)));
    }
    return new ReportFigure.Painted(
        image,
        time ->
            chart.series().stream()
                .flatMap(series -> series.at(time).stream())
                .map(
                    point ->
                        new PlanePoint(
                            column.applyAsDouble(point.x()),
                            plot.getRangeAxis().valueToJava2D(point.y(), area, RectangleEdge.LEFT)))
                .toList(),
        Optional.empty());
  }

  String svg() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setPrecision(1);
      context.setComment(null);
      // Several charts share a page, and so its ids.
      context.setIDGenerator(
          new org.apache.batik.svggen.SVGIDGenerator() {
            @Override
            @NonNullByDefault({})
            public String generateID(String prefix) {
              return super.generateID(prefix) + "-" + Integer.toHexString(chart.title().hashCode());
            }
          });
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      build(IN_A_PAGE.width, IN_A_PAGE.height)
          .draw(graphics, new Rectangle2D.Double(0, 0, IN_A_PAGE.width, IN_A_PAGE.height));
      org.w3c.dom.Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + IN_A_PAGE.width + " " + IN_A_PAGE.height);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      return text.toString()
          .substring(text.toString().indexOf("<svg"))
          .replace("'Dialog'", "sans-serif")
          .replace("'SansSerif'", "sans-serif");
    } catch (IOException | ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** A track has one scale both ways, so it is drawn once to find the room that its axes leave. */
  private JFreeChart build(int width, int height) {
    JFreeChart guess = build((double) width / height);
    if (chart.shape() != Chart.Shape.TRACK) {
      return guess;
    }
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    guess.createBufferedImage(width, height, info);
    Rectangle2D area = info.getPlotInfo().getDataArea();
    return area.isEmpty() ? guess : build(area.getWidth() / area.getHeight());
  }

  private JFreeChart build(double aspect) {
    JFreeChart built =
        new JFreeChart(
            chart.title(),
            FONT.deriveFont(Font.BOLD, 13f),
            chart.shape() == Chart.Shape.BARS ? bars() : lines(aspect),
            true);
    built.setBackgroundPaint(Color.WHITE);
    built.getLegend().setItemFont(FONT);
    built.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    built.setPadding(new RectangleInsets(4, 0, 2, 8));
    return built;
  }

  private Plot lines(double aspect) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    for (Chart.Series series : chart.series()) {
      dress(renderer, data.getSeriesCount(), series);
      int[] kept = kept(series);
      data.addSeries(
          series.name(),
          new double[][] {
            Arrays.stream(kept).mapToDouble(i -> series.x()[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> series.y()[i]).toArray()
          });
    }
    XYPlot plot =
        new XYPlot(
            data,
            chart.shape() == Chart.Shape.SPECTRUM
                ? lettered(new DecadeAxis(chart.across()))
                : axis(chart.across()),
            axis(chart.upward()),
            renderer);
    plot.setDomainGridlinePaint(RULING);
    plot.setRangeGridlinePaint(RULING);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.getRangeAxis().setInverted(chart.shape() == Chart.Shape.PROFILE);
    if (chart.shape() == Chart.Shape.HISTORY || chart.shape() == Chart.Shape.SPECTRUM) {
      plot.getDomainAxis().setLowerMargin(0);
      plot.getDomainAxis().setUpperMargin(0);
    } else if (chart.shape() == Chart.Shape.SWEEP) {
      ((NumberAxis) plot.getDomainAxis()).setAutoRangeIncludesZero(false);
    } else if (chart.shape() == Chart.Shape.TRACK) {
      double tall =
          ROOM_FOR_LABELS
              * Math.max(
                  plot.getRangeAxis().getRange().getLength(),
                  plot.getDomainAxis().getRange().getLength() / aspect);
      plot.getDomainAxis()
          .setRangeAboutValue(plot.getDomainAxis().getRange().getCentralValue(), tall * aspect);
      plot.getRangeAxis()
          .setRangeAboutValue(plot.getRangeAxis().getRange().getCentralValue(), tall);
    }
    return plot;
  }

  private void dress(XYLineAndShapeRenderer renderer, int index, Chart.Series series) {
    renderer.setSeriesStroke(index, stroke(series));
    renderer.setSeriesPaint(index, colour(index));
    switch (series.style()) {
      case REFERENCE -> renderer.setSeriesPaint(index, Color.DARK_GRAY);
      case DOTTED -> {
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
      }
      case CROSSES -> {
        renderer.setSeriesPaint(index, Color.BLACK);
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, ShapeUtils.createDiagonalCross(5, 0.5f));
      }
      case BAND -> {
        renderer.setSeriesPaint(index, SHADE);
        double[] outline = new double[2 * series.x().length];
        Arrays.setAll(outline, i -> (i % 2 == 0 ? series.x() : series.y())[i / 2]);
        renderer.addAnnotation(
            new XYPolygonAnnotation(outline, null, null, SHADE), Layer.BACKGROUND);
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, new Rectangle2D.Double(0, 0, 0, 0));
        renderer.setLegendShape(index, new Rectangle2D.Double(-6, -5, 12, 10));
      }
      case NUMBERED -> {
        renderer.setSeriesPaint(index, Color.BLACK);
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
        renderer.setSeriesItemLabelGenerator(index, (data, of, item) -> String.valueOf(item + 1));
        renderer.setSeriesItemLabelsVisible(index, true);
      }
      case THIN -> renderer.setSeriesStroke(index, new BasicStroke(0.8f));
      case LINE -> {}
    }
  }

  private BasicStroke stroke(Chart.Series series) {
    boolean dense = chart.shape() == Chart.Shape.SPECTRUM && series.x().length > MOST_POINTS / 4;
    return series.style() == Chart.Style.REFERENCE
        ? new BasicStroke(
            1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0)
        : new BasicStroke(
            series.times().length == 0 && !dense ? 2 : 1,
            BasicStroke.CAP_ROUND,
            BasicStroke.JOIN_ROUND);
  }

  private Plot bars() {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    BarRenderer renderer = new BarRenderer();
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0);
    for (Chart.Series series : chart.series()) {
      renderer.setSeriesPaint(data.getRowCount(), colour(data.getRowCount()));
      IntStream.range(0, series.y().length)
          .forEach(
              i ->
                  data.addValue(
                      Double.isNaN(series.y()[i]) ? null : Double.valueOf(series.y()[i]),
                      series.name(),
                      chart.categories().get(i)));
    }
    CategoryAxis names = lettered(new CategoryAxis());
    names.setMaximumCategoryLabelWidthRatio(0.45f);
    CategoryPlot plot = new CategoryPlot(data, names, axis(chart.upward()), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(org.jfree.chart.axis.AxisLocation.BOTTOM_OR_RIGHT);
    plot.setRangeGridlinePaint(RULING);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  /** The least and the greatest of each stretch of a long history, in order. */
  private int[] kept(Chart.Series series) {
    int count = series.y().length;
    int stretch = chart.shape() == Chart.Shape.HISTORY ? 1 + 2 * count / MOST_POINTS : 1;
    Comparator<Integer> byValue = Comparator.comparingDouble(i -> series.y()[i]);
    return IntStream.iterate(0, from -> from < count, from -> from + stretch)
        .flatMap(
            from ->
                Stream.of(byValue, byValue.reversed())
                    .mapToInt(
                        order ->
                            IntStream.range(from, Math.min(count, from + stretch))
                                .boxed()
                                .min(order)
                                .orElseThrow())
                    .sorted()
                    .distinct())
        .toArray();
  }

  private static NumberAxis axis(String title) {
    NumberAxis axis = lettered(new NumberAxis(title));
    axis.setAutoRangeMinimumSize(0.1);
    return axis;
  }

  private static <A extends Axis> A lettered(A axis) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    return axis;
  }

  private static Color colour(int series) {
    return new Color(COLOURS.get(series % COLOURS.size()));
  }
}
