package org.kigumi.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.Json;
import org.kigumi.result.PushResult;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that read a result share. */
abstract class ResultCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(ResultCommand.class);

  @Parameters(index = "0", paramLabel = "RESULT_DIR")
  Path place = Path.of("");

  @Option(names = "--colour-blind")
  boolean colourBlind;

  @Option(names = "--json")
  boolean json;

  final Console console;

  ResultCommand(Console console) {
    this.console = console;
  }

  Playback open(Path result) throws InputException {
    Playback run = Playback.open(result);
    caution(run, result, console);
    return run;
  }

  /** Says so if it is unfinished, or its house has changed. */
  static void caution(Playback run, Path result, Console console) {
    if (run.result().summary().isEmpty()) {
      console.tell(result + ": " + TEXT.get("result.cutOff", Numbers.fixed(run.duration(), 2)));
    }
    run.lackOfPlugins().ifPresent(lack -> console.tell(result + ": " + lack));
    if (hasChanged(run)) {
      console.tell(result + ": " + TEXT.get("result.changed", run.houseFile().orElseThrow()));
    }
  }

  static boolean hasChanged(Playback run) {
    return run.houseFile().filter(file -> HouseFiles.differs(file, run::isOutdatedBy)).isPresent();
  }

  /**
   * @param folder one that {@code kigumi push --out} wrote, or its push.json
   */
  static PushResult push(Path folder) throws InputException {
    Path file = Files.isDirectory(folder) ? folder.resolve("push.json") : folder;
    if (!Files.isRegularFile(file)) {
      throw TEXT.refusal("chart.noPush").in(folder);
    }
    return PushResult.read(file);
  }

  DamageColours palette() {
    return colourBlind ? DamageColours.COLOUR_BLIND : DamageColours.USUAL;
  }

  int written(Path file) {
    console.print(json ? Json.pretty(Map.of("written", file.toString())) : "");
    return KigumiCommand.DONE;
  }
}
