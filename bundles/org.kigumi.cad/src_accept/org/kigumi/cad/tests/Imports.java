package org.kigumi.cad.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.motion.Motion;

/** The steps of an import, for tests. */
final class Imports {
  private Imports() {}

  static ImportResult of(Path file, ImportOptions answers) throws InputException {
    return HouseFramer.run(CadFiles.read(file, BeamHeight.AUTO), answers);
  }

  /** Without the trial under its own weight, which a heap of timbers makes slow. */
  static ImportResult framed(String text, Path folder) throws IOException, InputException {
    return HouseFramer.frame(
        CadFiles.read(Files.writeString(folder.resolve("house"), text), BeamHeight.AUTO),
        ImportOptions.USUAL);
  }

  static ImportResult of(byte[] bytes, ImportOptions answers) throws IOException, InputException {
    Path file = Files.createTempDirectory("kigumi").resolve("house");
    try {
      return of(Files.write(file, bytes), answers);
    } finally {
      Files.delete(file);
      Files.delete(file.getParent());
    }
  }

  static ImportResult of(String text, ImportOptions answers) throws IOException, InputException {
    return of(text.getBytes(StandardCharsets.UTF_8), answers);
  }

  /** Each rule is "kind,text,target". */
  static MappingTable rules(String... rules) throws InputException {
    MappingTable mapping = MappingTable.EMPTY;
    for (String rule : rules) {
      String[] cells = rule.split(",");
      mapping = mapping.with(MappingTable.rule(cells[0], cells[1], cells[2]));
    }
    return mapping;
  }

  static ImportOptions with(MappingTable mapping) {
    return new ImportOptions(
        4,
        false,
        ImportOptions.COMMON_MODULES,
        Optional.empty(),
        List.of(),
        mapping,
        List.of(),
        false);
  }

  /** What the owner of a house would answer about its CAD file. */
  static ImportOptions knowing(House house, int level, boolean keepHeights) throws InputException {
    return new ImportOptions(
        level,
        keepHeights,
        ImportOptions.COMMON_MODULES,
        Optional.empty(),
        house.getLevels().stream().map(Level::getWeight).toList(),
        rules("joint,HD金物,hold-down", "joint,ビス留め,screw-plate", "usual,lintel-joint,lintel-nail"),
        house.getSpecifications(),
        false);
  }

  /** How many there are of each class, role and entry. */
  static Map<String, Long> census(House house) {
    return house.getElements().stream()
        .filter(element -> element instanceof Span && !(element instanceof Opening))
        .map(
            element ->
                (element instanceof Member member
                        ? member.getRole().getLiteral()
                        : element.eClass().getName())
                    + element.eCrossReferences().stream()
                        .map(entry -> ((Item) entry).getId())
                        .sorted()
                        .toList())
        .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
  }

  /** The peak of each storey along X and Y, in mm. */
  static double[] drifts(House house, Motion motion) throws Exception {
    return Runs.shake(house, motion, StepOptions.AUTOMATIC).storeys().stream()
        .flatMap(storey -> Stream.of(storey.driftMm().x(), storey.driftMm().y()))
        .mapToDouble(range -> Math.max(-range.getFirst(), range.getLast()))
        .toArray();
  }

  /** Whether or not it carries its own weight. */
  static List<Problem> errorsOfFrame(ImportResult imported) {
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(imported.house(), ElementTypes.installed(), problems);
    return problems.list().stream().filter(Problem::isError).toList();
  }
}
