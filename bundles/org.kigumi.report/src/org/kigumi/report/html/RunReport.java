package org.kigumi.report.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.kigumi.chart.Images;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.report.chart.DamageMap;
import org.kigumi.report.chart.PushChart;
import org.kigumi.report.chart.RunChart;
import org.kigumi.result.Assessment;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.HistorySample;
import org.kigumi.result.PushResult;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.result.report.DamageTimeline;
import org.kigumi.result.report.PushText;
import org.kigumi.result.report.ShakeText;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.export.PictureWriter;
import org.kigumi.study.result.StudyResult;

/**
 * The report of one run.
 *
 * @param houseChanged whether the house is known to differ now from the one that was run
 * @param push a pushover of the same house, if there is one
 * @param study likewise
 * @param checks likewise
 */
public record RunReport(
    Playback run,
    DamageColours palette,
    boolean houseChanged,
    Optional<PushResult> push,
    Optional<StudyResult> study,
    Optional<CheckResult> checks) {
  private static final Messages TEXT = Messages.of(RunReport.class);
  private static final int MOST_LOSSES = 30;
  private static final int PICTURE_WIDTH = 640;
  private static final int PICTURE_HEIGHT = 520;

  @FunctionalInterface
  private interface Section {
    void addTo(HtmlBuilder page) throws IOException, InputException;
  }

  public void write(Path file) throws InputException {
    write(file, ProgressMonitor.NONE);
  }

  public void write(Path file, ProgressMonitor monitor) throws InputException {
    Images.requireFonts();
    try {
      AtomicFile.write(file, html(monitor));
    } catch (IOException unreadable) {
      throw FileFault.cannotWrite(file, unreadable);
    }
  }

  private String html(ProgressMonitor monitor) throws IOException, InputException {
    HtmlBuilder page = HtmlBuilder.begin(TEXT.get("title"), run.name());
    List<Section> sections =
        List.of(
            this::verdict,
            this::pictures,
            new ReplaySection(run, palette)::addTo,
            this::figures,
            this::charts,
            this::maps,
            next -> study.ifPresent(found -> new StudyReport(found).addTo(next)),
            next -> checks.ifPresent(found -> new CheckReport(found, run.house()).addTo(next)),
            new InputSection(run)::addTo);
    for (int done = 0; done < sections.size(); done++) {
      sections.get(done).addTo(page);
      monitor.progress(done + 1, sections.size());
      monitor.stopIfCancelled();
    }
    return page.end();
  }

  private void verdict(HtmlBuilder page) {
    Optional<Assessment> assessment = run.result().summary().map(ShakeResult::assessment);
    String verdict = assessment.map(found -> found.verdict().id()).orElse("unfinished");
    DriftLimits limits = assessment.map(Assessment::driftLimits).orElse(DriftLimits.USUAL);
    page.markup("<div class=\"verdict " + verdict + "\">")
        .element("h2", TEXT.get("verdict." + verdict))
        .element(
            "p",
            TEXT.get(
                "verdict." + verdict + ".words",
                Numbers.fixed(run.duration(), 2),
                AssessmentText.limit(limits.damageRad()),
                AssessmentText.limit(limits.safetyRad())));
    run.result()
        .summary()
        .ifPresent(
            summary -> {
              page.element(
                  "p",
                  TEXT.get(
                      "shaking",
                      summary.shocks().stream()
                          .map(
                              shock ->
                                  shock.components().stream()
                                      .map(
                                          input ->
                                              input.name()
                                                  + " "
                                                  + Numbers.fixed(input.pgaGal(), 0)
                                                  + " gal")
                                      .collect(Collectors.joining(", ")))
                          .collect(Collectors.joining(" → "))));
              AssessmentText.of(summary).forEach(line -> page.element("p", line));
            });
    page.markup("</div>\n");
    assessment.ifPresent(
        found -> page.element("p", String.join(" ", AssessmentText.criteria(found))));
    run.result()
        .provenance()
        .plugins()
        .forEach(plugin -> page.element("p", TEXT.get("plugin", plugin)));
    run.lackOfPlugins().ifPresent(lack -> page.element("p class=\"caution\"", lack));
    if (houseChanged) {
      page.element("p class=\"caution\"", TEXT.get("changed"));
    }
    run.result()
        .summary()
        .map(ShakeResult::warningsNow)
        .orElse(run.result().provenance().warnings())
        .forEach(warning -> page.element("p class=\"caution\"", warning));
  }

  /** Before, at the worst moment, and after. */
  private void pictures(HtmlBuilder page) throws IOException, InputException {
    OptionalDouble collapse = run.collapse();
    double worst =
        collapse.orElse(
            run.result().samples().stream()
                .max(
                    Comparator.comparingDouble(
                        sample -> Arrays.stream(sample.drifts()).map(Math::abs).max().orElse(0)))
                .map(HistorySample::time)
                .orElse(0.0));
    List<Double> times = List.of(0.0, Math.min(worst, run.duration()), run.duration());
    List<String> captions =
        List.of(
            "picture.before",
            collapse.isPresent() ? "picture.collapse" : "picture.worst",
            "picture.after");
    Viewpoint view =
        Viewpoint.Standard.CORNER.of(run.bounds(), (double) PICTURE_WIDTH / PICTURE_HEIGHT);
    page.markup("<div class=\"three\">");
    for (int i = 0; i < times.size(); i++) {
      SceneFrame still =
          run.stillAt(times.get(i), new SceneStyle(1, Set.of(), Set.of(), palette, Set.of()));
      page.picture(
          Images.png(PictureWriter.of(still, view, PICTURE_WIDTH, PICTURE_HEIGHT)),
          TEXT.get(captions.get(i), Numbers.fixed(times.get(i), 1)));
    }
    page.markup("</div><p class=\"legend\">");
    DamageColours.states()
        .forEach(
            state ->
                page.markup(
                        String.format(
                            Locale.ROOT,
                            "<i style=\"background:#%06x\"></i>",
                            palette.colour(state, 0)))
                    .element("span", DamageColours.meaning(state)));
    page.markup("</p>\n");
  }

  private void figures(HtmlBuilder page) {
    run.result()
        .summary()
        .ifPresent(
            summary -> {
              page.element("h2", TEXT.get("section.drifts")).element("p", TEXT.get("drifts"));
              List<List<String>> rows = ShakeText.driftsOf(summary).rows();
              page.table(rows.getFirst(), rows.subList(1, rows.size()));
              ShakeText.notesOf(summary).forEach(note -> page.element("p", note));
            });
    List<ShakeResult.Failure> losses = DamageTimeline.of(run.result());
    page.element("h2", TEXT.get("section.losses"));
    boolean finished = run.result().summary().isPresent();
    if (!finished) {
      page.element(
          "p class=\"caution\"", TEXT.get("losses.unfinished", Numbers.fixed(run.duration(), 2)));
    }
    page.element(
        "p",
        TEXT.get(
            losses.isEmpty()
                ? finished ? "losses.none" : "losses.noneYet"
                : losses.size() > MOST_LOSSES ? "losses.first" : "losses.all",
            losses.size(),
            MOST_LOSSES));
    if (!losses.isEmpty()) {
      page.table(
          DamageTimeline.titles(),
          losses.stream().limit(MOST_LOSSES).map(DamageTimeline::cells).toList());
    }
  }

  private void charts(HtmlBuilder page) throws IOException, InputException {
    page.element("h2", TEXT.get("section.charts"));
    run.collapse()
        .ifPresent(time -> page.element("p", TEXT.get("charts.collapse", Numbers.fixed(time, 2))));
    page.markup("<div class=\"two\">");
    for (RunChart chart : RunChart.values()) {
      chart.of(run, run.duration()).ifPresent(made -> page.figure(made.svg()));
    }
    push.ifPresent(curves -> page.figure(PushChart.of(curves).svg()));
    page.markup("</div>\n");
    push.stream()
        .flatMap(curves -> PushText.cautionsOf(curves).stream())
        .forEach(caution -> page.element("p", TEXT.get("push.caution", caution)));
  }

  private void maps(HtmlBuilder page) {
    page.element("h2", TEXT.get("section.maps"))
        .element(
            "p",
            TEXT.get(
                run.collapse().isPresent()
                    ? "maps.collapse"
                    : run.result().summary().isPresent() ? "maps" : "maps.unfinished"));
    HouseLevels.all(run.house())
        .forEach(
            level ->
                page.figure(
                    DamageMap.of(run, level, run.collapse().orElse(run.duration()), palette)
                        .svg()));
  }
}
