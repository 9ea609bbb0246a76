package org.kigumi.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.kigumi.solver.run.Tuning;

/**
 * Starts the command line, inside Equinox or on a class path.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(arguments));
  }

  static int execute(String[] arguments) {
    if (arguments.length > 1 && Set.of("run", "push", "margin").contains(arguments[0])) {
      Tuning.begin(); // while the house is being read
    }
    Interruption interruption = new Interruption();
    interruption.listen();
    int status = Kigumi.FAILED;
    try {
      status =
          new Kigumi(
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
