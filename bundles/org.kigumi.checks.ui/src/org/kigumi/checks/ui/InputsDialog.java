package org.kigumi.checks.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.edit.form.CheckForms;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.io.Messages;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.PendingInput;
import org.kigumi.ui.form.TabbedForm;

/** Asks for what the checks need. Each value is an edit of the house as soon as it is entered. */
final class InputsDialog extends Dialog {
  private static final Messages TEXT = Messages.of(InputsDialog.class);

  private final OpenHouse open;

  InputsDialog(Shell parent, OpenHouse open) {
    super(parent);
    this.open = open;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TEXT.get("inputs.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    PlainLabels.wrapping(area, TEXT.get("inputs.help"));
    TabbedForm form = new TabbedForm(area, (field, text) -> open.apply(field.edit(text)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    Runnable show =
        () -> form.show(new CheckForms(new FormFactory(open.library()), open.house()).tabs());
    form.onEntered(show);
    show.run();
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(95), convertHeightInCharsToPixels(30));
  }

  @Override
  protected void okPressed() {
    if (PendingInput.commit()) {
      super.okPressed();
    }
  }
}
