package org.kigumi.ui.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.form.PendingInput;

/** Saves and exports an open house, asking what it must. Each call says whether it was done. */
public record HouseSaver(IWorkbenchPage page, OpenHouse open) {
  private static final Messages TEXT = Messages.of(HouseSaver.class);

  /** Writes a file, and gives a sentence about it. */
  @FunctionalInterface
  private interface Writing {
    String to(Path file) throws InputException;
  }

  public boolean save() {
    Optional<Path> file = open.source().file();
    if (file.isEmpty()) {
      return saveAs();
    }
    return PendingInput.commit()
        && (!open.source().hasChangedOnDisk() || confirm(TEXT.get("save.changed", file.get())))
        && write(file.get(), this::saveTo);
  }

  public boolean saveAs() {
    return PendingInput.commit()
        && ask(TEXT.get("save.title"), baseName(), "kigumi")
            .filter(file -> write(file, this::saveTo))
            .isPresent();
  }

  public void exportDrawing(String extension) {
    DrawingSheet sheet = open.sheet();
    ask(TEXT.get("export.drawing"), baseName() + "-" + sheet.datum().getId(), extension)
        .ifPresent(
            file ->
                write(
                    file,
                    path -> {
                      // The review may be of an earlier moment.
                      List<StoreyCentres> centres =
                          StructureBuilder.build(
                                  open.house(), EditContext.TYPES, new ProblemCollector())
                              .map(built -> StoreyCentres.of(built, EditContext.TYPES))
                              .orElse(List.of());
                      return TEXT.get(
                          "export.done",
                          path,
                          DrawingFiles.write(open.house(), sheet.datum(), centres, path));
                    }));
  }

  public void exportTable() {
    export(TEXT.get("export.table"), "csv", HouseFiles::write);
  }

  /** Writes a house, and gives a sentence for each thing that the file could not hold. */
  @FunctionalInterface
  public interface Exporter {
    List<String> write(House house, Path file) throws InputException;
  }

  public void export(String title, String extension, Exporter exporter) {
    ask(title, baseName(), extension)
        .ifPresent(
            file ->
                write(
                    file,
                    path -> {
                      List<String> leftOut = exporter.write(copyFor(path), path);
                      if (!leftOut.isEmpty()) {
                        MessageDialog.openWarning(
                            shell(), title, PlainLabels.literal(String.join("\n", leftOut)));
                      }
                      return TEXT.get("save.done", path);
                    }));
  }

  private String saveTo(Path file) throws InputException {
    if (new EditorOpener(page)
        .editorOf(file)
        .filter(editor -> !new HouseInput(open).equals(editor.getEditor(false).getEditorInput()))
        .isPresent()) {
      throw TEXT.refusal("save.open").in(file);
    }
    HouseFile.save(copyFor(file), file);
    open.source().savedAs(file);
    RecentFiles.add(file);

    open.fire(OpenHouse.Aspect.FILE);
    return TEXT.get("save.done", file);
  }

  /** With its records named as they must be from that file. */
  private House copyFor(Path file) throws InputException {
    House copy = EcoreUtil.copy(open.house());
    if (!file.getParent().equals(open.source().folder())) {
      RecordedEdit.make(copy, LoadCases.rebase(open.source().folder(), file.getParent()));
    }
    return copy;
  }

  private boolean write(Path file, Writing writing) {
    try {
      open.tell(writing.to(file), false);
      return true;
    } catch (InputException refusal) {
      UserAction.tell(shell(), TEXT.get("save.failed"), refusal);
      return false;
    }
  }

  private Optional<Path> ask(String title, String name, String extension) {
    return SaveDialog.ask(
        shell(),
        title,
        open.source().file().map(Path::getParent).orElseGet(RecentFiles::lastFolder),
        name,
        extension);
  }

  private boolean confirm(String question) {
    return MessageDialog.openQuestion(
        shell(), TEXT.get("save.title"), PlainLabels.literal(question));
  }

  private String baseName() {
    return open.source().name().replaceFirst("\\.(?i:kigumi|csv)$", "");
  }

  private Shell shell() {
    return page.getWorkbenchWindow().getShell();
  }
}
