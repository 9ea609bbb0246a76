package org.kigumi.ui.motion;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.motion.report.MotionInfo;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.motion.report.MotionText;
import org.kigumi.ui.Colours;
import org.kigumi.ui.LatestJob;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReportLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.chart.ChartCanvas;
import org.kigumi.ui.chart.FigureExport;

/** A motion's story and measures over its waveform and spectrum, worked out in the background. */
public final class MotionPane {
  private static final Messages TEXT = Messages.of(MotionPane.class);

  private final SashForm root;
  private final ScrolledGrid words;
  private final ChartChoice choice;
  private final List<ChartCanvas> canvases;
  private final LatestJob making;
  private final LatestJob drawing;
  private final Runnable onChange;
  private Optional<MotionReport> report = Optional.empty();
  private List<Chart> charts = List.of();

  /** What it is for, which decides what can be chosen in it. */
  public enum Use {
    STUDY,
    PREVIEW,
    SITE
  }

  /** Gives a motion, on another thread. */
  @FunctionalInterface
  public interface Source {
    MotionReport get() throws InputException;
  }

  private record Measured(MotionReport report, TextReport brief) {}

  /**
   * @param onChange is told whenever it has another motion, or none
   */
  public MotionPane(Composite parent, Use use, Runnable onChange) {
    this.onChange = onChange;
    root = new SashForm(parent, SWT.VERTICAL);
    words = new ScrolledGrid(root);
    Composite lower = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(lower);
    choice = new ChartChoice(lower, use, this::draw);
    SashForm pair = new SashForm(lower, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pair);
    canvases = List.of(new ChartCanvas(pair, time -> {}), new ChartCanvas(pair, time -> {}));
    IntStream.range(0, canvases.size())
        .forEach(
            i -> FigureExport.addMenu(canvases.get(i), () -> charts.stream().skip(i).findFirst()));
    root.setWeights(use == Use.STUDY ? 4 : 5, 6);
    ((GridLayout) words.body().getLayout()).verticalSpacing = 2;
    making = new LatestJob(root);
    drawing = new LatestJob(root);
  }

  public Control control() {
    return root;
  }

  /** Empty while it is being worked out, or was refused. */
  public Optional<MotionReport> report() {
    return report;
  }

  public List<Chart> charts() {
    return charts;
  }

  public void show(Source source) {
    clear(TEXT.get("working"), Colours.QUIET);
    making.ask(
        () -> {
          MotionReport made = source.get();
          return new Measured(made, MotionText.of(MotionInfo.of(made)));
        },
        this::describe,
        reason -> clear(reason, Colours.ERROR));
  }

  /** Shows words in place of a motion. */
  public void tell(String text, int colour) {
    clear(text, colour);
    making.drop();
  }

  private void clear(String text, int colour) {
    report = Optional.empty();
    words.clear();
    line(text, colour);
    words.reflow();
    drawing.drop();
    showCharts(List.of(), "");
    onChange.run();
  }

  private void describe(Measured measured) {
    report = Optional.of(measured.report());
    words.clear();
    measured.report().allWarnings().forEach(warning -> line(warning, Colours.WARNING));
    ReportLabels.show(words.body(), measured.brief().passages());
    words.reflow();
    draw();
    onChange.run();
  }

  private void draw() {
    try {
      if (report.isPresent()) {
        drawing.ask(
            choice.drawing(report.get()),
            drawn -> showCharts(drawn, ""),
            reason -> showCharts(List.of(), reason));
      }
    } catch (InputException refusal) {
      drawing.drop();
      showCharts(List.of(), String.valueOf(refusal.getMessage()));
    }
  }

  private void showCharts(List<Chart> drawn, String otherwise) {
    charts = drawn;
    for (int i = 0; i < canvases.size(); i++) {
      Optional<Chart> chart = drawn.stream().skip(i).findFirst();
      canvases.get(i).show(() -> chart, i == 0 ? otherwise : "");
    }
  }

  private void line(String text, int colour) {
    PlainLabels.wrapping(words.body(), text).setForeground(Colours.of(colour));
  }
}
