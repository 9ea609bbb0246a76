package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a plan or an elevation, as the workbench draws it. */
@Command(name = "draw", sortOptions = false)
final class DrawCommand extends HouseCommand {

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Mixin SheetOptions sheet = new SheetOptions();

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
    int scale = DrawingFiles.write(house, sheet.datum(house, houseFile), centres, file);
    ProblemText.list(houseFile, problems.list()).lines().forEach(console::tell);
    return print(new TreeMap<>(Map.of("written", file.toString(), "scale", scale)), () -> "");
  }
}
