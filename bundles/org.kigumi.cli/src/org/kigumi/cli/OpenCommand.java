package org.kigumi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The launcher starts the workbench for this command, and sends it here only where there is no
 * display.
 */
@Command(name = "open")
final class OpenCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(OpenCommand.class);

  @Parameters(paramLabel = "HOUSE")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws InputException {
    throw TEXT.refusal("open.noDisplay");
  }
}
