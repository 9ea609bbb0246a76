package org.kigumi.motion.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.Icons;
import org.kigumi.ui.PlainLabels;

/** The list of the library's motions, with adding and removing. */
final class MotionList {
  private static final Messages TEXT = Messages.of(MotionList.class);

  private final Table table;
  private final Runnable onChoice;
  private List<LibraryMotion> motions = List.of();

  MotionList(Composite parent, Runnable onChoice) {
    this.onChoice = onChoice;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.addListener(SWT.Selection, event -> onChoice.run());
  }

  Table control() {
    return table;
  }

  List<LibraryMotion> motions() {
    return motions;
  }

  Optional<LibraryMotion> chosen() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(motions.get(index));
  }

  /** The command line may have added to the folder meanwhile. */
  void refresh() throws InputException {
    list(chosen().flatMap(LibraryMotion::file));
  }

  void add(String name, MotionReport report) throws InputException {
    list(Optional.of(MotionLibrary.standard().add(name, report.motion(), report.remarks())));
  }

  void removeChosen() throws InputException {
    Optional<Path> file = chosen().flatMap(LibraryMotion::file);
    if (file.isPresent()
        && MessageDialog.openConfirm(
            table.getShell(),
            TEXT.get("title"),
            PlainLabels.literal(TEXT.get("remove.ask", MotionLibrary.nameOf(file.get()))))) {
      MotionLibrary.standard().remove(file.get());
      refresh();
    }
  }

  private void list(Optional<Path> wanted) throws InputException {
    List<LibraryMotion> found = LibraryMotion.all();
    if (found.equals(motions)) {
      return;
    }
    motions = found;
    table.removeAll();
    for (LibraryMotion motion : motions) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(motion.file().isPresent() ? motion.name() : TEXT.get("builtIn", motion.name()));
      item.setImage(Icons.image(motion.file().isPresent() ? "motions" : "shake"));
    }
    table.setSelection(
        Math.max(0, motions.stream().map(LibraryMotion::file).toList().indexOf(wanted)));
    onChoice.run();
  }
}
