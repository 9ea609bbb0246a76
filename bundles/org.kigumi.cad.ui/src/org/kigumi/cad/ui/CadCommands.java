package org.kigumi.cad.ui;

import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.text.Messages;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.Opener;
import org.kigumi.ui.file.Saver;

/** The handlers of the File menu. */
public final class CadCommands {
  private CadCommands() {}

  public static final class Import {
    @Execute
    public void run(IWorkbenchWindow window) {
      new Opener(window.getActivePage()).bringIn(Optional.empty());
    }
  }

  public static final class Export {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new Saver(window.getActivePage(), open)
          .export(
              Messages.of(CadCommands.class).get("export"),
              IfcWriter.EXTENSION,
              (house, file) -> IfcWriter.write(house, Optional.empty(), file));
    }
  }
}
