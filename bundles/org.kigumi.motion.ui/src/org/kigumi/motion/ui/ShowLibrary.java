package org.kigumi.motion.ui;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kigumi.io.Messages;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.ui.file.SingleInput;

/** Opens the library's tab, or brings it to the front. */
public final class ShowLibrary {
  @Execute
  public void run(IWorkbenchWindow window) throws PartInitException {
    SingleInput input =
        new SingleInput(
            "motions",
            Messages.of(ShowLibrary.class).get("title"),
            MotionLibrary.standard().folder().toString());
    window.getActivePage().openEditor(input, "org.kigumi.library.motions");
  }
}
