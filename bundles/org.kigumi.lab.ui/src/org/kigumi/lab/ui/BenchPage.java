package org.kigumi.lab.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.lab.LabBench;
import org.kigumi.lab.LabParameter;
import org.kigumi.lab.LabResult;
import org.kigumi.lab.LabSettings;
import org.kigumi.ui.Colours;
import org.kigumi.ui.LatestJob;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.RecentFiles;

/** A bench's fields beside what they give, which is worked out anew at each change. */
final class BenchPage {
  private static final Messages TEXT = Messages.of(BenchPage.class);

  private final LabBench bench;
  private final Composite root;
  private final BenchForm form;
  private final OutcomePane pane;
  private final LatestJob working;
  private final Label done;
  private final ToolItem export;
  private final Optional<ToolItem> add;
  private String lastFolder = RecentFiles.lastFolder().toString();
  private Optional<LabResult> outcome = Optional.empty();

  BenchPage(Composite parent, LabBench bench) {
    this.bench = bench;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(root);
    ToolBar bar = new ToolBar(root, SWT.FLAT);
    done = PlainLabels.plain(root, "");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(done);
    done.setForeground(Colours.of(Colours.QUIET));
    SashForm sides = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sides);
    ScrolledGrid fields = new ScrolledGrid(sides);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .margins(8, 6)
        .spacing(6, 2)
        .applyTo(fields.body());
    PlainLabels.wrapping(fields.body(), bench.description())
        .setForeground(Colours.of(Colours.QUIET));
    form = new BenchForm(fields.body(), bench, this::work);
    pane = new OutcomePane(sides);
    sides.setWeights(1, 2);
    working = new LatestJob(root);

    form.files()
        .ifPresent(files -> MenuButton.push(bar, TEXT.get("files"), () -> chooseFiles(files)));
    add =
        bench.makesEntries()
            ? Optional.of(button(bar, TEXT.get("add"), this::addToCatalogue))
            : Optional.empty();
    export = button(bar, TEXT.get("export"), this::export);
    work();
  }

  Control control() {
    return root;
  }

  void refreshEntries() {
    form.refreshEntries();
  }

  private ToolItem button(ToolBar bar, String text, UserAction action) {
    return MenuButton.push(
        bar, text, () -> UserAction.orTell(root.getShell(), bench.title(), action));
  }

  private void work() {
    LabSettings settings = form.settings();
    take(Optional.empty());
    pane.tellWorking();
    working.ask(
        () -> bench.run(settings),
        found -> {
          take(Optional.of(found));
          pane.show(found);
        },
        reason -> pane.tell(reason, Colours.WARNING));
  }

  private void take(Optional<LabResult> found) {
    outcome = found;
    done.setText("");
    export.setEnabled(found.isPresent());
    add.ifPresent(
        item -> item.setEnabled(found.filter(each -> !each.entries().isEmpty()).isPresent()));
  }

  private void chooseFiles(LabParameter files) {
    FileDialog dialog = new FileDialog(root.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(TEXT.get("files.title"));
    dialog.setFilterPath(lastFolder);
    if (dialog.open() != null) {
      lastFolder = dialog.getFilterPath();
      root.forceFocus(); // a field that has the focus keeps its text
      form.enter(
          files,
          Arrays.stream(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
              .collect(Collectors.joining("\n")));
      work();
    }
  }

  private void addToCatalogue() {
    AddDialog dialog = new AddDialog(root.getShell(), outcome.orElseThrow());
    if (dialog.open() == Window.OK) {
      done.setText(TEXT.get("add.done", dialog.id()));
      form.refreshEntries();
    }
  }

  private void export() throws InputException {
    LabResult shown = outcome.orElseThrow();
    DirectoryDialog dialog = new DirectoryDialog(root.getShell());
    dialog.setText(TEXT.get("export.title"));
    dialog.setFilterPath(lastFolder);
    String folder = dialog.open();
    if (folder != null
        && (!LabResult.replacesIn(Path.of(folder), bench.id())
            || MessageDialog.openConfirm(
                root.getShell(),
                bench.title(),
                PlainLabels.literal(TEXT.get("export.replace", folder))))) {
      shown.write(Path.of(folder), bench.id());
      done.setText(PlainLabels.literal(TEXT.get("export.done", folder)));
    }
  }
}
