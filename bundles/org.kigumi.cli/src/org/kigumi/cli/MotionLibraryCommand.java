package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.read.MotionLibrary;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for the user's library of motions, which the workbench shows. */
final class MotionLibraryCommand {
  private MotionLibraryCommand() {}

  /** Copies a record into it. */
  @Command(name = "add", sortOptions = false, abbreviateSynopsis = true)
  static final class Add implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "FILE")
    String source = "";

    @Option(names = "--name", paramLabel = "NAME")
    String name = "";

    @Mixin RecordOptions reading = new RecordOptions();

    @Option(names = "--json")
    boolean json;

    private final Console console;

    Add(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws InputException {
      MotionReport report = reading.copy(source, Optional.empty());
      Path file =
          MotionLibrary.standard()
              .add(
                  name.isEmpty() ? MotionLibrary.nameOf(Path.of(source)) : name,
                  report.motion(),
                  report.remarks());
      MotionOutput.warn(report, console);
      console.print(json ? Json.pretty(Map.of("written", file.toString())) : file + "\n");
      return KigumiCommand.DONE;
    }
  }

  /** Lists its files. */
  @Command(name = "list")
  static final class Listing implements Callable<Integer> {
    @Option(names = "--json")
    boolean json;

    private final Console console;

    Listing(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws InputException {
      List<String> files = MotionLibrary.standard().files().stream().map(Path::toString).toList();
      if (files.isEmpty()) {
        console.tell(Messages.of(Listing.class).get("motion.libraryEmpty"));
      }
      console.print(
          json
              ? Json.pretty(Map.of("files", files))
              : files.stream().map(file -> file + "\n").collect(Collectors.joining()));
      return KigumiCommand.DONE;
    }
  }
}
