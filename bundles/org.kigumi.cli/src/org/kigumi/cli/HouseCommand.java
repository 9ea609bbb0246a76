package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Settling;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.LoadCase;
import org.kigumi.model.check.Problem;
import org.kigumi.model.check.Problems;
import org.kigumi.result.Json;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.FolderUpdate;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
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
  final Interruption interruption;
  private final Problems problems = new Problems();

  HouseCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  House read() throws InputException {
    return HouseFiles.read(houseFile, problems);
  }

  HouseStructure build(House house) throws InputException {
    return StructureBuilder.build(house, ElementTypes.installed(), problems)
        .orElseThrow(this::refusal);
  }

  SettledHouse settle(HouseStructure built, Stepping stepping)
      throws InputException, UnsoundRunException {
    SettledHouse settled =
        new Settling(built, problems, interruption).settle(stepping).orElseThrow(this::refusal);
    tellWarnings();
    return settled;
  }

  String nameOf(House house) {
    String name = Objects.toString(house.getName(), "");
    return name.isBlank() ? String.valueOf(houseFile.getFileName()) : name;
  }

  List<String> warnings() {
    return problems.list().stream().map(Problem::message).toList();
  }

  void tellWarnings() {
    ProblemText.list(houseFile, problems).lines().forEach(console::tell);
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

  ProgressLine progress() {
    return new ProgressLine(console.err(), interruption);
  }

  int print(Object result, Supplier<String> text) {
    console.print(json ? Json.pretty(result) : text.get());
    return Kigumi.DONE;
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

  private InputException refusal() {
    return new InputException(ProblemText.list(houseFile, problems).stripTrailing());
  }
}
