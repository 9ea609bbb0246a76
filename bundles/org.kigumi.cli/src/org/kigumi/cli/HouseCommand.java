package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.LoadCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.Json;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that analyse a house share: reading it, refusing it, and printing a result. */
abstract class HouseCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(HouseCommand.class);

  @Parameters(index = "0", paramLabel = "HOUSE")
  Path houseFile = Path.of("");

  @Option(names = "--json")
  boolean json;

  final Console console;
  final ProgressLine progress;

  HouseCommand(Console console, InterruptHandler interruption) {
    this.console = console;
    progress = new ProgressLine(console, interruption, () -> houseFile);
  }

  /** Refuses a house with errors, by the lines of its file. */
  AnalysisContext open() throws InputException {
    ProblemCollector problems = new ProblemCollector();
    AnalysisContext context =
        new AnalysisContext(
            HouseFiles.read(houseFile, problems), ElementTypes.installed(), problems, progress);
    prepare(context);
    perform(context, AnalysisContext::structure);
    return context;
  }

  /** Applies the options that change the house, before it is built. */
  void prepare(AnalysisContext context) throws InputException {
    // most commands have none
  }

  <R> R perform(AnalysisContext context, Request<R> request) throws InputException {
    Outcome<R> outcome;
    try (progress) {
      outcome = context.run(request);
    }
    if (outcome instanceof Outcome.Invalid<R> invalid) {
      throw new InputException(ProblemText.list(houseFile, invalid.problems()).stripTrailing());
    }
    return outcome.orElseThrow();
  }

  String nameOf(House house) {
    String name = Objects.toString(house.getName(), "");
    return name.isBlank() ? String.valueOf(houseFile.getFileName()) : name;
  }

  void tellWarnings(AnalysisContext context) {
    context.problems().list().forEach(progress::warned);
  }

  <C extends LoadCase> C savedCase(House house, Class<C> type, String id) throws InputException {
    List<C> cases = house.getLoadCases().stream().filter(type::isInstance).map(type::cast).toList();
    return cases.stream()
        .filter(each -> id.equals(each.getId()))
        .findFirst()
        .orElseThrow(
            () ->
                TEXT.refusal(
                        "case.unknown",
                        id,
                        cases.isEmpty()
                            ? "-"
                            : cases.stream().map(Item::getId).collect(Collectors.joining(", ")))
                    .in(houseFile));
  }

  int print(Object result, Supplier<String> text) {
    console.print(json ? Json.pretty(result) : text.get());
    return KigumiCommand.DONE;
  }

  /** Writes a result and its curve as NAME.json and NAME.csv, if a folder was given. */
  static void save(@Nullable Path folder, String name, Object result, String csv)
      throws InputException {
    if (folder != null) {
      try (FolderUpdate update = FolderUpdate.begin(folder)) {
        AtomicFile.write(update.draft(name + ".csv"), csv);
        AtomicFile.write(update.draft(name + ".json"), Json.pretty(result));
        update.commit(List.of());
      }
    }
  }
}
