package org.kigumi.checks.ui;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.io.Messages;
import org.kigumi.report.html.CheckReport;
import org.kigumi.ui.Colours;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.SaveDialog;
import org.kigumi.ui.form.PendingInput;

/** The design checks of the house being edited. Choosing a line goes to its place on the plan. */
public final class ChecksPart extends HousePart {
  private static final Messages TEXT = Messages.of(ChecksPart.class);

  private final Composite root;
  private final Label status;
  private final SashForm halves;
  private final Table list;
  private final CheckPane pane;
  private final List<ToolItem> actions;
  private final ToolItem stop;
  private final ToolItem export;
  private Optional<CheckResult> shown = Optional.empty();
  private String chosen = "walls";

  @Inject
  public ChecksPart(Composite parent) {
    super(parent);
    root = parent;
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 0)
        .extendedMargins(0, 6, 0, 0)
        .applyTo(parent);
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    GridDataFactory.swtDefaults().applyTo(bar);
    actions =
        List.of(
            action(bar, "inputs", open -> new InputsDialog(parent.getShell(), open).open()),
            action(bar, "hardware", open -> CheckCommands.assignHardware(open, parent.getShell())),
            action(bar, "push", open -> CheckScheduler.of(open).start(CheckDepth.PUSHED)),
            action(bar, "shake", open -> CheckScheduler.of(open).start(CheckDepth.SHAKEN)));
    stop = action(bar, "stop", open -> CheckScheduler.of(open).stop());
    export = action(bar, "export", this::export);
    status = PlainLabels.wrapping(parent, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(halves);
    list = CheckPane.table(halves, CheckText.overviewTitles().subList(0, 3));
    list.setHeaderVisible(false);
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Check check) {
            chosen = check.id();
            explain();
          }
        });
    pane = new CheckPane(halves, line -> current().ifPresent(open -> reveal(open, line)));
    halves.setWeights(52, 48);
    list.addListener(SWT.Resize, event -> fitColumns());
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    if (aspect != OpenHouse.Aspect.MODEL && aspect != OpenHouse.Aspect.CHECKS) {
      return;
    }
    Optional<CheckScheduler> checker = current().map(CheckScheduler::of);
    Optional<CheckResult> result = checker.flatMap(CheckScheduler::result);
    boolean running = checker.filter(each -> each.percent().isPresent()).isPresent();
    boolean fresh = checker.filter(CheckScheduler::isCurrent).isPresent();
    actions.forEach(item -> item.setEnabled(checker.isPresent() && !running));
    stop.setEnabled(running);
    export.setEnabled(fresh && result.isPresent());
    status.setText(
        PlainLabels.literal(checker.map(ChecksPart::statusOf).orElse(TEXT.get("noHouse"))));
    status.setForeground(
        Colours.of(
            fresh && !running && !checker.orElseThrow().refusal().isEmpty()
                ? Colours.ERROR
                : Colours.QUIET));
    halves.setVisible(result.isPresent());
    halves.setEnabled(fresh);
    if (!result.equals(shown)) {
      shown = result;
      result.ifPresent(this::fill);
      explain();
    }
    root.layout();
  }

  private ToolItem action(ToolBar bar, String key, Consumer<OpenHouse> action) {
    ToolItem item =
        MenuButton.push(
            bar,
            TEXT.get(key),
            () -> current().filter(open -> PendingInput.commit()).ifPresent(action));
    item.setToolTipText(TEXT.get(key + ".tip"));
    return item;
  }

  private static String statusOf(CheckScheduler checker) {
    if (checker.percent().isPresent()) {
      return TEXT.get("running", checker.percent().getAsInt());
    }
    if (!checker.isCurrent()) {
      return TEXT.get("checking");
    }
    return checker
        .result()
        .filter(result -> checker.refusal().isEmpty())
        .map(
            result ->
                TEXT.get("status", new CheckText(result).headline(), CheckResult.disclaimer()))
        .orElse(TEXT.get("refused", checker.refusal()));
  }

  /** The rows are kept, and with them the scroll and the selection. */
  private void fill(CheckResult result) {
    int row = 0;
    for (Check check : result.checks()) {
      Optional<String> group = new CheckText(result).groupBegunBy(check);
      if (group.isPresent()) {
        itemAt(row++).setText("— " + group.get());
      }
      TableItem item = itemAt(row++);
      item.setText(CheckText.overviewOf(check).subList(0, 3).toArray(String[]::new));
      item.setForeground(1, Colours.of(CheckPane.colourOf(check.verdict())));
      item.setData(check);
      if (check.id().equals(chosen)) {
        list.select(row - 1);
      }
    }
    fitColumns();
  }

  /** A long title is cut short, so that the verdict and the ratio stay in sight. */
  private void fitColumns() {
    list.getColumn(1).pack();
    list.getColumn(2).pack();
    list.getColumn(0)
        .setWidth(
            Math.max(
                60,
                list.getClientArea().width
                    - list.getColumn(1).getWidth()
                    - Math.min(60, list.getColumn(2).getWidth())));
  }

  private TableItem itemAt(int row) {
    return row < list.getItemCount() ? list.getItem(row) : new TableItem(list, SWT.NONE);
  }

  private void explain() {
    shown.ifPresentOrElse(
        result -> pane.show(result.check(chosen), new CheckText(result)), pane::clear);
  }

  private static void reveal(OpenHouse open, CheckLine line) {
    open.house().getLevels().stream()
        .filter(level -> line.storey().equals(level.getId()))
        .findFirst()
        .ifPresent(open::show);
    open.reveal(
        open.house().getElements().stream()
            .filter(element -> line.elements().contains(element.getId()))
            .toList());
  }

  private void export(OpenHouse open) {
    shown.ifPresent(
        result ->
            SaveDialog.ask(
                    root.getShell(),
                    TEXT.get("export.tip"),
                    open.source().folder(),
                    TEXT.get("export.name", result.house()),
                    "html")
                .ifPresent(
                    file ->
                        UserAction.orTell(
                            root.getShell(),
                            TEXT.get("export.tip"),
                            () -> new CheckReport(result, open.house()).write(file))));
  }
}
