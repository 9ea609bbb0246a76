package org.kigumi.checks.shaking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.checks.code.LimitFactors;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.PlanDirection;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.model.Site;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.result.Collapse;
import org.kigumi.result.ShakeResult;

/** Peak drifts under several motions, against a limit (Nakagawa 2019, sections 5.3.2 and 6.5.1). */
public record TimeHistory(MeasuredHouse building, List<ShakenHouse> runs) {
  /** Fewer are not "several". */
  private static final int LEAST_MOTIONS = 3;

  /** A weaker motion is no test of the house. */
  private static final double LEAST_STRENGTH = 0.5;

  /**
   * @param wavesAsked whether waves were to be fitted to the site
   */
  public Check check(CodeSpectrum.Level level, boolean wavesAsked) {
    CheckBuilder sheet = new CheckBuilder("history-" + level.id()).needs(building.needs().snow());
    List<ShakenHouse> own = runs.stream().filter(run -> run.quake().level() == level).toList();
    if (wavesAsked && building.design().getWaves() > 0) {
      sheet.needs(building.needs().zone()).needs(building.needs().soil());
    }
    long fewest =
        Arrays.stream(PlanDirection.values())
            .mapToLong(
                way ->
                    own.stream()
                        .map(ShakenHouse::quake)
                        .mapToDouble(quake -> strength(quake, way))
                        .filter(strength -> strength >= LEAST_STRENGTH)
                        .distinct()
                        .count())
            .min()
            .orElseThrow();
    if (fewest < LEAST_MOTIONS) {
      sheet.need(own.isEmpty() && !wavesAsked ? "shake" : "motions", LEAST_MOTIONS, LEAST_STRENGTH);
    }
    for (ShakenHouse run : own) {
      run.quake().noteDoubts(sheet);
      IntStream.range(0, building.storeys().size()).forEach(storey -> judge(sheet, run, storey));
      judgePosts(sheet, run);
      noteCollapse(sheet, run);
    }
    return sheet.done();
  }

  /**
   * Its 5 % spectrum over the law's, as the mean from 0.2 to 1 s. A motion that is given twice has
   * the same.
   */
  private double strength(DesignEarthquake quake, PlanDirection way) {
    Site site = building.site();
    CodeSpectrum law =
        new CodeSpectrum(
            quake.level(),
            building.needs().soil().isEmpty() ? site.getSoilType() : 2,
            building.needs().zone().isEmpty() ? site.getZoneFactor() : 1);
    return quake.along(way).stream()
        .mapToDouble(
            shock ->
                IntStream.rangeClosed(2, 10)
                    .mapToDouble(
                        tenths ->
                            ResponseSpectrum.pseudoAcceleration(
                                    shock, tenths / 10.0, LimitFactors.ELASTIC_DAMPING)
                                / law.at(tenths / 10.0))
                    .average()
                    .orElseThrow())
        .max()
        .orElse(0);
  }

  private void judge(CheckBuilder sheet, ShakenHouse run, int index) {
    Collapse collapse = run.summary().assessment().collapse();
    MeasuredStorey storey = building.storeys().get(index);
    ShakeResult.Storey found = run.summary().storeys().get(index);
    for (PlanDirection way : PlanDirection.values()) {
      double mean = ShakenHouse.peak(found.driftMm(), way) / storey.height();
      double worst = Math.max(mean, ShakenHouse.peak(found.worstDriftMm(), way) / storey.height());
      CheckBuilder.Draft line =
          sheet
              .line(storey.name(), way.name())
              .at("", storey.bearing(way))
              .put("motion", run.quake().name())
              .put("spectrum_share", strength(run.quake(), way))
              .put("mean_drift_rad", mean)
              .put("drift_rad", worst)
              .put("limit_rad", run.limit());
      if (found.collapsedAtS() != null || collapse != null && collapse.storey() == index + 1) {
        line.end(CheckVerdict.FAIL);
      } else {
        conclude(line, run, worst);
      }
    }
  }

  private void judgePosts(CheckBuilder sheet, ShakenHouse run) {
    ShakeResult.Post post = run.summary().worstPost();
    if (post != null) {
      PlanDirection way =
          post.driftMm().x() >= post.driftMm().y() ? PlanDirection.X : PlanDirection.Y;
      conclude(
          sheet
              .line(building.storeys().get(post.storey() - 1).name(), way.name())
              .at(post.element() + " " + post.place(), List.of(post.element()))
              .put("motion", run.quake().name())
              .put("spectrum_share", strength(run.quake(), way))
              .put("mean_drift_rad", Double.NaN)
              .put("drift_rad", post.angle())
              .put("limit_rad", run.limit()),
          run,
          post.angle());
    }
  }

  private static void conclude(CheckBuilder.Draft line, ShakenHouse run, double drift) {
    if (run.summary().collapsed() && drift <= run.limit()) {
      line.end(CheckVerdict.NOT_CHECKED); // the run ended early
    } else {
      line.judge(drift / run.limit());
    }
  }

  private static void noteCollapse(CheckBuilder sheet, ShakenHouse run) {
    Collapse collapse = run.summary().assessment().collapse();
    if (collapse != null) {
      sheet.note(
          switch (collapse.cause()) {
            case STOREY -> "collapsed";
            case PART_FELL, POSTS_LEANED -> "partCollapsed";
            case FOOT_FELL -> "footFell";
            case STILL_MOVING -> "stillMoving";
          },
          run.quake().name());
    }
  }
}
