package org.kigumi.edit.ui.command;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.kigumi.ui.file.RecoveryCopies;

/** Reopens what a crash left unsaved, in any workbench that has the editor. */
public final class RecoveryStartup implements IStartup {
  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () ->
                Arrays.stream(workbench.getWorkbenchWindows())
                    .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                    .findFirst()
                    .ifPresent(RecoveryCopies::reopen));
  }
}
