package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.HouseBasis;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.result.CycleResult;
import org.kigumi.result.PushResult;

class BasisTest {
  private static final String WALLS =
      "wall,T%1$d,%2$s,0,%3$s,H,mud\nwall,D%1$d,%2$s,0,%3$s,H,plywood\nwall,F%1$d,%2$s,0,%3$s,H,gypsum\n";

  /**
   * At 50 mm a panel of mud carries 3.5 kN, of plywood 8.2 and of gypsum 2.3. P-Δ takes 30 kN ×
   * 50/2730.
   */
  @ParameterizedTest
  @CsvSource({
    "as-entered, , 14.0",
    "as-built, , 14.0",
    "design, , 10.825",
    "as-built, plywood, 18.1",
    "as-built, mud, 14.0",
    "design, mud, 10.533",
    "design, plywood, 10.825"
  })
  void switchSetsCurvesAndFinishesAndIsToldInTheResult(String basis, String withRatio, double panel)
      throws Exception {
    House house =
        Runs.with(
            Runs.box(1820, 2730, WALLS),
            "set,house,,basis,"
                + basis
                + (withRatio == null ? "" : "\nset,curve," + withRatio + ",asBuiltRatio,1.5")
                + "\n");
    PushResult pushed = Runs.push(house, PushDirection.PLUS_X, PushPattern.ROOF, 52);
    assertEquals(4 * panel - 30 * 50 / 2730.0, pushed.baseShearAt(50).orElseThrow(), 0.08 * panel);
    assertEquals(basis, pushed.basis());
    assertEquals(
        basis, Runs.untilCollapse(house, Runs.burst().window(0, 0.2)).assessment().basis());
  }

  /** A house's floor has 0.61 kN/m², and a live load of 0.6 for design and 0.2 in fact. */
  @ParameterizedTest
  @CsvSource({
    "as-entered, design, 1.21",
    "as-entered, actual, 0.81",
    "design, actual, 1.21",
    "as-built, design, 0.81"
  })
  void switchOverrulesTheLoads(String basis, String loads, double pressure) throws Exception {
    House house =
        Runs.with(
            Runs.box(2000, 2730, WALLS),
            "area,A,house-floor,,0,0,2730,2000,2000,2730\nset,house,,basis,"
                + basis
                + "\nset,house,,loads,"
                + loads
                + "\n");
    assertEquals(30 + 4 * pressure, Runs.build(house).weights().getLast().total() / 1000, 1e-6);
  }

  @Test
  void rowToPasteKeepsWhatTheSwitchReads() throws Exception {
    House house = Runs.box(1820, 2730, WALLS);
    String rows =
        house.getSpecifications().stream()
            .filter(entry -> entry.getSource() != null)
            .map(HouseFiles::tableRow)
            .collect(Collectors.joining());
    assertTrue(
        rows.contains("set,curve,gypsum,multiplier,0\n")
            && rows.contains("set,curve,plywood,basis,design\n")
            && !rows.contains("Nakagawa"),
        rows);
  }

  @Test
  void designChecksTakeAnAsBuiltHouseForDesign() throws Exception {
    House built = Runs.with(Runs.box(1820, 2730, WALLS), "set,house,,basis,as-built\n");
    assertEquals(
        HouseBasis.DESIGN, MeasuredHouse.of(built, ElementTypes.installed()).house().getBasis());
  }

  @Test
  void roofPatternPutsTheSameShearThroughEveryStorey() throws Exception {
    PushResult pushed =
        Runs.push(Runs.reference("old-two-storey"), PushDirection.MINUS_Y, PushPattern.ROOF, 15);
    assertEquals(
        1,
        pushed.storeys().getLast().peak().getLast() / pushed.storeys().getFirst().peak().getLast(),
        0.02);
  }

  /**
   * With the wall at y = 0 doubled, K is 4 and 2 along X and 2 and 2 along Y: the centre of
   * stiffness is W/6 from the middle, and the stiffness in twist is 7/3 W².
   */
  @Test
  void twistIsThatOfAnEccentricBox() throws Exception {
    House house =
        Runs.with(
            Runs.box(1820, 2730, "wall,T%1$d,%2$s,0,%3$s,H,linear\n"),
            "set,wall,T0,strengthFactor,2\nset,floor,roof,strengthFactor,10\n");
    PushResult.Storey storey =
        Runs.push(house, PushDirection.PLUS_X, PushPattern.ROOF, 20).storeys().getFirst();
    double expected =
        -storey.curve().getLast().getLast() * (1820 / 6.0) / (0.1 * 7 / 3 * 1820 * 1820);
    assertEquals(expected, storey.twistRad().getLast(), -0.1 * expected);
  }

  /**
   * The same force along the brace, at the same stretch: cos θ is 0.316 in a bay of 910 and 0.555
   * in one of 1820.
   */
  @Test
  void wideBraceIsTheSameSpringAlongItsLine() throws Exception {
    double ratio = 0.5547 / 0.3162;
    CycleResult wide =
        Runs.cycle(
            "brace,B,0,0,0,1820,0,2730,brace30-tension,brace30-compression\n",
            1,
            50 / ratio / 2730);
    assertEquals(2.8 * ratio, wide.cycles().getFirst().positiveKn(), 0.1);
  }
}
