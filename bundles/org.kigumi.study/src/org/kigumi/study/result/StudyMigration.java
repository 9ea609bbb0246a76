package org.kigumi.study.result;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.EarlierRun;
import org.kigumi.result.FallLimits;
import org.kigumi.result.Json;
import org.kigumi.result.ShakeResult;

/**
 * Assesses the runs of a study of an earlier release, which counted only a storey's collapse, and
 * takes its margins and fragilities from them anew.
 */
final class StudyMigration {
  private StudyMigration() {}

  /** Of a study that is whole. One that has its assessments is left as it is. */
  static StudyResult of(StudyResult study) {
    if (study
        .runs()
        .flatMap(run -> run.outcome().measured().stream())
        .allMatch(ResultValidator::isAssessed)) {
      return study;
    }
    return new StudyResult(
        study.format(),
        study.name(),
        study.houses(),
        study.series().stream().map(StudyMigration::of).toList(),
        study.advice(),
        Stream.concat(
                study.warnings().stream(),
                Stream.of(Messages.of(StudyMigration.class).get("result.earlier")))
            .toList());
  }

  private static SeriesResult of(SeriesResult series) {
    List<CaseResult> cases = series.cases().stream().map(StudyMigration::of).toList();
    int curves = series.fragilities().size();
    return new SeriesResult(
        series.name(),
        series.factors(),
        cases,
        FragilityFit.ofEach(cases, curves == 0 ? 0 : cases.size() / curves));
  }

  private static CaseResult of(CaseResult old) {
    List<CaseTrial> runs =
        old.runs().stream()
            .map(
                run ->
                    new CaseTrial(
                        run.scale(),
                        run.outcome()
                            .measured()
                            .map(response -> TrialOutcome.of(assessed(response)))
                            .orElse(run.outcome())))
            .toList();
    return new CaseResult(
        old.levels(),
        old.sample(),
        old.scatter(),
        old.pgaGal(),
        runs,
        old.margin() == null ? null : CollapseMargin.of(runs),
        old.site());
  }

  private static TrialResponse assessed(TrialResponse old) {
    List<Collapse> collapses = new ArrayList<>();
    ShakeResult.Failure first = old.firstLoss();
    if (old.broken().containsKey(ShakeResult.Failure.FOOT)) {
      // Its time is known only if it was the first loss.
      collapses.add(
          first != null && first.kind().equals(ShakeResult.Failure.FOOT)
              ? Collapse.ofFoot(first)
              : Collapse.of(Collapse.Cause.FOOT_FELL, 1, Collapse.DOWN, null));
    }
    JsonOptionals.of(old.collapse())
        .map(
            fall ->
                Collapse.of(Collapse.Cause.STOREY, fall.storey(), fall.direction(), fall.timeS()))
        .ifPresent(collapses::add);
    int worst =
        IntStream.range(0, old.storeys().size())
            .boxed()
            .max(Comparator.comparingDouble(i -> old.storeys().get(i).worstAngle()))
            .orElse(0);
    Assessment assessment =
        new EarlierRun(
                collapses,
                old.worstDrift(),
                0,
                old.broken().keySet(),
                old.fallenWeightKn(),
                old.stillMoving())
            .assess(
                worst + 1,
                new DriftLimits(
                    DriftLimits.USUAL.damageRad(),
                    DriftLimits.USUAL.safetyRad(),
                    old.collapseDrift()),
                FallLimits.of(Double.POSITIVE_INFINITY));
    JsonObject fields = Json.gson().toJsonTree(old).getAsJsonObject();
    fields.add("assessment", Json.gson().toJsonTree(assessment));
    fields.add("collapse", Json.gson().toJsonTree(assessment.collapse()));
    return Json.gson().fromJson(fields, TrialResponse.class);
  }
}
