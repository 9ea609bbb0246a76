package org.kigumi.lab.ui;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kigumi.io.Messages;
import org.kigumi.ui.file.SingleInput;

/** Opens the laboratory's tab, or brings it to the front. */
public final class ShowLab {
  private static final Messages TEXT = Messages.of(ShowLab.class);

  @Execute
  public void run(IWorkbenchWindow window) throws PartInitException {
    window
        .getActivePage()
        .openEditor(
            new SingleInput("lab", TEXT.get("title"), TEXT.get("about")), "org.kigumi.lab.ui.tab");
  }
}
