package org.kigumi.checks.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checked;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.review.HardwareFitting;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.HouseFingerprint;

/** The checks that need no solver, on houses that can be worked by hand. */
class WallChecksTest {
  private static final String FLAT_ROOF = "roof,R,,,0,0,6000,10000,6000,6000\n";

  @Test
  void quantitiesAreAsByHand() throws Exception {
    CheckResult result = Checked.quickly(Checked.twoStoreys() + FLAT_ROOF);
    CheckLine lower = Checked.line(result.check("walls"), "1F", "X");
    assertEquals(4 * 250, lower.number("provided_cm"), 1e-6);
    assertEquals(35 * 60, lower.number("required_cm"), 1e-6); // 0.2 × 200 / (0.0196 × 60) = 34.01
    assertEquals(CheckVerdict.FAIL, lower.verdict());
    assertEquals(Set.of("a-w0", "a-e0", "a-w6000", "a-e6000"), Set.copyOf(lower.elements()));
    assertEquals(0.9, Checked.line(result.check("walls-older"), "2F", "Y").ratio(), 1e-6);
    assertEquals(
        18 * 1.37,
        Checked.line(result.check("grade-2-older"), "2F", "X").number("rate_cm_m2"),
        1e-6);
    assertEquals(
        6.3 * 4.65 + 6 * 0.15,
        Checked.line(result.check("wind"), "1F", "X").number("elevation_m2"),
        1e-6);
    assertEquals(
        67 * (10.3 * 1.65 + 10 * 0.15),
        Checked.line(result.check("wind-grade-2"), "2F", "Y").number("required_cm"),
        1e-4);
  }

  /** House A-3 of Nakagawa's table 5.3.5, 6.2 m high. */
  @Test
  void aHouseWithTheWeightsAndWallsOfTheThesisHasItsRatios() throws Exception {
    Check check =
        Checked.quickly(
                "kigumi-house,1\nlevel,1F,0,30\nlevel,2F,2850,267.1\nlevel,RF,5700,192.3\n"
                    + Checked.storey("a", 0, 2850, 10)
                    + Checked.storey("b", 2850, 5700, 10)
                    + Checked.SITE.replace("zoneFactor,1", "zoneFactor,0.9")
                    + "set,curve,plywood,multiplier,5\n"
                    + "wall,x1,3000,0,0,7000,0,2850,gypsum\nset,wall,x1,multiplier,4.5026\nwall,x2,3000,0,2850,7000,0,5700,gypsum\nset,wall,x2,multiplier,2.551\n")
            .check("allowable");
    assertArrayEquals(
        new double[] {82.7, 74.5, 43.9, 59.2},
        Stream.of("1F", "2F")
            .map(storey -> Checked.line(check, storey, "X"))
            .flatMapToDouble(
                line -> DoubleStream.of(line.number("shear_kn"), line.number("allowable_kn")))
            .toArray(),
        0.05);
    assertEquals(1.11, Checked.line(check, "1F", "X").ratio(), 0.005);
    assertEquals(0.74, Checked.line(check, "2F", "X").ratio(), 0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wall,n,3000,0,2000,4000,0,3000,plywood | 0 | 0",
        "wall,n,3000,0,0,4000,0,900,plywood;wall,m,3000,0,2000,4000,0,3000,plywood | 0 | 0",
        "wall,n,3000,0,0,4000,0,1200,plywood;wall,m,3000,0,3000,4000,0,1200,plywood | 250 | 250",
        "wall,n,3000,0,0,3500,0,3000,plywood | 0 | 0",
        "wall,n,1000,0,0,1500,0,3000,plywood | 125 | 125",
        "wall,n,0,0,0,1000,0,3000,gypsum;set,wall,n,multiplier,6 | 450 | 250",
        "wall,n,3000,0,0,4000,0,3000,plywood;set,wall,n,strengthFactor,0.5 | 125 | 125",
        "brace,n,3000,0,0,5000,0,3000,brace45-tension,brace45-compression | 400 | 400",
        "brace,n,3000,0,0,4000,0,1500,brace45-tension,brace45-compression | 0 | 0",
        "brace,n1,3000,0,0,4000,0,3000,brace45-tension,brace45-compression;brace,n2,4000,0,0,3000,0,3000,brace45-tension,brace45-compression;set,brace,n*,multiplier,3 | 500 | 500",
        "wall,n,3000,0,0,0,4000,3000,plywood;wall,m,7000,0,0,10000,4000,3000,plywood | 900 | 900",
        "wall,n,3000,0,0,0,4000,3000,plywood | 0 | 0",
        "brace,n,3000,0,0,4000,0,3000,brace45-tension,brace45-compression;brace,m,4000,0,3000,3000,0,0,brace45-tension,brace45-compression | 200 | 200"
      })
  void onlyWhatBearsIsCounted(String rows, double added, double addedBefore2025) throws Exception {
    CheckResult result = Checked.quickly(Checked.oneStorey() + rows.replace(';', '\n') + "\n");
    assertEquals(
        1000 + added, Checked.line(result.check("walls"), "1F", "X").number("provided_cm"), 1e-6);
    assertEquals(
        1000 + addedBefore2025,
        Checked.line(result.check("walls-older"), "1F", "X").number("provided_cm"),
        1e-6);
  }

