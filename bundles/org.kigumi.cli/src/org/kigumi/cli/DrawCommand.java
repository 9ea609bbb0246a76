package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.check.ProblemCollector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a plan or an elevation, as the workbench draws it. */
@Command(name = "draw", sortOptions = false)
final class DrawCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(DrawCommand.class);

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Option(names = "--plan", paramLabel = "LEVEL")
  String level = "";

  @Option(names = "--elevation", paramLabel = "LINE")
  String line = "";

  DrawCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  /** A house with faults of design can be drawn, though without its centres. */
  @Override
  public Integer call() throws InputException {
    ProblemCollector problems = new ProblemCollector();
    House house = HouseFiles.read(houseFile, problems);
    problems.throwIfErrors(houseFile);
    ElementTypes types = ElementTypes.installed();
    List<StoreyCentres> centres =
        StructureBuilder.build(house, types, problems)
            .map(built -> StoreyCentres.of(built, types))
            .orElse(List.of());
    int scale = DrawingFiles.write(house, datum(house), centres, file);
    ProblemText.list(houseFile, problems.list()).lines().forEach(console::tell);
    return print(new TreeMap<>(Map.of("written", file.toString(), "scale", scale)), () -> "");
  }

  private Item datum(House house) throws InputException {
    Map<Boolean, List<Item>> datums =
        DrawingSheet.datums(house).stream()
            .collect(Collectors.partitioningBy(Level.class::isInstance));
    List<Item> levels = datums.getOrDefault(true, List.of());
    List<Item> lines = datums.getOrDefault(false, List.of());
    List<Item> named =
        (line.isEmpty() ? levels : lines)
            .stream().filter(datum -> (level + line).equals(datum.getId())).toList();
    if (named.size() != 1 || level.isEmpty() == line.isEmpty()) {
      throw TEXT.refusal("draw.choose", ids(levels), ids(lines)).in(houseFile);
    }
    return named.getFirst();
  }

  private static String ids(List<Item> items) {
    return items.stream().map(Item::getId).collect(Collectors.joining(", "));
  }
}
