package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.structure.StepSearch;
import org.kigumi.solver.structure.StiffnessCap;
import org.kigumi.solver.structure.Structure;

/** Points that miss each other by a little, as in a model from CAD. */
class StiffPiecesTest {
  /** They cut pieces of 20 to 60 mm from two columns and a beam. */
  private static final String SLIPS =
      "weight,S1,0,0,2710,0.01\nweight,S2,910,0,40,0.01\nweight,S3,970,0,2730,0.01\n";

  private static double peak(ShakeResult summary) {
    List<Double> range = summary.storeys().getFirst().driftMm().x();
    return Math.max(-range.getFirst(), range.getLast());
  }

  @Test
  void theyAreNamedAndTheHouseAnswersAsItDoesAtTheStepThatTheyAskFor() throws Exception {
    House rough = Runs.with(Runs.reference("hut"), SLIPS);
    ProblemCollector problems = new ProblemCollector();
    SettledHouse eased =
        new GravitySettlement(Runs.build(rough), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .orElseThrow();
    String warning = problems.list().getLast().message();
    assertTrue(Stream.of("3 of them", "M1 ", "M5 ", "M17 ").allMatch(warning::contains), warning);
    double asked =
        StepSearch.longest(
                Runs.build(rough).structure(),
                eased.simulation().plan().damping().beta(),
                true,
                0.015)
            .step();
    assertTrue(eased.simulation().plan().step() >= 1e-4 && asked < 4e-5);

    ProblemCollector none = new ProblemCollector();
    StepOptions exactly = new StepOptions(OptionalDouble.empty(), OptionalDouble.of(asked), false);
    SettledHouse asDrawn =
        new GravitySettlement(Runs.build(rough), none, ProgressMonitor.NONE)
            .settle(exactly)
            .orElseThrow();
    assertEquals(List.of(), none.list());
    ShakeAnalysis shake = new ShakeAnalysis(Runs.burst().window(0, 4).scaled(2), false);
    double expected = peak(shake.run(asDrawn, RunListener.NONE, ProgressMonitor.NONE));
    assertTrue(expected > 30, "well past the first corner");
    assertEquals(
        expected, peak(shake.run(eased, RunListener.NONE, ProgressMonitor.NONE)), 0.01 * expected);
  }

  @Test
  void theBenchmarksHouseKeepsItsStepAndFallsSoundly() throws Exception {
    House rough = Runs.with(Runs.reference("two-storey"), Runs.SLIPS_OF_TWO_STOREY);
    ShakeResult summary =
        Runs.shake(rough, Runs.burst().scaled(8).window(0, 6), StepOptions.AUTOMATIC);
    assertTrue(
        summary.collapsed() && summary.stepS() >= 1e-4 && summary.energyError() < 0.005,
        summary.toString());
  }

  @Test
  void piecesOnWhoseStiffnessTheHouseRestsAreNotEased() throws Exception {
    String posts = "timber,steel,205,235,1\n";
    for (String corner : List.of("0,0", "0,3640", "3640,0", "3640,3640")) {
      posts +=
          "member,P%s,%2$s,0,%2$s,2730,400,400,steel\n".formatted(corner.replace(',', '-'), corner);
    }
    House house =
        Runs.parse(
            "kigumi-house,1\nlevel,1F,0,20\nlevel,RF,2730,30\n"
                + posts
                + """
        member,G1,0,0,2730,3640,0,2730,200,300,steel
        member,G2,0,3640,2730,3640,3640,2730,200,300,steel
        member,G3,0,0,2730,0,3640,2730,200,300,steel
        member,G4,3640,0,2730,3640,3640,2730,200,300,steel
        weight,S,0,0,300,0.01
        """);
    HouseStructure built = Runs.build(house);
    ToDoubleFunction<Structure> step =
        structure -> StepSearch.longest(structure, 0.002, true, 0.015).step();
    assertTrue(
        StiffnessCap.worthwhile(built.structure(), step.applyAsDouble(built.structure()), step)
            .isPresent());
    assertSame(
        built.structure(),
        new GravitySettlement(built, new ProblemCollector(), ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .orElseThrow()
            .built()
            .structure());
  }
}
