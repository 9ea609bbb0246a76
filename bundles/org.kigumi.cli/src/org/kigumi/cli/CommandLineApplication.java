package org.kigumi.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.provisioning.ProvisioningServices;

/** Starts the command line inside Equinox. */
@NonNullByDefault({})
public final class CommandLineApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    // Without this the launcher adds a report of its own to every exit status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    if (arguments.length > 0 && arguments[0].equals("director")) {
      return ProvisioningServices.direct(
              context, Arrays.copyOfRange(arguments, 1, arguments.length))
          ? KigumiCommand.DONE
          : KigumiCommand.FAILED;
    }
    int status = Main.execute(arguments);
    // It would still print that empty report as a line.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    return status;
  }

  @Override
  public void stop() {
    // A run stops on the JVM's shutdown; see Interruption.
  }
}
