package org.example.host;

import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** Its arguments are those of an {@link Errand}. */
public final class Host implements IApplication {
  /** It has no views. */
  public static final class Empty implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
      layout.setEditorAreaVisible(true);
    }
  }

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Display display = PlatformUI.createDisplay();
    PlatformUI.createAndRunWorkbench(
        display,
        new WorkbenchAdvisor() {
          @Override
          public String getInitialWindowPerspectiveId() {
            return "org.example.host.perspective";
          }

          @Override
          public void postStartup() {
            display.asyncExec(
                new Errand(
                    Path.of(arguments[0]), arguments[1], arguments[2], Path.of(arguments[3])));
          }
        });
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // It ends with its errand.
  }
}
