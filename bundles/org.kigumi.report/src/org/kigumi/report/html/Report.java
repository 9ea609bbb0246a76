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
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.drawing.Points;
import org.kigumi.report.AssessmentText;
import org.kigumi.report.Losses;
import org.kigumi.report.PushBrief;
import org.kigumi.report.ShakeBrief;
import org.kigumi.report.chart.DamageMap;
import org.kigumi.report.chart.PushChart;
import org.kigumi.report.chart.RunChart;
import org.kigumi.result.Assessment;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.PushResult;
import org.kigumi.result.Sample;
import org.kigumi.result.Summary;
import org.kigumi.scene.Look;
import org.kigumi.scene.Palette;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Still;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.export.Pictures;
import org.kigumi.study.result.StudyResult;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.FileFault;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * The report of one run.
 *
 * @param houseChanged whether the house is known to differ now from the one that was run
 * @param push a pushover of the same house, if there is one
 * @param study likewise
 * @param checks likewise
 */
public record Report(
    Playback run,
    Palette palette,
    boolean houseChanged,
    Optional<PushResult> push,
    Optional<StudyResult> study,
    Optional<CheckResult> checks) {
  private static final Messages TEXT = Messages.of(Report.class);
  private static final int MOST_LOSSES = 30;
  private static final int PICTURE_WIDTH = 640;
  private static final int PICTURE_HEIGHT = 520;

  @FunctionalInterface
  private interface Section {
    void addTo(Html page) throws IOException, InputException;
  }

  public void write(Path file) throws InputException {
    write(file, ProgressMonitor.NONE);
  }

  public void write(Path file, ProgressMonitor monitor) throws InputException {
    Pictures.requireFonts();
    try {
      AtomicFile.write(file, html(monitor));
    } catch (IOException unreadable) {
      throw FileFault.cannotWrite(file, unreadable);
    }
  }

  private String html(ProgressMonitor monitor) throws IOException, InputException {
    Html page = Html.begin(TEXT.get("title"), run.name());
    List<Section> sections =
        List.of(
            this::verdict,
            this::pictures,
            new Replay(run, palette)::addTo,
            this::figures,
            this::charts,
            this::maps,
            next -> study.ifPresent(found -> new StudyReport(found).addTo(next)),
            next -> checks.ifPresent(found -> new CheckReport(found, run.house()).addTo(next)),
            new Inputs(run)::addTo);
    for (int done = 0; done < sections.size(); done++) {
      sections.get(done).addTo(page);
      monitor.progress(done + 1, sections.size());
      monitor.stopIfCancelled();
    }
    return page.end();
  }

  private void verdict(Html page) {
    Optional<Assessment> assessment = run.result().summary().map(Summary::assessment);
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
        .map(Summary::warningsNow)
        .orElse(run.result().provenance().warnings())
        .forEach(warning -> page.element("p class=\"caution\"", warning));
  }

  /** Before, at the worst moment, and after. */
  private void pictures(Html page) throws IOException, InputException {
    OptionalDouble collapse = run.collapse();
    double worst =
        collapse.orElse(
            run.result().samples().stream()
                .max(
                    Comparator.comparingDouble(
                        sample -> Arrays.stream(sample.drifts()).map(Math::abs).max().orElse(0)))
                .map(Sample::time)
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
      Still still = run.stillAt(times.get(i), new Look(1, Set.of(), Set.of(), palette, Set.of()));
      page.picture(
          Pictures.png(Pictures.of(still, view, PICTURE_WIDTH, PICTURE_HEIGHT)),
          TEXT.get(captions.get(i), Numbers.fixed(times.get(i), 1)));
    }
    page.markup("</div><p class=\"legend\">");
    Palette.states()
        .forEach(
            state ->
                page.markup(
                        String.format(
                            Locale.ROOT,
                            "<i style=\"background:#%06x\"></i>",
                            palette.colour(state, 0)))
                    .element("span", Palette.meaning(state)));
    page.markup("</p>\n");
  }

  private void figures(Html page) {
    run.result()
        .summary()
        .ifPresent(
            summary -> {
              page.element("h2", TEXT.get("section.drifts")).element("p", TEXT.get("drifts"));
              List<List<String>> rows = ShakeBrief.driftsOf(summary).rows();
              page.table(rows.getFirst(), rows.subList(1, rows.size()));
              ShakeBrief.notesOf(summary).forEach(note -> page.element("p", note));
            });
    List<Summary.Failure> losses = Losses.of(run.result());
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
      page.table(Losses.titles(), losses.stream().limit(MOST_LOSSES).map(Losses::cells).toList());
    }
  }

  private void charts(Html page) throws IOException, InputException {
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
        .flatMap(curves -> PushBrief.cautionsOf(curves).stream())
        .forEach(caution -> page.element("p", TEXT.get("push.caution", caution)));
  }

  private void maps(Html page) {
    page.element("h2", TEXT.get("section.maps"))
        .element(
            "p",
            TEXT.get(
                run.collapse().isPresent()
                    ? "maps.collapse"
                    : run.result().summary().isPresent() ? "maps" : "maps.unfinished"));
    Points.levels(run.house())
        .forEach(
            level ->
                page.figure(
                    DamageMap.of(run, level, run.collapse().orElse(run.duration()), palette)
                        .svg()));
  }
}
