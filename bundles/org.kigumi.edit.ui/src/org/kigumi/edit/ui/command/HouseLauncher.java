package org.kigumi.edit.ui.command;

import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.kigumi.ui.file.EditorOpener;

/** Opens a house that a host's own file browser or File menu has chosen. */
public final class HouseLauncher implements IEditorLauncher {
  @Override
  @NonNullByDefault({})
  public void open(IPath file) {
    new EditorOpener(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
        .open(file.toFile().toPath());
  }
}
