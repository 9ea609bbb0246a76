package org.kigumi.edit.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.GridLine;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.PushCase;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.run.LoadCaseRunner;

/** Chooses the plan or elevation, what the pointer snaps to, and the load case to run. */
final class SheetBar {
  private static final Messages TEXT = Messages.of(SheetBar.class);

  private final OpenHouse open;
  private final Composite root;
  private final ToolBar plans;
  private final Combo elevations;
  private final ToolBar snaps;
  private final Combo cases;
  private final Button run;
  private List<Item> lines = List.of();

  SheetBar(Composite parent, OpenHouse open, IWorkbenchPage page) {
    this.open = open;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(9).margins(8, 3).spacing(6, 0).applyTo(root);
    PlainLabels.plain(root, TEXT.get("bar.plan"));
    plans = new ToolBar(root, SWT.FLAT);
    GridDataFactory.swtDefaults()
        .indent(10, 0)
        .applyTo(PlainLabels.plain(root, TEXT.get("bar.elevation")));
    elevations = new Combo(root, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(elevations);
    elevations.addListener(
        SWT.Selection,
        event ->
            Optional.of(elevations.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(lines::get)
                .ifPresent(open::show));
    GridDataFactory.swtDefaults().indent(10, 0).applyTo(PlainLabels.plain(root, TEXT.get("snap")));
    snaps = new ToolBar(root, SWT.FLAT);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(snaps);
    PlainLabels.plain(root, TEXT.get("bar.case"));
    cases = new Combo(root, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(cases);
    cases.addListener(
        SWT.Selection,
        event ->
            Optional.of(cases.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(LoadCaseRunner.of(open).cases()::get)
                .ifPresent(LoadCaseRunner.of(open)::choose));
    run = new Button(root, SWT.PUSH);
    run.addListener(
        SWT.Selection,
        event -> {
          if (LoadCaseRunner.of(open).isRunning()) {
            LoadCaseRunner.of(open).cancel();
          } else {
            LoadCaseRunner.of(open).start(page);
          }
        });
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.SHEET) {
            showSheets();
          }
          if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.RUN) {
            showCases();
          }
        });
    showSheets();
    showCases();
  }

  Control control() {
    return root;
  }

  void offerSnaps(PlanCanvas board) {
    for (PointerSnapping.Target target : PointerSnapping.Target.values()) {
      ToolItem item = new ToolItem(snaps, SWT.CHECK);
      item.setText(" " + TEXT.get("snap." + target.name().toLowerCase(Locale.ROOT)) + " ");
      item.setToolTipText(TEXT.get("snap.tip"));
      item.setSelection(true);
      item.addListener(SWT.Selection, event -> board.snapTo(target, item.getSelection()));
    }
    root.layout();
  }

  private void showSheets() {
    List<Level> levels = HouseLevels.all(open.house());
    Item shown = open.sheet().datum();
    Arrays.stream(plans.getItems()).skip(levels.size()).forEach(ToolItem::dispose);
    for (int i = 0; i < levels.size(); i++) {
      ToolItem item = i < plans.getItemCount() ? plans.getItem(i) : planButton();
      item.setData(levels.get(i));
      item.setText(
          " " + PlainLabels.literal(TextFile.excerpt(String.valueOf(levels.get(i).getId()))) + " ");
      item.setSelection(levels.get(i) == shown);
    }
    lines = DrawingSheet.datums(open.house()).stream().filter(GridLine.class::isInstance).toList();
    fill(elevations, lines, lines.indexOf(shown));
    root.layout();
  }

  private ToolItem planButton() {
    ToolItem item = new ToolItem(plans, SWT.CHECK);
    item.addListener(
        SWT.Selection,
        event -> {
          open.show((Item) item.getData());
          item.setSelection(true);
        });
    return item;
  }

  private void showCases() {
    LoadCaseRunner runner = LoadCaseRunner.of(open);
    if (root.isDisposed()) {
      return; // a cancelled run reports after its editor has closed
    }
    fill(cases, runner.cases(), Math.max(0, runner.cases().indexOf(runner.chosen())));
    String action =
        runner.isRunning() ? "cancel" : runner.chosen() instanceof PushCase ? "push" : "shake";
    if (!action.equals(run.getData())) {
      run.setData(action);
      run.setText(TEXT.get("bar." + action));
      run.setImage(Icons.image(action));
      root.layout();
    }
  }

  private static void fill(Combo combo, List<? extends Item> items, int chosen) {
    String[] names =
        items.stream().map(item -> String.valueOf(item.getId())).toArray(String[]::new);
    if (!Arrays.equals(names, combo.getItems())) {
      combo.setItems(names);
    }
    if (chosen < 0) {
      combo.deselectAll();
    } else if (combo.getSelectionIndex() != chosen) {
      combo.select(chosen);
    }
  }
}
