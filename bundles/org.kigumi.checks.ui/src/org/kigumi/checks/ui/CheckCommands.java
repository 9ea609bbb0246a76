package org.kigumi.checks.ui;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.review.HardwareFitting;
import org.kigumi.io.Messages;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.form.PendingInput;

/** The handlers of the commands for design checks. */
public final class CheckCommands {
  private static final Messages TEXT = Messages.of(CheckCommands.class);

  private CheckCommands() {}

  /** Brings the view forward. */
  public static final class Show {
    @Execute
    public void run(IWorkbenchWindow window) throws PartInitException {
      window.getActivePage().showView("org.kigumi.views.checks");
    }
  }

  /** One undo step. */
  public static final class AssignHardware {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      assignHardware(open, window.getShell());
    }
  }

  /** What it did is too much for the status line. */
  static void assignHardware(OpenHouse open, Shell shell) {
    if (PendingInput.commit()) {
      UserAction.orTell(
          shell,
          TEXT.get("hardware"),
          () ->
              MessageDialog.openInformation(
                  shell,
                  TEXT.get("hardware"),
                  PlainLabels.literal(
                      open.apply(HardwareFitting.edit())
                          .map(RecordedEdit::account)
                          .orElse(TEXT.get("hardware.none")))));
    }
  }
}
