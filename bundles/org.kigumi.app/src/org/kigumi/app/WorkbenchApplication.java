package org.kigumi.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts the workbench. Its arguments are those of the start script: houses after "open", and
 * --lang.
 */
public final class WorkbenchApplication implements IApplication {
  /** Started here and not with the framework, so that the command line does not wait for them. */
  private static final Set<String> SERVICES =
      Set.of(
          "org.apache.felix.scr",
          "org.apache.aries.spifly.dynamic.bundle",
          "org.eclipse.equinox.event");

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) throws BundleException {
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return run(
                IntStream.range(0, arguments.length)
                    .filter(
                        i ->
                            !arguments[i].startsWith("-")
                                && (i == 0 || !arguments[i - 1].equals("--lang")))
                    .skip(1)
                    .mapToObj(i -> Path.of(arguments[i]))
                    .toList())
            == PlatformUI.RETURN_RESTART
        ? EXIT_RESTART
        : EXIT_OK;
  }

  /** Until the window is closed. */
  public static int run(List<Path> files) throws BundleException {
    for (Bundle bundle :
        FrameworkUtil.getBundle(WorkbenchApplication.class).getBundleContext().getBundles()) {
      if (SERVICES.contains(bundle.getSymbolicName())) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
    Display.setAppName("Kigumi");
    Display display = PlatformUI.createDisplay();
    try {
      return PlatformUI.createAndRunWorkbench(display, new KigumiWorkbenchAdvisor(files));
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // Unsaved work has its recovery copy, so there is nothing to ask.
  }
}
