package org.kigumi.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DiffMarks;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.compare.DiffText;
import org.kigumi.model.compare.HouseDiff;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what differs between two versions of a house, and may draw it. */
@Command(name = "diff", sortOptions = false)
final class DiffCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(DiffCommand.class);

  @Parameters(index = "0", paramLabel = "OLD")
  Path earlier = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW")
  Path later = Path.of("");

  @Option(names = "--out", paramLabel = "FILE")
  @Nullable
  Path out;

  @Mixin SheetOptions sheet = new SheetOptions();

  @Option(names = "--json")
  boolean json;

  private final Console console;

  DiffCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    HouseDiff diff =
        HouseDiff.of(
            HouseFiles.readWhole(earlier, console::tell),
            HouseFiles.readWhole(later, console::tell));
    Path file = out;
    if (file != null) {
      DrawingFiles.write(
          diff.after(),
          sheet.datum(diff.after(), later),
          drawing -> DiffMarks.of(drawing, diff),
          file);
    } else if (sheet.areGiven()) {
      throw TEXT.refusal("diff.needsOut");
    }
    Map<String, Object> byKind = new LinkedHashMap<>();
    for (HouseDiff.Kind kind : HouseDiff.Kind.values()) {
      byKind.put(
          kind.id(),
          diff.of(kind).stream()
              .map(
                  change ->
                      new TreeMap<>(
                          Map.of(
                              "class",
                              change.subject().eClass().getName(),
                              "id",
                              change.id(),
                              "values",
                              change.values())))
              .toList());
    }
    console.print(
        json
            ? Json.pretty(byKind)
            : Stream.concat(DiffText.lines(diff).stream(), Stream.of(DiffText.counts(diff)))
                .collect(Collectors.joining("\n", "", "\n")));
    return KigumiCommand.DONE;
  }
}
