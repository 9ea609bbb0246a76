package org.kigumi.ui.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.CadFormat;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.result.ResultFolder;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;

/** Opens houses, results and studies in editors. */
public record EditorOpener(IWorkbenchPage page) {
  private static final Messages TEXT = Messages.of(EditorOpener.class);
  private static final String EDITOR = "org.kigumi.editor.house";
  private static final String IMPORT_WIZARD = "org.kigumi.cad.ui.wizard";
  private static final int MOST_LINES = 12;

  /** One that is already open comes to the front. */
  public void open(Path file) {
    if (CadFormat.of(file).isPresent()) {
      bringIn(Optional.of(file));
      return;
    }
    if (StudyFolder.holdsStudy(file) || StudyFile.holdsStudy(file)) {
      Path study =
          (Files.isDirectory(file) ? file.resolve(StudyFolder.RESULT) : file)
              .toAbsolutePath()
              .normalize();
      openStudy(new StudyInput(study, false));
      RecentFiles.add(study);
      return;
    }
    Path result = Files.isDirectory(file) ? file.resolve(ResultFolder.RESULT) : file;
    if (result.toString().endsWith(ResultInput.EXTENSION)) {
      open(ResultInput.of(result));
      RecentFiles.add(result);
      return;
    }
    Optional<IEditorReference> showing = editorOf(file);
    if (showing.isPresent()) {
      page.activate(showing.get().getPart(true));
      return;
    }
    read(file)
        .ifPresent(
            house -> {
              open(new OpenHouse(house, HouseSource.of(file)));
              RecentFiles.add(file);
            });
  }

  /** Shows the wizard that imports CAD files. */
  public void bringIn(Optional<Path> file) {
    IWorkbench workbench = page.getWorkbenchWindow().getWorkbench();
    try {
      IWorkbenchWizard wizard =
          workbench.getImportWizardRegistry().findWizard(IMPORT_WIZARD).createWizard();
      wizard.init(workbench, new StructuredSelection(file.stream().toList()));
      WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
      dialog.setHelpAvailable(false);
      dialog.open();
    } catch (CoreException broken) {
      throw new IllegalStateException(broken);
    }
  }

  /** With no file of its own, so that an example is never overwritten. */
  public void openCopy(Path file, String name) {
    read(file)
        .ifPresent(
            house -> {
              house.setName(name);
              open(
                  new OpenHouse(
                      house, HouseSource.untitled(name, file.toAbsolutePath().getParent(), false)));
            });
  }

  public void open(OpenHouse open) {
    show(new HouseInput(open), EDITOR, IWorkbenchPage.MATCH_NONE);
  }

  public void open(ResultInput result) {
    show(result, "org.kigumi.playback.result", IWorkbenchPage.MATCH_INPUT);
  }

  public void open(PushInput curves) {
    show(curves, "org.kigumi.playback.push", IWorkbenchPage.MATCH_NONE);
  }

  public void openStudy(TabInput study) {
    show(study, StudyInput.EDITOR, IWorkbenchPage.MATCH_NONE);
  }

  /** The house that is being edited from a file. */
  public Optional<OpenHouse> houseAt(Path file) {
    return editorOf(file)
        .map(editor -> ((HouseInput) editor.getEditor(false).getEditorInput()).open());
  }

  public void ask() {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(TEXT.get("open.title"));
    dialog.setFilterExtensions(
        "*.kigumi;*.csv;*.ifc;*.ifczip;*.xml;study.json;*"
            + ResultInput.EXTENSION
            + HouseFiles.importedExtensions().stream()
                .map(";*."::concat)
                .collect(Collectors.joining()),
        "*");
    dialog.setFilterNames(new String[] {TEXT.get("filter.houses"), TEXT.get("filter.all")});
    dialog.setFilterPath(RecentFiles.lastFolder().toString());
    if (dialog.open() != null) {
      Arrays.stream(dialog.getFileNames())
          .forEach(name -> open(Path.of(dialog.getFilterPath()).resolve(name)));
    }
  }

  /** Refuses a file that cannot be read whole, since saving it would lose the rest. */
  static House readWhole(Path file, Consumer<String> warnings) throws InputException {
    House house = HouseFiles.readWhole(file, warnings);
    if (house.getLevels().isEmpty()) {
      throw TEXT.refusal("open.noLevel").in(file);
    }
    // A copy has no line numbers, which edits would make untrue.
    return EcoreUtil.copy(house);
  }

  Optional<IEditorReference> editorOf(Path file) {
    return Arrays.stream(page.getEditorReferences())
        .filter(
            editor ->
                editor.getEditor(false) != null
                    && editor.getEditor(false).getEditorInput() instanceof HouseInput input
                    && input
                        .open()
                        .source()
                        .file()
                        .filter(file.toAbsolutePath().normalize()::equals)
                        .isPresent())
        .findFirst();
  }

  private void show(IEditorInput input, String editor, int match) {
    try {
      page.openEditor(input, editor, true, match);
    } catch (PartInitException broken) {
      throw new IllegalStateException(broken);
    }
  }

  private Optional<House> read(Path file) {
    Shell shell = page.getWorkbenchWindow().getShell();
    try {
      List<String> warnings = new ArrayList<>();
      House house = readWhole(file, warnings::add);
      if (!warnings.isEmpty()) {
        MessageDialog.openWarning(shell, TEXT.get("open.title"), firstOf(warnings));
      }
      return Optional.of(house);
    } catch (InputException refusal) {
      MessageDialog.openError(
          shell,
          TEXT.get("open.failed"),
          firstOf(String.valueOf(refusal.getMessage()).lines().toList()));
      return Optional.empty();
    }
  }

  private static String firstOf(List<String> lines) {
    return PlainLabels.literal(
        lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"))
            + (lines.size() > MOST_LINES
                ? "\n" + TEXT.get("open.more", lines.size() - MOST_LINES)
                : ""));
  }
}
