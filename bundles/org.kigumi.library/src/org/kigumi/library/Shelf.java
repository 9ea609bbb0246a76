package org.kigumi.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.report.motion.Portrait;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.Icons;
import org.kigumi.ui.Labels;

/** The list of the library's motions, with adding and removing. */
final class Shelf {
  private static final Messages TEXT = Messages.of(Shelf.class);

  private final Table table;
  private final Runnable onChoice;
  private List<Shelved> motions = List.of();

  Shelf(Composite parent, Runnable onChoice) {
    this.onChoice = onChoice;
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.addListener(SWT.Selection, event -> onChoice.run());
  }

  Table control() {
    return table;
  }

  List<Shelved> motions() {
    return motions;
  }

  Optional<Shelved> chosen() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(motions.get(index));
  }

  /** The command line may have added to the folder meanwhile. */
  void refresh() throws InputException {
    list(chosen().flatMap(Shelved::file));
  }

  void add(String name, Portrait portrait) throws InputException {
    list(Optional.of(MotionLibrary.standard().add(name, portrait.motion(), portrait.remarks())));
  }

  void removeChosen() throws InputException {
    Optional<Path> file = chosen().flatMap(Shelved::file);
    if (file.isPresent()
        && MessageDialog.openConfirm(
            table.getShell(),
            TEXT.get("title"),
            Labels.literal(TEXT.get("remove.ask", MotionLibrary.nameOf(file.get()))))) {
      MotionLibrary.standard().remove(file.get());
      refresh();
    }
  }

  private void list(Optional<Path> wanted) throws InputException {
    List<Shelved> found = Shelved.all();
    if (found.equals(motions)) {
      return;
    }
    motions = found;
    table.removeAll();
    for (Shelved motion : motions) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(motion.file().isPresent() ? motion.name() : TEXT.get("builtIn", motion.name()));
      item.setImage(Icons.image(motion.file().isPresent() ? "motions" : "shake"));
    }
    table.setSelection(Math.max(0, motions.stream().map(Shelved::file).toList().indexOf(wanted)));
    onChoice.run();
  }
}
