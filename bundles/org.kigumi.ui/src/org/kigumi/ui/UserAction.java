package org.kigumi.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;

/** Something that the user has asked for, and that bad input can stop. */
@FunctionalInterface
public interface UserAction {
  void run() throws InputException;

  /** Shows the reason in a dialog if it is refused. */
  static void orTell(Shell parent, String title, UserAction attempt) {
    try {
      attempt.run();
    } catch (InputException refusal) {
      tell(parent, title, refusal);
    }
  }

  static void tell(Shell parent, String title, InputException refusal) {
    MessageDialog.openError(
        parent, title, PlainLabels.literal(String.valueOf(refusal.getMessage())));
  }
}
