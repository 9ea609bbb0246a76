package org.kigumi.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.check.ProblemCollector;

/** Slips in a table that leave a house which still runs, and sound houses that look like them. */
class TableSlipsTest {
  @TempDir Path folder;

  private static House slip(String name) throws InputException {
    return Runs.house(Checkout.data("faults/tables/" + name + ".csv"));
  }

  private static String hut() throws IOException {
    return Files.readString(Checkout.data("houses/hut.csv"));
  }

  private static List<Problem> problems(House house) {
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(house, ElementTypes.installed(), problems);
    return problems.list();
  }

  private static Problem only(List<Problem> problems, String words) {
    assertEquals(1, problems.size(), problems.toString());
    assertTrue(problems.getFirst().message().contains(words), problems.toString());
    return problems.getFirst();
  }

  private static House scaled(House original, double plan, double height, double sections) {
    House house = EcoreUtil.copy(original);
    house
        .eAllContents()
        .forEachRemaining(
            object -> {
              switch (object) {
                case GridLine line -> line.setCoordinate(plan * line.getCoordinate());
                case Level level -> level.setZ(height * level.getZ());
                case Position at -> {
                  at.setDx(plan * at.getDx());
                  at.setDy(plan * at.getDy());
                  at.setDz(height * at.getDz());
                }
                case Member member -> {
                  member.setWidth(sections * member.getWidth());
                  member.setDepth(sections * member.getDepth());
                }
                default -> {}
              }
            });
    return house;
  }

  private static House weighing(House house, double factor) {
    house.getLevels().forEach(level -> level.setWeight(factor * level.getWeight()));
    return house;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "centimetres|true|seem to be in cm:",
        "metres|true|seem to be in m:",
        "tonnes|false|seem to be in tonnes",
        "no-joints|false|can never pull out, which flatters the house. The same holds for 11 more: M2,",
        "walls-five-times|false|(W1, W1a, W1b, W1c, W1d)"
      })
  void slipIsToldOnceInEitherFormOfFile(String name, boolean error, String words) throws Exception {
    assertEquals(error, only(problems(slip(name)), words).isError());
    HouseFiles.write(slip(name), folder.resolve("house.kigumi"));
    only(problems(Runs.house(folder.resolve("house.kigumi"))), words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"modern-house", "old-two-storey", "stone-base", "temple-hall", "pagoda"})
  void everyWayOfTypingAnExampleInAnotherUnitIsToldOnce(String name) throws Exception {
    House house = Runs.house(Checkout.example(name + ".kigumi"));
    for (double factor : new double[] {0.1, 0.001}) {
      String words = factor == 0.1 ? "seem to be in cm:" : "seem to be in m:";
      assertTrue(only(problems(scaled(house, factor, factor, 1)), words).isError());
      assertTrue(only(problems(scaled(house, factor, 1, 1)), words).isError());
      assertTrue(only(problems(scaled(house, 1, 1, factor)), words).isError());
      only(problems(scaled(house, factor, factor, factor)), words);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hut", "two-storey", "old-two-storey", "stone-base"})
  void tonnesAreToldOnce(String name) throws Exception {
    Problem problem = only(problems(weighing(Runs.reference(name), 1 / 9.8)), "in tonnes");
    assertEquals(name.equals("old-two-storey"), !problem.isError());
  }

  @Test
  void oneLightLevelAmongSoundOnesIsToldByItself() throws Exception {
    House house = Runs.reference("two-storey");
    house.getLevels().getLast().setWeight(20e3);
    assertEquals("RF", only(problems(house), "for each m²").element());
  }

  @Test
  void levelsAloneInMetresAreTold() throws Exception {
    only(problems(Runs.parse(hut().replace("RF,2730", "RF,2.73"))), "levels seem to be in m:");
  }

  @Test
  void smallLightAndLargeBuildingsAreSound() throws Exception {
    Random random = new Random(3);
    House hut = Runs.reference("hut");
    for (int trial = 0; trial < 40; trial++) {
      // From a wayside shrine 680 mm high to a hall of 8 m, at 1 to 4.5 kN/m².
      double size = 0.25 * Math.pow(12, random.nextDouble());
      double load = Math.max(size, 1) * (0.22 + 0.78 * random.nextDouble());
      House house = weighing(scaled(hut, size, size, Math.max(size, 0.43)), size * size * load);
      assertEquals(List.of(), problems(house), size + " " + load);
    }
  }

  @Test
  void columnsThatNeedNoJointAreNotNamed() throws Exception {
    String first = "member,M1,0,0,0,0,0,2730,105,105,sugi,hold-down,hold-down";
    String inTwoRows =
        "member,A,0,0,0,0,0,1000,105,105,sugi,hold-down,\nmember,B,0,0,1000,0,0,2730,105,105,sugi,,hold-down";
    String rail = "\nmember,R,0,0,1000,910,0,1000,45,105,sugi";
    String onStone = first.replace("sugi,hold-down", "sugi,") + "\nfoot,F,0,0,0,uplift";
    for (String rows : List.of(inTwoRows, inTwoRows + rail, onStone)) {
      assertEquals(List.of(), problems(Runs.parse(hut().replace(first, rows))), rows);
    }
    String blankHead = hut().replace(first, first.replaceFirst("hold-down$", ""));
    assertEquals("M1", only(problems(Runs.parse(blankHead)), "(0, 0, 2730)").element());
    String beamTenonedIn = blankHead.replace("240,douglas-fir,,", "240,douglas-fir,strap-bolt,");
    assertEquals(List.of(), problems(Runs.parse(beamTenonedIn)));
  }

  @Test
  void twoFacesAreLayersButAThirdIsNamedUnlessItHasANote() throws Exception {
    String faces = hut() + "wall,A,910,0,0,0,0,2730,plywood\nwall,G,0,0,0,910,0,2730,gypsum\n";
    assertEquals(List.of(), problems(Runs.parse(faces)));
    String third = faces + "wall,B,0,0,2730,910,0,0,plywood\n";
    assertEquals("B", only(problems(Runs.parse(third)), "(W1, A, B)").element());
    assertEquals(List.of(), problems(Runs.parse(third + "set,wall,B,note,between the studs\n")));
  }

  private static Problem whyItFalls(House house) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    assertTrue(
        new GravitySettlement(Runs.build(house), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .isEmpty());
    return only(problems.list(), "");
  }

  @Test
  void loosePostIsNamed() throws Exception {
    Problem problem = whyItFalls(slip("loose-post"));
    assertEquals("C1", problem.element());
    assertFalse(problem.message().contains("Add walls"), problem.message());
  }

  @Test
  void pinnedPostWithAFreeHeadIsNamed() throws Exception {
    String post =
        """
        member,P,1820,0,0,1820,0,2000,150,150,sugi,bracket-set,
        weight,Q,1820,0,2000,10
        """;
    assertEquals("P", whyItFalls(Runs.parse(hut() + post)).element());
  }

  @Test
  void storeyWithNoWallsIsNotBlamedOnOnePost() throws Exception {
    Problem problem = whyItFalls(Runs.box(3000, 3000, ""));
    assertTrue(problem.message().contains("Add walls"), problem.message());
  }
}
