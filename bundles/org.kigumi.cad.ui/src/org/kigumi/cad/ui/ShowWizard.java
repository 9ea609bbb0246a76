package org.kigumi.cad.ui;

import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.ui.file.EditorOpener;

/** The handler of File, Import from CAD. */
public final class ShowWizard {
  @Execute
  public void run(IWorkbenchWindow window) {
    new EditorOpener(window.getActivePage()).bringIn(Optional.empty());
  }
}
