package org.kigumi.app;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.io.Messages;
import org.osgi.framework.FrameworkUtil;

/** The Help menu. */
public final class HelpCommands {
  private static final Messages TEXT = Messages.of(HelpCommands.class);

  private HelpCommands() {}

  public static final class Welcome {
    @Execute
    public void run(IWorkbenchWindow window) {
      WelcomePage.show(window.getActivePage());
    }
  }

  public static final class FirstSteps {
    @Execute
    public void run(IWorkbenchWindow window) {
      MessageDialog.openInformation(window.getShell(), TEXT.get("steps.title"), TEXT.get("steps"));
    }
  }

  public static final class About {
    @Execute
    public void run(IWorkbenchWindow window) {
      MessageDialog.openInformation(
          window.getShell(),
          "Kigumi",
          TEXT.get("about", FrameworkUtil.getBundle(HelpCommands.class).getVersion()));
    }
  }
}
