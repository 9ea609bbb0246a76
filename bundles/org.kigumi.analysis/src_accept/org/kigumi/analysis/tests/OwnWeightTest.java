package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Vec3;

/** What a frame can carry before any earthquake, against closed forms. */
class OwnWeightTest {
  private static final String FRAME =
      "kigumi-house,1\nlevel,1F,0,10\nlevel,RF,2730,3\njoint,pin,200,1,-1,1,2,200\ntimber,wood,10,40,1,30,24,3\n";

  private static List<Problem> errors(House house) throws Exception {
    return problems(house).stream().filter(Problem::isError).toList();
  }

  private static List<Problem> problems(House house) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    var built = StructureBuilder.build(house, ElementTypes.installed(), problems);
    if (built.isPresent()) {
      new GravitySettlement(built.get(), problems, ProgressMonitor.NONE)
          .settle(StepOptions.AUTOMATIC);
    }
    return problems.list();
  }

  private static House fault(String name) throws Exception {
    return Runs.house(Checkout.data("faults/mechanics/" + name + ".csv"));
  }

  private static House hutWith(String rows) throws Exception {
    return Runs.parse(
        Files.readString(Checkout.data("houses/hut.csv"))
            + "joint,pin,200,1,-1,1,2,200\ntimber,wood,10,40,1,30,24,3\n"
            + rows);
  }

  /** The rows for a load that the element P just carries, and for one that it just cannot. */
  private static void assertCarriesUpTo(double kilonewtons, String rows, String words)
      throws Exception {
    assertEquals(List.of(), errors(hutWith(rows.replace("LOAD", "" + 0.95 * kilonewtons))));
    List<Problem> errors = errors(hutWith(rows.replace("LOAD", "" + 1.05 * kilonewtons)));
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.getFirst().element().startsWith("P"), errors.toString());
    assertTrue(errors.getFirst().message().contains(words), errors.toString());
  }

  /** A post beside the hut, in rows of equal length. */
  private static String post(int rows, int side, int height, String foot, String head) {
    StringBuilder table = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      table.append(
          "member,P%d,-1820,1820,%d,-1820,1820,%d,%d,%4$d,wood,%s,%s\n"
              .formatted(
                  row,
                  height * row / rows,
                  height * (row + 1) / rows,
                  side,
                  row == 0 ? foot : "",
                  row == rows - 1 ? head : ""));
    }
    return table + "weight,Q,-1820,1820," + height + ",LOAD\n";
  }

  @ParameterizedTest
  @CsvSource({
    "slender-post, C1, buckles",
    "slender-post-two-rows, C1, buckles",
    "buckles-at-rest, C1, buckles",
    "tenon-shear, M21, shears off"
  })
  void whatCannotCarryItsLoadIsNamed(String file, String element, String words) throws Exception {
    List<Problem> errors = errors(fault(file));
    assertEquals(List.of(element), errors.stream().map(Problem::element).toList());
    assertTrue(errors.getFirst().message().contains(words), errors.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void pinnedPostBucklesAtEulersLoad(int rows) throws Exception {
    // Its head is tied to the hut by two light struts, and the hut's weight is on its corners.
    String ties =
        "member,T1,-1820,1820,2730,0,910,2730,60,60,wood,,pin\nmember,T2,-1820,1820,2730,0,2730,2730,60,60,wood,,pin\nset,level,RF,weight,0\nweight,R1,0,0,2730,60\nweight,R2,3640,0,2730,60\nweight,R3,0,3640,2730,60\nweight,R4,3640,3640,2730,60\n";
    assertCarriesUpTo(
        Math.PI * Math.PI * 10 * Math.pow(75, 4) / 12 / (2730 * 2730),
        ties + post(rows, 75, 2730, "", "pin"),
        "buckles");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void cantileverBucklesAtAQuarterOfIt(int rows) throws Exception {
    String sill = "member,S,-2730,1820,0,0,1820,0,120,120,wood\n";
    assertCarriesUpTo(
        Math.PI * Math.PI * 10 * Math.pow(105, 4) / 12 / (4 * 2730 * 2730),
        sill + post(rows, 105, 2730, "", ""),
        "weight");
  }

  @Test
  void stubCrushesAtItsStrength() throws Exception {
    String sill = "member,S,-2730,1820,0,0,1820,0,120,120,wood\n";
    assertCarriesUpTo(30e-3 * 60 * 60, sill + post(1, 60, 200, "", ""), "crushed");
  }

  @Test
  void hangerTearsAtItsStrength() throws Exception {
    assertCarriesUpTo(
        24e-3 * 20 * 20,
        "member,P,3640,1820,2730,3640,1820,1500,20,20,wood\nweight,Q,3640,1820,1500,LOAD\n",
        "breaks");
  }

  @Test
  void shortBracketShearsAtItsStrength() throws Exception {
    assertCarriesUpTo(
        3e-3 * 40 * 100 / 1.5,
        "member,P,0,0,2730,-200,0,2730,40,100,wood\nweight,Q,-200,0,2730,LOAD\nset,level,RF,weight,0\nweight,R,3640,0,2730,60\n",
        "breaks");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void longBeamBreaksUnderItsFloorHoweverItIsCut(int rows) throws Exception {
    String beam =
        rows == 1
            ? "member,P,0,0,2730,6000,0,2730,105,105,wood,pin,pin\n"
            : "member,P,0,0,2730,3000,0,2730,105,105,wood,pin,\nmember,P2,3000,0,2730,6000,0,2730,105,105,wood,,pin\n";
    String posts =
        "member,A,0,0,0,0,0,2730,240,240,wood\nmember,B,6000,0,0,6000,0,2730,240,240,wood\nmember,S,0,0,0,6000,0,0,240,240,wood\n";
    double breaks = 8 * 40e3 * Math.pow(0.105, 3) / 6 / 6; // 8M/L, in kN
    double timber = 4.9 * (0.24 * 0.24 * 2.73 + 0.105 * 0.105 * 6);
    for (double share : new double[] {0.95, 1.05}) {
      House house =
          Runs.parse(
              FRAME + posts + beam + "set,level,RF,weight," + (timber + share * breaks) + "\n");
      assertEquals(
          share > 1,
          errors(house).stream().anyMatch(error -> error.message().contains("span of 6000")));
    }
  }

  @Test
  void studInASheathedWallIsHeldInItsPlane() throws Exception {
    // 38 × 89: Euler's loads are 5.4 kN toward its thin side, and 29.6 kN toward the other.
    String stud =
        "member,P,455,0,0,455,0,2730,38,89,wood,pin,pin\nmember,U,455,0,2730,455,0,2930,105,105,wood\nweight,Q,455,0,2930,40\n";
    assertEquals(List.of(), problems(hutWith(stud)));
    assertEquals("P", problems(hutWith(stud.replace("455", "1365"))).getFirst().element());
  }

  @Test
  void rodThatHangsFromARoofCarriesOnlyItself() throws Exception {
    assertEquals(List.of(), problems(fault("hanging-rod")));
    House hut =
        hutWith(
            "member,P,1820,1820,2730,1820,1820,2400,45,45,wood,nailed-tenon\narea,A,,2,0,0,2730,3640,3640,2730\n");
    HouseStructure built = Runs.build(hut);
    assertEquals(
        500 * 0.045 * 0.045 * 0.33 / 2,
        built.structure().nodes().get(built.mesh().mainNode(new Vec3(1.82, 1.82, 2.4))).mass(),
        1e-9);
    assertEquals(List.of(), errors(hut));
  }

  @Test
  void sheathingTakesNoneOfTheWeightUnlessItWasThereFirst() throws Exception {
    // Its columns shorten by over 1 mm, three times what racks gypsum board to its first corner.
    String rows = "wall,G,0,0,0,910,0,2730,gypsum\nweight,A,0,0,2730,15\nweight,B,910,0,2730,15\n";
    assertEquals(List.of(), problems(hutWith(rows)));
    assertEquals(
        "G", problems(hutWith(rows + "set,house,,sheathedFirst,true\n")).getFirst().element());
  }

  @Test
  void braceStillCarriesWhatTheFrameAloneCannot() throws Exception {
    String balcony =
        "member,A,0,0,2730,-910,0,2730,105,105,wood,pin,\nmember,T,-910,0,2730,0,910,2730,60,60,wood,pin,pin\nbrace,K,0,0,0,-910,0,2730,brace45-tension,brace45-compression\n";
    assertEquals(List.of(), errors(hutWith(balcony)));
    assertFalse(errors(hutWith(balcony.substring(0, balcony.indexOf("brace")))).isEmpty());
  }

  @Test
  void doorHeadJustUnderABeamCarriesNoneOfTheLevel() throws Exception {
    assertEquals(
        List.of(), problems(hutWith("member,K,910,0,2300,2730,0,2300,105,30,wood,pin,pin\n")));
  }

  /** A pendulum of 1.2 m has a period of 2.2 s, and holds a tenth of the mass. */
  @Test
  void hangingBellDoesNotSetTheHousesPeriod() throws Exception {
    double plain = Runs.settle(hutWith(""), StepOptions.AUTOMATIC).sway().firstPeriod();
    House belfry =
        hutWith(
            "member,R,1820,1820,2730,1820,1820,1530,60,60,wood,pin\nweight,B,1820,1820,1530,7\n");
    assertEquals(
        plain, Runs.settle(belfry, StepOptions.AUTOMATIC).sway().firstPeriod(), 0.1 * plain);
  }
}