  @Test
  void aBraceInATallStoreyCountsForLessFrom2025() throws Exception {
    CheckResult result =
        Checked.quickly(
            "kigumi-house,1\nlevel,1F,0,30\nlevel,RF,4000,80\n"
                + Checked.storey("a", 0, 4000, 10)
                + Checked.SITE
                + "brace,n,3000,0,0,4000,0,4000,brace45-tension,brace45-compression\n");
    assertEquals(
        1000 + 200 * 3.5 / 4,
        Checked.line(result.check("walls"), "1F", "X").number("provided_cm"),
        1e-6);
    assertEquals(
        1200, Checked.line(result.check("walls-older"), "1F", "X").number("provided_cm"), 1e-6);
  }

  @Test
  void wallsToOneSideFailBothChecksOfBalanceThere() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.oneStorey() + "set,wall,a-w0,multiplier,0.5\nset,wall,a-e0,multiplier,0\n");
    CheckLine south = Checked.line(result.check("quarters-older"), "1F", "X");
    assertEquals(
        List.of("Y 0–1500", CheckVerdict.FAIL, List.of("a-w0")),
        List.of(south.place(), south.verdict(), south.elements()));
    assertEquals(50 / (15.0 * 11), south.number("sufficiency"), 1e-6);
    assertEquals(0.1, south.number("balance"), 1e-6);
    double centre = 6 * 5 / 5.5;
    double twisting = 0.5 * centre * centre + 5 * (6 - centre) * (6 - centre) + 10 * 25;
    assertEquals(
        (centre - 3) / Math.sqrt(twisting / 5.5),
        Checked.line(result.check("eccentricity"), "1F", "X").number("re"),
        1e-6);
    assertEquals(CheckVerdict.FAIL, result.check("eccentricity").verdict());
  }

  @Test
  void unequalQuartersPassOnlyIfBothAreStrictlyAmple() throws Exception {
    String house = Checked.oneStorey() + "set,wall,a-e0,multiplier,0\nset,wall,a-w0,multiplier,";
    assertEquals(
        CheckVerdict.FAIL, Checked.quickly(house + "1.65\n").check("quarters-older").verdict());
    assertEquals(
        CheckVerdict.PASS, Checked.quickly(house + "1.66\n").check("quarters-older").verdict());
  }

  @Test
  void aWingOfOneStoreyHasItsOwnRateAndItsColumnsTheirOwnFormula() throws Exception {
    CheckResult result =
        Checked.quickly(
            "kigumi-house,1\nlevel,1F,0,30\nlevel,2F,3000,120\nlevel,RF,6000,80\n"
                + Checked.storey("a", 0, 3000, 10)
                + Checked.storey("b", 3000, 6000, 6)
                + "member,G,6000,0,3000,6000,6000,3000,105,360,douglas-fir\n"
                + Checked.SITE);
    assertEquals(
        List.of(29.0, 11.0),
        result.check("quarters-older").lines().stream()
            .filter(line -> line.storey().equals("1F") && line.direction().equals("Y"))
            .map(line -> line.number("rate_cm_m2"))
            .toList());
    Check columns = result.check("n-value");
    assertEquals(2.5 * 0.8 - 0.4, Checked.line(columns, "1F", "a-10000-0").number("n"), 1e-9);
    assertEquals(2 * 2.5 * 0.8 - 1, Checked.line(columns, "1F", "a-0-0").number("n"), 1e-9);
    // Under the upper corner, with two columns on its beam: the near one in full, the far one by
    // the lever rule.
    assertEquals(
        2.5 * 0.8 + 2.5 * 0.5 * (1 + 1.0 / 6) - 1.6,
        Checked.line(columns, "1F", "a-6000-0").number("n"),
        1e-6);
    assertEquals("ち", Checked.line(columns, "1F", "a-0-0").values().get("class"));
    assertEquals(CheckVerdict.FAIL, Checked.line(columns, "1F", "a-0-0").verdict());
  }

  @Test
  void aBracePullsHarderAtItsTopThanAtItsFoot() throws Exception {
    Check columns =
        Checked.quickly(
                Checked.oneStorey()
                    + "brace,n,5000,0,3000,4000,0,0,brace45-tension,brace45-compression\n")
            .check("n-value");
    assertEquals(0.65, Checked.line(columns, "1F", "a-5000-0").number("n"), 1e-9);
    assertEquals(0.15, Checked.line(columns, "1F", "a-4000-0").number("n"), 1e-9);
  }

  @Test
  void hardwareIsAssignedOnlyWhereItFallsShortAndIsUndoneInOneStep() throws Exception {
    House house =
        Runs.parse(
            Checked.twoStoreys()
                .replace(
                    "3000,105,105,sugi,hold-down-15,hold-down-15",
                    "3000,105,105,sugi,nailed-tenon,screw-plate"));
    String before = HouseFile.print(house);
    RecordedEdit change = RecordedEdit.make(house, HardwareFitting.edit()).orElseThrow();
    Check columns = Checked.of(house, CheckDepth.QUICK, List.of()).check("n-value");
    assertEquals(CheckVerdict.PASS, columns.verdict());
    assertEquals("hold-down-20", Checked.line(columns, "1F", "a-0-0").values().get("joint"));
    assertEquals("v-plate", Checked.line(columns, "1F", "a-1000-0").values().get("joint"));
    assertEquals("nailed-tenon", Checked.line(columns, "1F", "a-5000-0").values().get("joint"));
    assertEquals("hold-down-15", Checked.line(columns, "2F", "b-1000-0").values().get("joint"));
    assertTrue(change.account().contains("screw-plate"), change.account());
    assertEquals(Optional.empty(), RecordedEdit.make(house, HardwareFitting.edit()));
    change.reverse();
    assertEquals(before, HouseFile.print(house));
  }

  @Test
  void aFootThatCanLiftHoldsNothingAndGetsNoHardware() throws Exception {
    House house = Runs.parse(Checked.oneStorey() + "base,uplift\n");
    assertEquals(
        CheckVerdict.FAIL,
        Checked.of(house, CheckDepth.QUICK, List.of()).check("n-value").verdict());
    assertThrows(InputException.class, () -> RecordedEdit.make(house, HardwareFitting.edit()));
  }

  @Test
  void snowCountsInTheStoreyShearButNotInTheLawsQuantityAndActualLoadsInNeither() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.twoStoreys().replace("heavySnow,false", "heavySnow,true")
                + FLAT_ROOF
                + "set,site,,snowDepth,1000\nset,house,,loads,actual\n");
    assertEquals(200, Checked.line(result.check("walls"), "1F", "X").number("carried_kn"), 1e-6);
    assertEquals(
        200 + 0.35 * 3 * 60,
        Checked.line(result.check("allowable"), "1F", "X").number("carried_kn"),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set,site,,zoneFactor.* | | zone | grade-2 grade-3-older allowable ultimate limit-rare",
        "zoneFactor,1 | zoneFactor,0.09 | zone | allowable",
        "set,site,,soilType.* | | soil | limit-very-rare",
        "set,site,,softGround.* | | softGround | walls walls-older quarters grade-2 allowable diagnosis",
        "set,site,,heavySnow.* | | heavySnow | grade-3 grade-2-older allowable stiffness-ratio ultimate history-rare",
        "heavySnow,false | heavySnow,true | snowDepth | grade-2 grade-2-older allowable",
        "set,design,,roofWeight.* | | roofWeight | walls-older quarters-older grade-2-older",
        "set,design,,windSpeed.* | | windSpeed | wind-grade-2",
        "area,b-A.* | | area | walls wind quarters n-value grade-3",
        "(area,b-A,,,0,0,3000),10000 | $1,3000 | wholeArea | walls walls-older quarters",
        "roof,R.* | | roof | wind wind-older",
        "(b-w0,.*),plywood | $1,mud | multiplier | walls wind quarters eccentricity n-value uplift allowable",
        "(b-0-0,.*),hold-down-15 | $1,hold-down | rating | n-value",
        "(b-0-0,.*),hold-down-15 | $1 | joint | n-value"
      })
  void whatLacksAnInputIsNotCheckedAndNamesIt(
      String removed, String instead, String need, String checks) throws Exception {
    CheckResult result =
        Checked.quickly(
            (Checked.twoStoreys() + FLAT_ROOF)
                .replaceAll("(?m)(,a-.*)hold-down-15,hold-down-15", "$1hold-down-25,hold-down-25")
                .replaceFirst(removed, instead == null ? "" : instead));
    for (String id : checks.split(" ")) {
      assertEquals(CheckVerdict.NOT_CHECKED, result.check(id).verdict(), id);
      assertTrue(Checked.needs(result.check(id)).contains("need." + need), id);
      assertFalse(result.check(id).needs().getFirst().remedy().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hut.csv",
        "two-storey.kigumi",
        "stone-base.kigumi",
        "temple-hall.kigumi",
        "pagoda.kigumi"
      })
  void aHouseWithNoInputsForTheChecksPassesNoneThatNeedThem(String example) throws Exception {
    assertEquals(
        List.of(),
        Checked.of(Runs.house(Checkout.example(example)), CheckDepth.QUICK, List.of())
            .checks()
            .stream()
            .filter(
                check -> check.verdict() == CheckVerdict.PASS && !check.id().equals("eccentricity"))
            .map(Check::id)
            .toList());
  }

  @Test
  void theInputsSurviveBothFormsOfFileAndOutdateNoResult() throws Exception {
    House plain = Runs.parse(Checked.oneStorey().replaceAll("set,design.*", ""));
    House given =
        Runs.with(
            plain,
            "set,design,,rareDrift,1/200\nset,level,1F,windAreaX,20\nset,curve,plywood-floor,multiplier,1\n");
    assertEquals(HouseFingerprint.of(Runs.with(plain, "")), HouseFingerprint.of(given));
    assertEquals(
        0.005,
        HouseFile.parse(HouseFile.print(Runs.with(given, "")), new ProblemCollector())
            .getDesign()
            .getRareDrift());
    assertThrows(
        InputException.class,
        () -> Checked.quickly(Checked.oneStorey() + "set,design,,veryRareDrift,30\n"));
    assertThrows(
        InputException.class,
        () -> Checked.quickly(Checked.oneStorey() + "set,design,,waves,99\n"));
  }
}
