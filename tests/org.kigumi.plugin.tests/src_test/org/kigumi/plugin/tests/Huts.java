package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.checks.DesignChecks;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;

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
    ProblemCollector problems = new ProblemCollector();
    boolean built = StructureBuilder.build(house, ElementTypes.installed(), problems).isPresent();
    assertEquals(!problems.hasErrors(), built);
    return problems.list();
  }

  static SettledHouse settle(House house) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    HouseStructure built =
        StructureBuilder.build(house, ElementTypes.installed(), problems)
            .orElseThrow(() -> new AssertionError(problems.list()));
    return new GravitySettlement(built, problems, ProgressMonitor.NONE)
        .settle(StepOptions.AUTOMATIC)
        .orElseThrow();
  }

  static ShakeResult shake(House house, RunListener listener) throws Exception {
    return new ShakeAnalysis(
            RecordLoader.all(EXAMPLES.resolve("burst.csv"), RecordHints.NONE).window(0, 3), false)
        .run(settle(house), listener, ProgressMonitor.NONE);
  }

  static CheckResult check(House house) throws Exception {
    return new DesignChecks(
            MeasuredHouse.of(house, ElementTypes.installed()), CheckDepth.QUICK, List.of())
        .run("", ProgressMonitor.NONE);
  }
}
