package org.kigumi.result.ui.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.report.chart.RunChart;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.DamageTimeline;
import org.kigumi.result.ui.PlaybackModel;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.ui.chart.ChartCanvas;
import org.kigumi.ui.chart.FigureExport;

/** One chart, map or list of a result, with the list from which it is chosen. */
public final class ChartPane {
  private static final Messages TEXT = Messages.of(ChartPane.class);

  /** While a run goes on, a chart is made again at most this often, in ns. */
  private static final long REMAKING = 1_000_000_000;

  private final PlaybackModel viewing;
  private final PaneEntries source;
  private final Combo list;
  private final Composite pages;
  private final StackLayout stack = new StackLayout();
  private final ChartCanvas canvas;
  private final LossTable table;
  private List<PaneEntry> choices = List.of();
  private Object stamp = 0;
  private long madeAt = System.nanoTime();

  private ChartPane(Composite parent, PlaybackModel viewing, Viewport viewport) {
    this.viewing = viewing;
    source = new PaneEntries(viewing, viewport);
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
    list = new Combo(root, SWT.READ_ONLY);
    list.setVisibleItemCount(24);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
    list.addListener(SWT.Selection, event -> show());
    FigureExport.addTo(new ToolBar(root, SWT.FLAT), this::fillExports);
    pages = new Composite(root, SWT.NONE);
    pages.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(pages);
    canvas = new ChartCanvas(pages, viewing.clock()::seek);
    table = new LossTable(pages, viewing);
    viewing.clock().onChange(this::follow);
    viewport.onChange(this::follow);
  }

  /** It starts on the drifts, and turns to the loops of whatever is picked. */
  public static void upper(Composite parent, PlaybackModel viewing, Viewport viewport) {
    new ChartPane(parent, viewing, viewport).start("upper", 0, true);
  }

  /** It starts on the failures. */
  public static void lower(Composite parent, PlaybackModel viewing, Viewport viewport) {
    new ChartPane(parent, viewing, viewport).start("lower", RunChart.values().length, false);
  }

  private void start(String name, int first, boolean withLoops) {
    list.setData("field", name);
    offer(List.of(), "", first);
    viewing.onChange(
        aspect -> {
          boolean picked = aspect == PlaybackModel.Aspect.PICK;
          if (picked
              ? withLoops
              : aspect != PlaybackModel.Aspect.GROWN || System.nanoTime() - madeAt > REMAKING) {
            List<PaneEntry> loops = withLoops ? source.loops() : List.of();
            offer(
                loops,
                picked && !loops.isEmpty() ? loops.getFirst().title() : list.getText(),
                first);
          }
        });
  }

  private void offer(List<PaneEntry> loops, String wanted, int otherwise) {
    choices = Stream.concat(source.general().stream(), loops.stream()).toList();
    List<String> titles = choices.stream().map(PaneEntry::title).toList();
    if (!titles.equals(List.of(list.getItems()))) {
      list.setItems(titles.toArray(String[]::new));
    }
    list.select(titles.contains(wanted) ? titles.indexOf(wanted) : otherwise);
    show();
  }

  private PaneEntry chosen() {
    return choices.get(Math.max(0, list.getSelectionIndex()));
  }

  private void show() {
    madeAt = System.nanoTime();
    switch (chosen()) {
      case PaneEntry.Figure figure -> {
        stamp = figure.stamp().get();
        canvas.show(figure.plate(), TEXT.get("nothing"));
        stack.topControl = canvas.control();
      }
      case PaneEntry.Failures failures -> {
        List<ShakeResult.Failure> all = DamageTimeline.of(failures.result().run().result());
        table.show(all, viewing.results().indexOf(failures.result()));
        canvas.show(
            Optional::empty,
            TEXT.get(
                failures.result().run().result().summary().isPresent()
                    ? "failures.none"
                    : "failures.noneYet"));
        stack.topControl = all.isEmpty() ? canvas.control() : table.control();
      }
    }
    pages.layout();
    follow();
  }

  private void follow() {
    if (chosen() instanceof PaneEntry.Figure figure && !figure.stamp().get().equals(stamp)) {
      show();
    }
    canvas.setTime(viewing.clock().time());
    table.setTime(
        viewing.clock().time() >= viewing.clock().end()
            ? Double.POSITIVE_INFINITY
            : viewing.clock().time());
  }

  private void fillExports(Menu menu) {
    Path folder = viewing.first().folder();
    switch (chosen()) {
      case PaneEntry.Figure figure ->
          figure.plate().get().ifPresent(plate -> FigureExport.fill(menu, plate, folder));
      case PaneEntry.Failures failures ->
          FigureExport.add(
              menu,
              failures.title(),
              "csv",
              folder,
              file -> AtomicFile.write(file, DamageTimeline.csv(failures.result().run().result())));
    }
  }
}
