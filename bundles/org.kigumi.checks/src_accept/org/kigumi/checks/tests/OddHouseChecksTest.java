package org.kigumi.checks.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checked;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;

/** Ordinary departures from a plain box, none of which may make a check easier to pass. */
class OddHouseChecksTest {
  @Test
  void balconiesMoveNoCornerAndNoQuarter() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.twoStoreys()
                + "area,deck,,,-900,-900,0,10900,6900,0\narea,balcony,,,-900,-900,3000,10900,0,3000\n");
    assertEquals(3, Checked.line(result.check("n-value"), "1F", "a-0-0").number("n"), 1e-9);
    assertEquals(1.6, Checked.line(result.check("n-value"), "2F", "b-0-0").number("n"), 1e-9);
    assertEquals("Y 0–1500", Checked.line(result.check("quarters"), "2F", "X").place());
  }

  /** The top beams lie off their level, and the columns' heads there hold nothing. */
  @ParameterizedTest
  @ValueSource(ints = {2400, 2880, 3100})
  void columnsAndWallsAreFoundUnderABeamOffItsLevel(int beams) throws Exception {
    CheckResult result =
        Checked.quickly(
            "kigumi-house,1\nlevel,1F,0,30\nlevel,RF,3000,80\nmember,post,5000,0,%d,5000,0,%d,105,105,sugi\nmember,top,5000,0,3000,5000,300,3000,105,105,sugi\n"
                    .formatted(beams, beams > 3000 ? 3300 : 3000)
                + Checked.storey("a", 0, beams, 10).replace(",hold-down-15\n", ",nailed-tenon\n")
                + Checked.SITE
                + "weight,w,0,0,%d,5\n".formatted(beams));
    CheckLine corner = Checked.line(result.check("n-value"), "1F", "a-0-0");
    assertEquals(1.6, corner.number("n"), 1e-9);
    assertEquals(CheckVerdict.FAIL, corner.verdict());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brace,n,3000,0,0,4000,0,1500,brace45-tension,brace45-compression",
        "wall,n,3000,0,0,4000,0,2400,plywood"
      })
  void whatStopsShortOfItsBeamLeavesTheNValuesUnchecked(String row) throws Exception {
    assertEquals(
        List.of("need.wholeWalls"),
        Checked.needs(Checked.quickly(Checked.oneStorey() + row + "\n").check("n-value")));
  }

  @Test
  void wallsOfOneObliqueDirectionPassNothing() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.oneStorey()
                + "set,wall,a-*,multiplier,0\nwall,n,5000,0,0,0,5000,3000,plywood\nwall,m,10000,1000,0,5000,6000,3000,plywood\n");
    assertEquals(
        List.of(
            CheckVerdict.FAIL,
            CheckVerdict.FAIL,
            CheckVerdict.NOT_CHECKED,
            CheckVerdict.NOT_CHECKED),
        Stream.of("walls", "allowable", "quarters", "eccentricity")
            .map(id -> result.check(id).verdict())
            .toList());
  }

  @Test
  void aFloorDrawnAsAPlaneIsNoRoofForWindOrSnow() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.twoStoreys().replace("heavySnow,false", "heavySnow,true")
                + "set,site,,snowDepth,1000\nroof,R,,,0,0,3000,10000,6000,3000\n");
    assertEquals(List.of("need.roof"), Checked.needs(result.check("wind")));
    assertEquals(List.of("need.snowRoof"), Checked.needs(result.check("allowable")));
  }

  @Test
  void aSkipFloorUnderMidHeightIsCarried() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.oneStorey()
                + "level,M,1200,25\nset,level,M,intermediate,true\nmember,m,4000,0,1200,4000,6000,1200,105,240,sugi\n");
    assertEquals(105, Checked.line(result.check("walls"), "1F", "X").number("carried_kn"), 1e-6);
  }

  @Test
  void anAtticAddsToEveryStoreyUnderIt() throws Exception {
    Check check =
        Checked.quickly(
                Checked.twoStoreys() + "set,level,2F,atticArea,2\nset,level,RF,atticArea,4\n")
            .check("walls-older");
    assertEquals(66 * 29, Checked.line(check, "1F", "X").number("required_cm"), 1e-6);
    assertEquals(66 * 15, Checked.line(check, "2F", "X").number("required_cm"), 1e-6);
  }

  @Test
  void wallsOverTheCapUnbalanceByTheirRealMultipliers() throws Exception {
    Check check =
        Checked.quickly(
                Checked.oneStorey()
                    + "set,wall,a-*,multiplier,5\nset,wall,a-w6000,multiplier,14\nset,wall,a-e6000,multiplier,14\n")
            .check("quarters");
    assertEquals(5 / 14.0, Checked.line(check, "1F", "X").number("balance"), 1e-6);
  }

  @Test
  void inputsThatTheModelContradictsAreDoubted() throws Exception {
    CheckResult result =
        Checked.quickly(
            Checked.oneStorey()
                + "roof,R,,tile-roof,0,0,3000,10000,6000,3000\nset,level,1F,windAreaY,11\n");
    assertEquals("note.heavyRoof", result.check("walls-older").notes().getLast().id());
    assertEquals(List.of("1F", "Y", "18.5"), result.check("wind").needs().getLast().about());
  }

  @Test
  void aColumnAHairOffItsLineChangesNoFrameForce() throws Exception {
    String straight = Checked.oneStorey();
    String bent = straight.replace("a-1000-0,1000,0,0,1000,0,", "a-1000-0,1000,0.2,0,1000,0.2,");
    assertNotEquals(straight, bent);
    assertArrayEquals(frameForces(straight), frameForces(bent), 0.01);
  }

  private static double[] frameForces(String house) throws Exception {
    return Checked.quickly(house).check("uplift").lines().stream()
        .sorted(Comparator.comparing(line -> line.elements().getFirst()))
        .mapToDouble(line -> line.number("frame_kn"))
        .toArray();
  }

  @Test
  void aWarningOfTheModelGoesWithItsChecks() throws Exception {
    CheckResult result = Checked.quickly(Checked.oneStorey() + "opening,O,0,0,900,1000,0,2000\n");
    assertTrue(new CheckText(result).warnings().getFirst().contains("a-w0"));
  }
}
