package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.WrittenFile;
import org.kigumi.model.House;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a new house, as the workbench's wizards make it. */
@Command(name = "new", sortOptions = false)
final class NewCommand implements Callable<Integer> {

  enum Shape {
    GABLE,
    HIP
  }

  @Parameters(index = "0", paramLabel = "house|traditional|temple|empty")
  HouseTemplate.Kind kind = HouseTemplate.Kind.HOUSE;

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Option(names = "--bays-x", paramLabel = "N")
  @Nullable
  Integer baysX;

  @Option(names = "--bays-y", paramLabel = "N")
  @Nullable
  Integer baysY;

  @Option(names = "--module", paramLabel = "MM")
  @Nullable
  Double module;

  @Option(names = "--storeys", paramLabel = "N")
  @Nullable
  Integer storeys;

  @Option(names = "--storey-height", paramLabel = "MM")
  @Nullable
  Double height;

  @Option(names = "--roof", paramLabel = "gable|hip")
  @Nullable
  Shape roof;

  @Option(names = "--roofing", paramLabel = "ID")
  @Nullable
  String roofing;

  @Option(names = "--json")
  boolean json;

  private final Console console;

  NewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    HouseTemplate usual = HouseTemplate.usual(kind);
    House house =
        new HouseTemplate(
                kind,
                count(baysX, usual.baysX()),
                count(baysY, usual.baysY()),
                metres(module, usual.module()),
                count(storeys, usual.storeys()),
                metres(height, usual.storeyHeight()),
                roof == null ? usual.hipped() : roof == Shape.HIP,
                Objects.requireNonNullElse(roofing, usual.roofing()))
            .build();
    HouseFiles.write(house, file).forEach(console::tell);
    WrittenFile.forget(file); // it is the user's own from now on
    if (json) {
      console.print(Json.pretty(Map.of("written", file.toString())));
    }
    return KigumiCommand.DONE;
  }

  private static int count(@Nullable Integer given, int otherwise) {
    return given == null ? otherwise : given;
  }

  private static double metres(@Nullable Double millimetres, double otherwise) {
    return millimetres == null ? otherwise : millimetres / 1000;
  }
}
