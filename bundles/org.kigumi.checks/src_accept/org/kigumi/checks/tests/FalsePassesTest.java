package org.kigumi.checks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checked;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.solver.structure.RestNode;

/** Houses that must not pass, and the grades beside HOWTEC's workbook. */
class FalsePassesTest {
  /** The workbook's own example: slate, siding, solar panels, Z 0.9 and 100 cm of snow at 30 N. */
  private static final String EXAMPLE =
      Checked.twoStoreys()
              .replace("1000,0,3000,plywood\n", "1000,0,3000,plywood,siding-outer-wall\n")
              .replace("solarPanels,false", "solarPanels,true")
              .replace("zoneFactor,1", "zoneFactor,0.9")
              .replace("heavySnow,false", "heavySnow,true")
          + "set,site,,snowDepth,1000\nroof,R,,slate-roof,0,-500,5800,10000,-500,5800,10000,1250,6500,0,1250,6500\n";

  private static String fault(String name) throws Exception {
    return Files.readString(Checkout.data("faults/checks/" + name + ".csv"));
  }

  private static List<Double> rates(CheckResult result, String check) {
    return Stream.of("1F", "2F")
        .map(storey -> Checked.line(result.check(check), storey, "X").number("rate_cm_m2"))
        .toList();
  }

  @Test
  void theWorkbooksExampleGivesItsRates() throws Exception {
    CheckResult result = Checked.quickly(EXAMPLE);
    assertEquals(List.of(44.0, 25.0), rates(result, "walls-sheet"));
    assertEquals(List.of(64.0, 44.0), rates(result, "grade-2"));
    assertEquals(List.of(77.0, 53.0), rates(result, "grade-3"));
    assertEquals(
        5.5184, Checked.line(result.check("grade-2"), "1F", "X").number("carried_kn") / 60, 1e-4);
  }

  @Test
  void anAtticIsLeftOutOfLwAndThenMultipliedByIt() throws Exception {
    CheckResult result = Checked.quickly(EXAMPLE + "set,level,2F,atticArea,10\n");
    assertEquals(
        3080, Checked.line(result.check("walls-sheet"), "1F", "X").number("required_cm"), 1e-6);
    assertEquals(
        77 * 70, Checked.line(result.check("grade-3"), "1F", "X").number("required_cm"), 1e-6);
  }

  @Test
  void anAtticFloorAsksWhatItAdds() throws Exception {
    assertEquals(
        List.of("need.attic"),
        Checked.needs(
            Checked.quickly(EXAMPLE + "area,T,house-floor,,0,0,6000,4000,6000,6000\n")
                .check("grade-2")));
  }

  @Test
  void aGradeNeverAsksForLessThanTheLaw() throws Exception {
    CheckResult result =
        Checked.quickly(
            EXAMPLE
                .replace("zoneFactor,0.9", "zoneFactor,0.7")
                .replace("heavySnow,true", "heavySnow,false"));
    CheckLine lower = Checked.line(result.check("grade-2"), "1F", "X");
    assertEquals(
        39, lower.number("rate_cm_m2")); // 0.7 × 43.05 rounds up to 31, and 1.25 × 31 to 39
    assertEquals(44 * 60, lower.number("required_cm"), 1e-6);
  }

  @Test
  void theModernHouseFallsShortOfGrade2AsInTheWorkbook() throws Exception {
    Check grade =
        Checked.of(Runs.house(Checkout.example("modern-house.kigumi")), CheckDepth.QUICK, List.of())
            .check("grade-2");
    assertEquals(1.11, grade.ratio(), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 15.96", // 200 N/m² on 1.33 times the plan
        "roof,R,,,0,0,6000,10000,0,6000,10000,6000,8500,0,6000,8500 | 13"
      })
  void declaredSolarPanelsWeighWithOrWithoutARoofAndOutdateAResult(String roof, double kilonewtons)
      throws Exception {
    String bare = Checked.twoStoreys() + roof + "\n";
    String fitted = bare.replace("solarPanels,false", "solarPanels,true");
    assertEquals(kilonewtons, (mass(fitted) - mass(bare)) * 9.80665 / 1000, 0.01);
    assertNotEquals(HouseFingerprint.of(Runs.parse(bare)), HouseFingerprint.of(Runs.parse(fitted)));
  }

