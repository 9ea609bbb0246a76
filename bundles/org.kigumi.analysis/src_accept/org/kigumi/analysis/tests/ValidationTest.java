package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;

class ValidationTest {
  private static final String TRADITIONAL =
      """
      terrace,G,ground,,,0,0,-300
      terrace,P,podium,0.5,0.4,-500,-500,0,4000,4000,0
      foot,FT,0,0,0,sliding,0.5,0.4,300
      splice,SP,1820,0,0,M13,pegged-tenon
      crossing,CR,0,0,1000,M1,nuki-1-through
      roof,RO,plywood,tile-roof,0,0,2730,3640,0,2730,3640,3640,2730,0,3640,2730
      weight,WT,0,0,2730,5
      wall,MO,0,0,0,910,0,2730,mortar,mortar-outer-wall,skin
      rating,oil,10,0.05,,150
      damper,DA,910,0,0,2730,0,2730,oil
      set,site,,snowDepth,500
      """;

  @TempDir Path folder;

  private static String hut() throws IOException {
    return Files.readString(Checkout.data("houses/hut.csv"));
  }

  private List<Problem> problems(String table) throws IOException, InputException {
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(
        HouseFiles.read(Files.writeString(folder.resolve("house.csv"), table), problems),
        ElementTypes.installed(),
        problems);
    return problems.list();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hut", "two-storey", "old-two-storey"})
  void soundHousesHaveNoProblems(String name) throws Exception {
    assertEquals(List.of(), problems(Files.readString(Checkout.data("houses/" + name + ".csv"))));
  }

  @Test
  void sevenCommonFaultsAreEachReportedOnceInOnePass() throws Exception {
    String table =
        hut().replace("RF,2730,60", "RF,2730,0").replace("10,6,60,13.5", "10,6,5,13.5")
            + """
        member,FLOAT,1820,1000,1500,1820,2000,1500,105,105,sugi,,
        wall,OFF,910,0,0,1500,30,2730,plywood
        member,TWIN,0,910,0,0,910,2730,105,105,sugi,,
        member,DOT,910,0,0,910,0,0,105,105,sugi,,
        wall,TYPO,910,0,0,2730,0,2730,plywod
        wall,W1,910,3640,0,2730,3640,2730,plywood
        """;
    List<String> messages =
        problems(table).stream().filter(Problem::isError).map(Problem::message).toList();
    List<String> expected =
        List.of(
            "Level RF \\(line 6\\): its weight is 0 kN.*Give it",
            "Curve plywood-floor \\(line 15\\): it runs backwards: point 2.*List the points",
            "Member FLOAT \\(line 49\\): it is floating.*\\(1820, 1000, 1500\\).*End it on",
            "Wall OFF \\(line 50\\): its corner at \\(1500, 30, 0\\) is off the frame.*M13 \\(line 29\\), 30 mm away. Move",
            "Wall OFF \\(line 50\\): its corner at \\(1500, 30, 2730\\) is off the frame",
            "Member TWIN \\(line 51\\): it duplicates Member M2 .*X1-Y2 \\(0, 910, 0\\).*Remove",
            "Member DOT \\(line 52\\): it has zero length.*X2-Y1.*Correct",
            "Wall TYPO \\(line 53\\): there is no curve \"plywod\". Did you mean \"plywood\"",
            "Wall W1 \\(line 54\\): this duplicates the id of Wall W1 \\(line 39\\). Remove");
    assertEquals(expected.size(), messages.size(), messages.toString());
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(
          Pattern.compile(expected.get(i)).matcher(messages.get(i)).lookingAt(), messages.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1F,0,10|1F,0,1|1F|less than the",
        "RF,2730|RF,2800|RF|no member ends at its height",
        "1F,0|1F,2730|RF|same height",
        "sugi,9.5|sugi,9500|sugi|check its unit",
        "1.048,-0.5|1.048,0.5|hold-down|K3 < 0",
        "10.5,300,0|10.5|plywood|end at zero",
        "M1,0,0,0|M1,0,0,-200|M1|below the lowest level",
        "2730,105,240|2730,0.105,0.24|M17|in mm",
        "W1,0,0,0,910|W1,0,0,0,0|W1|zero width",
        "F9,0,0,2730|F9,0,0,0|F9|level rectangle",
        "sugi,hold-down,|sugi,nuki-1-through,|M1|no tension spring",
        "10,3,60,9.5,120,10.5,300|1,3,6,9.5,12,10.5,30|plywood|not cm",
        "M1,0,0,0,0,0,2730,105,105|M1,0,0,0,0,0,2730,10.5,10.5|M1|only 10.5",
        "curve,plywood,|curve,Plywood,|Plywood|nothing uses it",
        "M20,1820,0,2730,1820,3640|M20,1820,0,2730,1820,3600|M20|meets nothing"
      })
  void otherFaultsNameTheirElement(String right, String wrong, String element, String cause)
      throws Exception {
    List<Problem> problems = problems(hut().replace(right, wrong));
    assertTrue(
        problems.stream()
            .anyMatch(
                problem -> problem.element().equals(element) && problem.message().contains(cause)),
        problems.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crossing,X,910,0,1000,M1,nuki-1-through|X|not within the length of member M1",
        "splice,X,0,0,1000,M1,nuki-1-through|X|no tension spring",
        "splice,A,0,0,1000,M1,pegged-tenon;crossing,X,0,0,1000,M1,nuki-1|X|duplicates Splice A",
        "weight,X,500,500,2730,5|X|off the frame",
        "foot,X,0,0,0,sliding,0.3|X|above its static friction",
        "terrace,X,podium,,,-500,-500,0,4000,4000,0||no ground below",
        "terrace,G,ground,,,0,0,-300;foot,X,0,0,0,sliding|X|hangs 300 mm",
        "terrace,G,ground,,,0,0,100|M1|100 mm inside",
        "area,X,,1,0,0,2730,3640,3640,2730,3640,0,2730,0,3000,2730|X|crosses itself",
        "area,X,,1,0,0,9000,3640,3640,9000|X|to carry its weight",
        "area,X,,600,0,0,2730,3640,3640,2730|X|check its unit",
        "roof,X,plywood,,0,0,2730,3640,0,2730,0,3640,2730|X|four distinct corners",
        "rating,X,10,,,100|X|neither a viscosity",
        "member,N,0,0,1500,3640,0,1500,30,120,sugi;crossing,X,901,0,1500,N,nuki-1-through|X|9 mm away",
        "area,X,house-floor,,0,0,2730,36400,3640,2730|X|32760 mm from",
        "roof,A,,tile-roof,0,0,2730,3640,3640,2730;roof,X,,tile-roof,0,0,2730,3640,3640,2730|X|counts twice",
        "set,house,,stoneSize,300||acts on no foot",
        "terrace,X,ground,0.1,0.1,0,0,0|X|acts on no foot",
        "foot,X,0,0,0,uplift,0.4,0.3|X|acts on no foot",
        "set,site,,snowDepth,1.5||outside the usual",
        "set,wall,W1,strengthFactor,7|W1|outside the usual",
        "set,wall,W1,strengthFactor,0.5;set,wall,W1,strengthFactor,0.8||another row sets",
        "wall,A,0,0,0,910,0,2730,mortar,,s;wall,X,0,0,0,2730,0,2730,mortar,,s|X|overlaps wall A",
        "set,wall,W1,strengthFactor,80|W1|strength factor",
        "set,site,,snowDepth,500||no roof"
      })
  void faultsInFeetJointsAndWeightsNameTheirElement(String rows, String element, String cause)
      throws Exception {
    List<Problem> problems = problems(hut() + rows.replace(';', '\n'));
    assertTrue(
        problems.stream()
            .anyMatch(
                problem ->
                    problem.element().equals(Objects.toString(element, ""))
                        && problem.message().contains(cause)),
        problems.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2F", "RF"})
  void missingLevelIsNoticed(String level) throws Exception {
    List<Problem> problems =
        problems(
            Files.readString(Checkout.data("houses/two-storey.csv"))
                .replaceFirst("level," + level + ".*\n", ""));
    assertTrue(
        problems.stream().anyMatch(problem -> problem.message().contains("Add a level there")),
        problems.toString());
  }

  @Test
  void jointThatHardlySoftensDoesNotChangeThePeriod() throws Exception {
    double usual = Runs.settle(Runs.parse(hut()), StepOptions.AUTOMATIC).sway().firstPeriod();
    assertEquals(
        usual,
        Runs.settle(Runs.parse(hut().replace("1.048,-0.5", "1.048,-0.001")), StepOptions.AUTOMATIC)
            .sway()
            .firstPeriod(),
        0.003 * usual);
  }

  @Test
  void beamWithOneEndUnsupportedFallsBeforeAnyEarthquake() throws Exception {
    ProblemCollector problems = new ProblemCollector();
    House house =
        Runs.house(
            Files.writeString(
                folder.resolve("house.csv"),
                hut() + "member,EAVE,0,0,2730,-4000,0,2730,105,105,sugi,,\n"));
    assertTrue(
        new GravitySettlement(Runs.build(house), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .isEmpty());
    assertEquals("EAVE", problems.list().getFirst().element());
  }

  @Test
  void stepThatIsTooLongIsRefusedWithTheElementAndOneThatWorks() throws Exception {
    ProblemCollector problems = new ProblemCollector();
    assertTrue(
        new GravitySettlement(
                Runs.build(
                    Runs.with(
                        Runs.reference("hut"),
                        "timber,steel,205,235,1\nmember,M99,0,0,2730,0,0,3030,400,400,steel\n")),
                problems,
                ProgressMonitor.NONE)
            .settle(new StepOptions(OptionalDouble.empty(), OptionalDouble.of(0.002), false))
            .isEmpty());
    assertTrue(
        problems
            .list()
            .getFirst()
            .message()
            .matches("Member M\\d+ .*give about 0.000\\d+ or less."),
        problems.list().toString());
  }

  @Test
  void randomlyDamagedTablesAreCheckedOrRefusedButNeverCrash() throws Exception {
    Random random = new Random(13);
    String[] junk = {
      "", "0", "-1", "1e9", "1e-9", "1e300", "2731", "x", "\"", "\n", "member", "set", "level",
      "sugi", "0.5"
    };
    int faulty = 0;
    for (int trial = 0; trial < 1500; trial++) {
      String[] cells = (trial % 2 == 0 ? hut() : TRADITIONAL + hut()).split("(?<=[,\n])|(?=[,\n])");
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        cells[random.nextInt(random.nextBoolean() ? cells.length : 200)] =
            junk[random.nextInt(junk.length)];
      }
      try {
        faulty += problems(String.join("", cells)).isEmpty() ? 0 : 1;
      } catch (InputException refusal) {
        faulty++;
      }
    }
    assertTrue(faulty > 750);
  }
}
