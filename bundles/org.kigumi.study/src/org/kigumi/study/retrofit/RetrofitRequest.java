package org.kigumi.study.retrofit;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.shake.HouseLimits;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.Criterion;
import org.kigumi.model.House;
import org.kigumi.model.Shock;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.DriftLimits;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.MotionSet;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.TrialDispatcher;

/**
 * A request for a cheap plan that reaches a target.
 *
 * @param mostCuts how many cheaper plans may be tried
 */
public record RetrofitRequest(
    StudyHouse house,
    MotionSequence motion,
    RetrofitOptions works,
    RetrofitAdvice.Target target,
    int mostCuts,
    ElementTypes types)
    implements StudyProcedure {
  public static final int USUAL_CUTS = 40;
  public static final int MOST_CUTS = 10_000;

  /**
   * That of the highest seismic grade, and the diagnosis score from which a house "will not fall".
   */
  public static final double USUAL_MARGIN = 1.5;

  public static final int USUAL_WAVES = 3;
  public static final int MOST_WAVES = BuiltInWave.MOST;

  public static final double HIGHEST_MARGIN = 10;
  public static final double LEAST_DRIFT = 0.001;
  public static final double MOST_DRIFT = 1.0 / 3;

  /** The house's limit for the motion's level of earthquake, in rad. */
  public static double usualDrift(House house, MotionSequence motion) {
    boolean rare =
        motion.shake().getJudgedAs() == Criterion.RARE
            || motion.shake().getShocks().stream().allMatch(RetrofitRequest::isRare);
    DriftLimits limits = HouseLimits.of(house);
    return rare ? limits.damageRad() : limits.safetyRad();
  }

  private static boolean isRare(Shock shock) {
    List<BuiltInWave> waves = ShockLoader.builtInWaves(shock);
    return !waves.isEmpty()
        && shock.getScale() <= 1
        && waves.stream().allMatch(wave -> wave.level() == CodeSpectrum.Level.RARE);
  }

  @Override
  public void check(ElementTypes installed) throws InputException {
    Study.of(
            "",
            StudySeries.ofMargin(
                house, MotionSet.of(motion), MarginOptions.USUAL, Optional.empty()))
        .check(new InputCache(), installed);
  }

  @Override
  public StudyResult answer(TrialDispatcher dispatcher) throws InputException {
    return new RetrofitSearch(this, dispatcher).result();
  }

  /** Refuses any house but the one for which the advice was proved. */
  public void build(RetrofitAdvice advice, House target) throws InputException {
    if (!HouseFingerprint.of(target).equals(advice.house())) {
      throw Messages.of(RetrofitRequest.class).refusal("advice.changed");
    }
    works.build(advice.measures(), target);
  }

  /** A copy of the house with the measures built in. */
  House built(List<RetrofitAdvice.Measure> measures, InputCache loader) throws InputException {
    House copy = loader.copyOf(house);
    works.build(measures, copy);
    return copy;
  }
}
