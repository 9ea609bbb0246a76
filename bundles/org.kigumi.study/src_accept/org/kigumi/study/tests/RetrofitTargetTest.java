package org.kigumi.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.acceptance.tests.Studies;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.motion.Axis;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.FallLimits;
import org.kigumi.result.ShakeResult;
import org.kigumi.study.StudySession;
import org.kigumi.study.plan.EntryLookup;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;
import org.kigumi.study.retrofit.RetrofitMeasure;
import org.kigumi.study.retrofit.RetrofitOptions;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.study.retrofit.SiteFinder;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.TrialExecutor;

/** The search for a retrofit, with a formula in place of the solver so that the answer is known. */
class RetrofitTargetTest {
  /**
   * The drift of the bare hut under each wave at a scale of 1. Each new wall adds its stiffness.
   */
  private static final List<Double> DRIFTS = List.of(0.05, 0.15, 0.09);

  private static final Collapse COLLAPSE = Collapse.of(Collapse.Cause.STOREY, 1, "+x", 5.0);

  private static final class Formula implements TrialExecutor {
    private final double collapseDrift;

    Formula(double collapseDrift) {
      this.collapseDrift = collapseDrift;
    }

    @Override
    public int slots() {
      return 2;
    }

    @Override
    public Trial.Answer run(Trial trial, ProgressMonitor monitor) {
      double[] samples = trial.shocks().getFirst().tracks().getFirst().samples();
      int walls = trial.house().split("id=\"RW").length - 1;
      for (int wave = 0; wave < DRIFTS.size(); wave++) {
        MotionComponent unit = BuiltInWave.VERY_RARE.later(wave).component(Axis.X);
        double scale = samples[1000] / unit.sample(1000);
        if (Math.abs(samples[2000] / unit.sample(2000) - scale) < 1e-9) {
          return new Trial.Answer(outcome(scale * DRIFTS.get(wave) / (1 + walls)), List.of());
        }
      }
      throw new AssertionError("an unknown wave");
    }

    private TrialOutcome outcome(double drift) {
      List<Collapse> collapses = drift > collapseDrift ? List.of(COLLAPSE) : List.of();
      Assessment assessment =
          Assessment.of(
              new Assessment.Observations(collapses, drift, 0, false, false),
              DriftLimits.USUAL,
              FallLimits.of(60));
      double mm = 2730 * drift;
      return TrialOutcome.of(
          new TrialResponse(
              assessment,
              List.of(new TrialResponse.Drift("1F-RF", 2730, mm, 0, mm, 0)),
              assessment.collapse(),
              null,
              null,
              null,
              Map.of(),
              List.of(),
              new ShakeResult.Ranges(List.of(0.0, 0.0), List.of(0.0, 0.0)),
              0,
              0,
              0,
              false,
              collapseDrift,
              0.3,
              0));
    }
  }

  private static StudyResult search(String rows, double collapseDrift) throws Exception {
    House hut = Runs.with(Runs.reference("hut"), rows);
    MotionSequence quake = Studies.quake("very-rare");
    RetrofitRequest request =
        new RetrofitRequest(
            StudyHouse.of("hut", Path.of(""), hut),
            quake,
            new RetrofitOptions(
                hut,
                RetrofitOptions.named(SiteFinder.of(hut), RetrofitAdvice.Kind.WALL, List.of("*")),
                List.of(
                    new RetrofitMeasure(EntryLookup.find(hut, Literals.CURVE, "plywood"), 1, 100))),
            new RetrofitAdvice.Target(
                RetrofitRequest.USUAL_MARGIN,
                RetrofitRequest.usualDrift(hut, quake),
                RetrofitRequest.USUAL_WAVES),
            RetrofitRequest.USUAL_CUTS,
            ElementTypes.installed());
    return new StudySession(Optional.empty(), false)
        .carryOut(request, new Formula(collapseDrift), StudyProgress.Listener.NONE)
        .result();
  }

  @Test
  void worstWaveAndTheHousesOwnLimitDecide() throws Exception {
    // 0.15 / (1 + n) is under 1/30 from n = 4, and under 1/15 from 2. The first wave asks 1 and 0.
    RetrofitAdvice advice = search("", 1).advice();
    assertEquals(4, advice.measures().size());
    assertEquals(
        List.of("very-rare", "very-rare-2", "very-rare-3"),
        advice.proofs().stream().map(RetrofitAdvice.Proof::motion).toList());
    assertEquals(2, search("set,design,,veryRareDrift,1/15\n", 1).advice().measures().size());
  }

  @Test
  void planKeepsAReserveAgainstCollapse() throws Exception {
    // 1.5 × 0.15 / (1 + n) is under 0.06 from n = 3; with no reserve, 2 would do.
    assertEquals(3, search("set,design,,veryRareDrift,1/15\n", 0.06).advice().measures().size());
  }

  @Test
  void targetOutOfReachIsToldWithOneThatIsNot() throws Exception {
    // All eight bays leave 0.15 / 9 = 1/60.
    StudyResult study = search("set,design,,veryRareDrift,1/100\n", 1);
    assertFalse(study.advice().found());
    String text = StudyText.of(study, 10).text();
    assertTrue(text.matches("(?s).*drifts no more than 1/(59|60)\\..*"), text);
  }

  @Test
  void rareEarthquakeHasTheLimitOfDamage() throws Exception {
    assertEquals(
        1.0 / 120, RetrofitRequest.usualDrift(Runs.reference("hut"), Studies.quake("rare")), 1e-9);
  }
}
