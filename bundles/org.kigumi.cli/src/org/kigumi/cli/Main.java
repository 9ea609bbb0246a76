package org.kigumi.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts the command line, inside Equinox or on a class path. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(arguments));
  }

  /** In a process that goes on afterwards. It gives the exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return new KigumiCommand(out, err, new InterruptHandler()).execute(arguments);
  }

  static int execute(String[] arguments) {
    InterruptHandler interruption = new InterruptHandler();
    interruption.listen();
    int status = KigumiCommand.FAILED;
    try {
      status =
          new KigumiCommand(
                  new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                  new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                  interruption)
              .execute(arguments);
      return status;
    } finally {
      interruption.commandEnded(status);
    }
  }
}
