package org.kigumi.motion.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.motion.read.RecordFile;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.Colours;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.chart.FigureExport;
import org.kigumi.ui.file.HouseInput;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.SaveDialog;
import org.kigumi.ui.motion.MotionDialog;
import org.kigumi.ui.motion.MotionPane;
import org.kigumi.ui.motion.RecordDialog;
import org.kigumi.ui.run.LoadCaseRunner;

/** The controls of the library's tab. */
final class MotionLibraryComposite {
  private static final Messages TEXT = Messages.of(MotionLibraryComposite.class);

  private final IWorkbenchPage page;
  private final ToolBar bar;
  private final MotionList shelf;
  private final MotionPane pane;
  private final List<ToolItem> needingMotion = new ArrayList<>();
  private final ToolItem remove;

  MotionLibraryComposite(Composite parent, IWorkbenchPage page) {
    this.page = page;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new ToolBar(parent, SWT.FLAT | SWT.WRAP);
    SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
    shelf = new MotionList(sides, this::showChosen);
    pane = new MotionPane(sides, MotionPane.Use.STUDY, this::enable);
    sides.setWeights(1, 5);

    button(TEXT.get("open"), this::openRecord);
    MenuButton.add(bar, TEXT.get("generate"), this::fillGenerate);
    needingMotion.add(button(TEXT.get("process"), () -> make(treatments().process())));
    needingMotion.add(button(TEXT.get("site"), () -> make(treatments().site())));
    needingMotion.add(MenuButton.add(bar, TEXT.get("use"), this::fillUse));
    needingMotion.add(MenuButton.add(bar, TEXT.get("export"), this::fillExport));
    remove = button(TEXT.get("remove"), shelf::removeChosen);
    enable();
  }

  void focus() {
    try {
      shelf.refresh();
    } catch (InputException refusal) {
      pane.tell(String.valueOf(refusal.getMessage()), Colours.ERROR);
    }
    shelf.control().setFocus();
  }

  private void showChosen() {
    shelf.chosen().ifPresent(motion -> pane.show(motion::load));
  }

  private void enable() {
    needingMotion.forEach(item -> item.setEnabled(pane.report().isPresent()));
    remove.setEnabled(shelf.chosen().flatMap(LibraryMotion::file).isPresent());
  }

  private void openRecord() throws InputException {
    FileDialog dialog = new FileDialog(bar.getShell(), SWT.OPEN);
    dialog.setText(TEXT.get("open.title"));
    String chosen = dialog.open();
    if (chosen != null) {
      Path file = Path.of(chosen);
      TextField name = MotionForm.naming(MotionLibrary.nameOf(file));
      Optional<RecordDialog.Answer> answer =
          RecordDialog.ask(bar.getShell(), file, true, List.of(name), TEXT.get("add"));
      if (answer.isPresent()) {
        shelf.add(name.words(), answer.get().report());
      }
    }
  }

  private void fillGenerate(Menu menu) {
    GeneratorDialogs generators = new GeneratorDialogs();
    for (MotionForm piece :
        List.of(
            generators.code(shelf.motions()),
            generators.sine(),
            generators.pulse(),
            generators.noise())) {
      MenuButton.command(menu, piece.form().title() + "…", () -> attempt(() -> make(piece)));
    }
  }

  private void make(MotionForm piece) throws InputException {
    Optional<MotionReport> made = new MotionDialog(bar.getShell(), piece.form()).ask();
    if (made.isPresent()) {
      shelf.add(piece.name().words(), made.get());
    }
  }

  private ProcessingDialogs treatments() {
    return new ProcessingDialogs(shelf.chosen().orElseThrow().name(), pane.report().orElseThrow());
  }

  private void fillUse(Menu menu) {
    LibraryMotion motion = shelf.chosen().orElseThrow();
    for (IEditorReference reference : page.getEditorReferences()) {
      IEditorPart editor = reference.getEditor(false);
      if (editor != null && editor.getEditorInput() instanceof HouseInput input) {
        MenuButton.command(
            menu,
            input.getName(),
            () -> {
              OpenHouse open = input.open();
              page.activate(editor);
              open.attempt(
                      LoadCases.addShake(motion.name(), motion.nameFrom(open.source().folder())))
                  .ifPresent(
                      added ->
                          LoadCaseRunner.of(open).choose(open.house().getLoadCases().getLast()));
            });
      }
    }
    if (menu.getItemCount() == 0) {
      MenuButton.command(menu, TEXT.get("use.noHouse"), () -> {});
      menu.getItem(0).setEnabled(false);
    }
  }

  private void fillExport(Menu menu) {
    MotionReport report = pane.report().orElseThrow();
    String name = shelf.chosen().orElseThrow().name();
    for (MotionQuantity quantity : MotionQuantity.values()) {
      MenuButton.command(
          menu,
          TEXT.get("export.record", quantity.word()),
          () ->
              SaveDialog.ask(
                      bar.getShell(), TEXT.get("export"), RecentFiles.lastFolder(), name, "csv")
                  .ifPresent(
                      file ->
                          attempt(
                              () ->
                                  RecordFile.write(
                                      file,
                                      report.motion(),
                                      quantity,
                                      report.as(quantity).remarks()))));
    }
    for (Chart chart : pane.charts()) {
      MenuButton.separator(menu);
      MenuButton.command(menu, chart.title(), () -> {});
      menu.getItem(menu.getItemCount() - 1).setEnabled(false);
      FigureExport.fill(menu, chart, RecentFiles.lastFolder());
    }
  }

  private ToolItem button(String text, UserAction action) {
    return MenuButton.push(bar, text, () -> attempt(action));
  }

  private void attempt(UserAction action) {
    UserAction.orTell(bar.getShell(), TEXT.get("title"), action);
  }
}
