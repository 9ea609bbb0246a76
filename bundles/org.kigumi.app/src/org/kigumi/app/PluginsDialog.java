package org.kigumi.app;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.provisioning.PluginInstaller;
import org.kigumi.provisioning.PluginInventory;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;

/** Shows the plug-ins of this installation, and installs and removes them. */
public final class PluginsDialog extends Dialog {
  private static final Messages TEXT = Messages.of(PluginsDialog.class);
  private static final int FOLDER = IDialogConstants.CLIENT_ID;
  private static final int ZIP = FOLDER + 1;
  private static final int REMOVE = FOLDER + 2;

  /** The command of the Help menu. */
  public static final class Show {
    @Execute
    public void run(IWorkbenchWindow window) {
      if (new PluginsDialog(window.getShell()).open() == OK
          && MessageDialog.openQuestion(
              window.getShell(), TEXT.get("plugins.title"), TEXT.get("plugins.restart"))) {
        PlatformUI.getWorkbench().restart();
      }
    }
  }

  private final PluginInstaller installer = new PluginInstaller();
  private Optional<String> chosen = Optional.empty();

  private PluginsDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TEXT.get("plugins.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    List<PluginInventory> plugins = installer.inventory();
    note(
        area,
        TEXT.get("plugins.trust") + (plugins.isEmpty() ? "\n\n" + TEXT.get("plugins.none") : ""));
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(680, 160).create());
    Stream.of("id", "version", "adds")
        .forEach(title -> new TableColumn(table, SWT.NONE).setText(TEXT.get("plugins." + title)));
    plugins.forEach(
        each ->
            new TableItem(table, SWT.NONE)
                .setText(new String[] {each.id(), each.version(), each.additions()}));
    Stream.of(table.getColumns()).forEach(column -> column.setWidth(220));
    table.addListener(
        SWT.Selection,
        event -> {
          chosen = Stream.of(table.getSelection()).map(TableItem::getText).findFirst();
          getButton(REMOVE).setEnabled(chosen.isPresent());
        });
    plugins.forEach(each -> each.faults().forEach(fault -> note(area, fault)));
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, FOLDER, TEXT.get("plugins.folder"), false);
    createButton(parent, ZIP, TEXT.get("plugins.zip"), false);
    createButton(parent, REMOVE, TEXT.get("plugins.remove"), false).setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, TEXT.get("plugins.close"), true);
  }

  @Override
  protected void buttonPressed(int button) {
    switch (button) {
      case FOLDER -> {
        DirectoryDialog dialog = new DirectoryDialog(getShell());
        dialog.setText(TEXT.get("plugins.title"));
        install(dialog.open());
      }
      case ZIP -> {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText(TEXT.get("plugins.title"));
        dialog.setFilterExtensions("*.zip");
        install(dialog.open());
      }
      case REMOVE ->
          chosen
              .filter(
                  id ->
                      MessageDialog.openQuestion(
                          getShell(), TEXT.get("plugins.title"), TEXT.get("plugins.sure", id)))
              .ifPresent(id -> make(() -> installer.remove(id)));
      default -> super.buttonPressed(button);
    }
  }

  private void install(@Nullable String repository) {
    if (repository != null) {
      Path place = Path.of(repository);
      make(() -> installer.install(place));
    }
  }

  /** Closes the dialog once it is made. */
  private void make(UserAction change) {
    try {
      new ProgressMonitorDialog(getShell())
          .run(
              true,
              false,
              monitor -> {
                try {
                  monitor.beginTask(TEXT.get("plugins.title"), IProgressMonitor.UNKNOWN);
                  change.run();
                } catch (InputException refusal) {
                  throw new InvocationTargetException(refusal);
                }
              });
      okPressed();
    } catch (InvocationTargetException failure) {
      UserAction.tell(
          getShell(),
          TEXT.get("plugins.title"),
          failure.getCause() instanceof InputException refusal
              ? refusal
              : new InputException(
                  ObjectLabels.internalFault(
                      Objects.requireNonNullElse(failure.getCause(), failure))));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void note(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(PlainLabels.literal(text));
    label.setLayoutData(GridDataFactory.fillDefaults().hint(680, SWT.DEFAULT).create());
  }
}
