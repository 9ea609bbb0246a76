package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Settling;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.shake.Shake;
import org.kigumi.checks.Depth;
import org.kigumi.checks.DesignChecks;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.check.Problems;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.Records;
import org.kigumi.result.RunListener;
import org.kigumi.result.Summary;

/** Small houses, and the steps of a run. */
final class Huts {
  static final String PLUGIN = "org.kigumi.plugin.tests";
  static final Path EXAMPLES = Path.of(System.getProperty("kigumi.checkout"), "examples");

  private static final String FOR_CHECKS =
      """
      area,A1,,,0,0,0,3640,3640,0
      set,site,,zoneFactor,1
      set,site,,softGround,false
      set,site,,heavySnow,false
      set,design,,roofWeight,light
      set,design,,solarPanels,false
      """;

  private Huts() {}

  /** The example, of 60 kN on four walls of 910 mm each way, with more rows. */
  static String table(String rows) throws IOException {
    return Files.readString(EXAMPLES.resolve("hut.csv")) + FOR_CHECKS + rows + "\n";
  }

  static House with(String rows) throws Exception {
    return parse(table(rows));
  }

  /** A table, or a house's own form. */
  static House parse(String text) throws Exception {
    Path file = Files.createTempFile("kigumi", ".csv");
    try {
      return HouseFiles.readWhole(Files.writeString(file, text));
    } finally {
      Files.delete(file);
    }
  }

  static List<Problem> problemsOf(House house) {
    Problems problems = new Problems();
    boolean built = StructureBuilder.build(house, ElementTypes.installed(), problems).isPresent();
    assertEquals(!problems.hasErrors(), built);
    return problems.list();
  }

  static SettledHouse settle(House house) throws Exception {
    Problems problems = new Problems();
    HouseStructure built =
        StructureBuilder.build(house, ElementTypes.installed(), problems)
            .orElseThrow(() -> new AssertionError(problems.list()));
    return new Settling(built, problems, ProgressMonitor.NONE).settle(Stepping.AUTOMATIC).orElseThrow();
  }

  static Summary shake(House house, RunListener listener) throws Exception {
    return new Shake(
            Records.all(EXAMPLES.resolve("burst.csv"), RecordHints.NONE).window(0, 3), false)
        .run(settle(house), listener, ProgressMonitor.NONE);
  }

  static CheckResult check(House house) throws Exception {
    return new DesignChecks(Building.of(house, ElementTypes.installed()), Depth.QUICK, List.of())
        .run("", ProgressMonitor.NONE);
  }
}
