package org.kigumi.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.Monitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Settling;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.analysis.shake.Shake;
import org.kigumi.analysis.shake.Shocks;
import org.kigumi.edit.Workshop;
import org.kigumi.model.House;
import org.kigumi.model.LoadCase;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushPattern;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.check.Problem;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.report.PushBrief;
import org.kigumi.report.ShakeBrief;
import org.kigumi.result.Provenance;
import org.kigumi.result.PushResult;
import org.kigumi.result.ResultFolder;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.Summary;
import org.kigumi.solver.run.Effort;
import org.kigumi.solver.run.Tuning;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/**
 * One load case of a house of its own, run as {@code kigumi run --case} and {@code kigumi push
 * --case} do.
 *
 * @param folder what the names of records count from
 * @param houseFile its name, or empty if it has none
 * @param resultFolder where a shaking is recorded
 * @param onFirstFrame called as soon as the recording can be watched
 */
record CaseRun(
    House house,
    LoadCase loadCase,
    Path folder,
    String houseFile,
    Path resultFolder,
    Runnable onFirstFrame) {
  private static final Messages TEXT = Messages.of(CaseRun.class);

  /** One core is left for the window, in which the run is played. */
  private static final Effort EFFORT =
      Effort.on(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));

  Outcome run(Monitor monitor) {
    Tuning.begin();
    Problems problems = new Problems();
    try {
      Optional<HouseStructure> built = StructureBuilder.build(house, Workshop.TYPES, problems);
      if (built.isEmpty()) {
        return new Outcome.Refused(messages(problems, Problem.Severity.ERROR));
      }
      return loadCase instanceof ShakeCase shake
          ? shake(built.get(), shake, problems, monitor)
          : push(built.get(), (PushCase) loadCase, problems, monitor);
    } catch (InputException | UnsoundRunException | IOException refusal) {
      return new Outcome.Refused(String.valueOf(refusal.getMessage()).lines().toList());
    } catch (CancellationException cancelled) {
      return new Outcome.Cancelled();
    }
  }

  private Outcome shake(HouseStructure built, ShakeCase shake, Problems problems, Monitor monitor)
      throws InputException, UnsoundRunException, IOException {
    List<Motion> motions = new ArrayList<>();
    for (Shock shock : shake.getShocks()) {
      motions.add(load(shock, shake.getShocks().indexOf(shock) + 1));
    }
    if (motions.isEmpty()) {
      throw TEXT.refusal("noShock");
    }
    Optional<SettledHouse> settled =
        new Settling(built, problems, monitor).settle(Stepping.of(shake, false).with(EFFORT));
    if (settled.isEmpty()) {
      return new Outcome.Refused(messages(problems, Problem.Severity.ERROR));
    }

    List<String> warnings =
        Stream.concat(
                messages(problems, Problem.Severity.WARNING).stream(),
                motions.stream().flatMap(motion -> Shocks.doubts(motion).stream()))
            .toList();
    Summary summary;
    try (ResultWriter writer = new ResultFolder(resultFolder).begin()) {
      writer.note(
          new Provenance(
              houseFile,
              Fingerprint.of(house),
              String.valueOf(shake.getId()),
              warnings,
              ElementTypes.installed().pluginsOf(house)));
      summary = new Shake(motions, false).run(settled.get(), warnings, writer, announcing(monitor));
    }
    return new Outcome.Finished(
        ShakeBrief.of(summary, List.of()),
        Optional.of(summary.assessment()),
        summary.warnings(),
        Optional.empty());
  }

  /** A shaking has written its first frame by the time that it first tells of progress. */
  private Monitor announcing(Monitor monitor) {
    return new Monitor() {
      private boolean announced;

      @Override
      public void progress(double done, double total) {
        if (!announced) {
          announced = true;
          onFirstFrame.run();
        }
        monitor.progress(done, total);
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }
    };
  }

  private Motion load(Shock shock, int number) throws InputException {
    if (Shocks.isWholeRecord(shock)
        == Stream.of(shock.getX(), shock.getY(), shock.getZ())
            .anyMatch(name -> name != null && !name.isEmpty())) {
      throw TEXT.refusal("shock.choose", number);
    }
    try {
      return new Shocks(house, folder).load(shock);
    } catch (InputException refusal) {
      throw TEXT.refusal("shock.refused", number, String.valueOf(refusal.getMessage()));
    }
  }

  private static Outcome push(
      HouseStructure built, PushCase push, Problems problems, Monitor monitor)
      throws InputException, UnsoundRunException {
    if (push.getLevelRatios() != null && push.getPattern() != PushPattern.DISPLACEMENT) {
      throw TEXT.refusal("push.ratios");
    }
    Optional<SettledHouse> settled =
        new Settling(Pushover.withFeetHeld(built), problems, monitor).settle(Stepping.AUTOMATIC);
    if (settled.isEmpty()) {
      return new Outcome.Refused(messages(problems, Problem.Severity.ERROR));
    }
    PushResult result = new Pushover(push).run(settled.get(), monitor);
    return new Outcome.Finished(
        PushBrief.of(result),
        Optional.empty(),
        messages(problems, Problem.Severity.WARNING),
        Optional.of(result));
  }

  private static List<String> messages(Problems problems, Problem.Severity severity) {
    return problems.list().stream()
        .filter(problem -> problem.severity() == severity)
        .map(Problem::message)
        .toList();
  }
}