  private static double mass(String table) throws Exception {
    return Runs.build(Runs.parse(table)).structure().nodes().stream()
        .mapToDouble(RestNode::mass)
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lean-to-as-floor", "lean-to-control"})
  void aLeanTosCeilingIsNoUpperFloor(String name) throws Exception {
    CheckResult result = Checked.quickly(fault(name));
    assertEquals(
        7.28 * 6.37 + 3.64 * 0.91,
        Checked.line(result.check("walls"), "2F", "X").number("floor_m2"),
        1e-4);
    assertEquals(CheckVerdict.FAIL, result.check("quarters").verdict());
    assertEquals(3.43, result.check("quarters").ratio(), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "area,L,,0.8,6000,0,3000,10000,6000,3000 | 36",
        "area,L,slate-roof,,0,0,3000,10000,6000,3000 | 36",
        "area,L,,0.8,6000,0,3000,10000,6000,3000;set,area,L,use,floor | 60",
        "area,L,house-floor,,6000,0,3000,10000,6000,3000;set,area,L,use,load | 36",
        "area,L,,0.1,0,0,5600,6000,6000,5600 | 36",
        "set,area,b-A,load,1.2 | 36"
      })
  void floorAreaIsWhatIsStatedOrLiesInTheStorey(String rows, double area) throws Exception {
    CheckResult result =
        Checked.quickly(
            "kigumi-house,1\nlevel,1F,0,30\nlevel,2F,3000,120\nlevel,RF,6000,80\n"
                + Checked.storey("a", 0, 3000, 10)
                + Checked.storey("b", 3000, 6000, 6)
                + "member,G,6000,0,3000,6000,6000,3000,105,360,douglas-fir\n"
                + Checked.SITE
                + rows.replace(';', '\n')
                + "\n");
    assertEquals(
        area, Checked.line(result.check("walls-older"), "2F", "X").number("floor_m2"), 1e-6);
  }

  @Test
  void aHouseWithNoUpperFloorPassesNoPartOfAGrade() throws Exception {
    assertEquals(
        List.of(),
        Checked.quickly(fault("no-upper-floor")).checks().stream()
            .filter(
                check ->
                    check.id().contains("grade")
                        && !Checked.needs(check).contains("need.diaphragm"))
            .map(Check::id)
            .toList());
  }

  @Test
  void aPushoversFigureIsNoOfficialScoreAndTheLawCountsBearingWalls() throws Exception {
    CheckResult result =
        Checked.of(
            Runs.parse(fault("house-of-1975") + "set,curve,brace30-tension,multiplier,1.5\n"),
            CheckDepth.PUSHED,
            List.of());
    Check figure = result.check("diagnosis");
    assertEquals(CheckVerdict.ESTIMATE, figure.verdict());
    for (CheckLine line : result.check("ultimate").lines()) {
      assertEquals(
          Math.min(line.number("qu_walls_kn"), line.number("qu_kn")) / line.number("qun_kn"),
          1 / line.severity(),
          1e-4);
    }
    assertEquals(CheckVerdict.FAIL, result.check("ultimate").verdict());
    Locale.setDefault(Locale.JAPANESE);
    try {
      String text = new CheckText(result).text(true);
      assertFalse(text.matches("(?s).*(評点|倒壊しない|耐震等級 \\d +適合).*"), text);
      double least = figure.leastScored().orElseThrow().number("score");
      List<String> row = CheckText.overviewOf(figure);
      assertEquals("", row.get(2));
      assertTrue(row.get(3).contains(String.valueOf(least).substring(0, 3)), row.toString());
    } finally {
      Locale.setDefault(Locale.ENGLISH);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set,wall,a-w0,multiplier,5 | 1",
        "set,curve,plywood,multiplier,0.5 | 1",
        "set,wall,a-w0,multiplier,0 | 0",
        "set,wall,a-w0,multiplier,5;set,wall,a-w0,strengthFactor,2 | 0"
      })
  void aMultiplierThatItsCurveBeliesIsToldOnce(String rows, int warnings) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(
        Runs.parse(Checked.oneStorey() + rows.replace(';', '\n') + "\n"),
        ElementTypes.installed(),
        problems);
    assertEquals(
        warnings,
        problems.list().stream()
            .filter(problem -> problem.message().contains("its multiplier"))
            .count());
  }
}
