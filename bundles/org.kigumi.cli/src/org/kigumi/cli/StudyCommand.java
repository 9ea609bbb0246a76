package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.result.Json;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a study file, here or on a Spark cluster. */
@Command(name = "study", sortOptions = false)
final class StudyCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(StudyCommand.class);

  @Parameters(index = "0", paramLabel = "STUDY")
  Path file = Path.of("");

  @Mixin StudyOptions options = new StudyOptions();

  @Option(names = "--check")
  boolean check;

  @Mixin SparkOptions spark = new SparkOptions();

  @Option(names = "--json")
  boolean json;

  private final Console console;
  private final InterruptHandler interruption;

  StudyCommand(Console console, InterruptHandler interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Study study = StudyFile.read(file);
    StudyRun run = new StudyRun(study);
    if (check) {
      run.check(ElementTypes.installed());
      List<String> faults = study.faultsOfSomeRuns(ElementTypes.installed());
      if (!faults.isEmpty()) {
        throw TEXT.refusal("study.someFail", String.join("\n", faults));
      }
      long runs = Math.round(study.expectedRuns());
      console.print(
          json
              ? Json.pretty(Map.of("runs", runs))
              : TEXT.get(
                      study.series().stream().anyMatch(each -> each.search().isPresent())
                          ? "study.checkedAbout"
                          : "study.checked",
                      study.name(),
                      runs)
                  + "\n");
      return KigumiCommand.DONE;
    }
    Path folder = JsonOptionals.of(options.out).orElse(StudyFile.usualFolder(file));
    options.out = folder;
    StudyResult result;
    if (spark.isWanted()) {
      int status = spark.submit(file, folder, options.fresh, console, interruption);
      if (status != KigumiCommand.DONE) {
        return status == KigumiCommand.BAD_INPUT ? status : KigumiCommand.FAILED;
      }
      result = StudyFolder.read(folder);
    } else {
      result = options.carryOut(run, new ProgressLine(console, interruption));
    }
    options.conclude(result, console);
    return StudyOptions.print(result, json, console);
  }
}
