package org.kigumi.lab.ui;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.lab.CatalogueAccess;
import org.kigumi.lab.LabResult;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** Asks for an id and a name, and adds an outcome's entries to the user's catalogue. */
final class AddDialog extends Dialog {
  private static final Messages TEXT = Messages.of(AddDialog.class);
  private static final int WIDTH = 460;

  private final LabResult outcome;
  private final TextField id = new TextField(TEXT.get("add.id"), "", "");
  private final TextField name = new TextField(TEXT.get("add.name"), "", "");

  AddDialog(Shell parent, LabResult outcome) {
    super(parent);
    this.outcome = outcome;
  }

  String id() {
    return id.words();
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TEXT.get("add.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    ((GridData) area.getLayoutData()).widthHint = WIDTH;
    FieldForm.grid(area, List.of(id, name), FormTarget.watched(() -> {}), reason -> {});
    Label hint =
        PlainLabels.wrapping(area, TEXT.get(outcome.entries().size() > 1 ? "add.two" : "add.one"));
    ((GridData) hint.getLayoutData()).widthHint = WIDTH - 30;
    hint.setForeground(Colours.of(Colours.QUIET));
    return area;
  }

  @Override
  protected void okPressed() {
    UserAction.orTell(
        getShell(),
        TEXT.get("add.title"),
        () -> {
          CatalogueAccess catalogues = CatalogueAccess.standard();
          List<String> clashes = catalogues.clashes(outcome, id.words());
          if (clashes.isEmpty()
              || MessageDialog.openConfirm(
                  getShell(),
                  TEXT.get("add.title"),
                  TEXT.get("add.replace", String.join(", ", clashes)))) {
            catalogues.add(outcome, id.words(), name.words(), true);
            super.okPressed();
          }
        });
  }
}
