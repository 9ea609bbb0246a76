package org.kigumi.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.request.PushRequest;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.LoadCase;
import org.kigumi.model.PushCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.ShakeResult;

/**
 * One load case of a house of its own, run as {@code kigumi run --case} and {@code kigumi push
 * --case} do.
 *
 * @param folder what the names of records count from
 * @param houseFile empty if it has none
 * @param resultFolder where a shaking is recorded
 * @param onFirstFrame called as soon as the recording can be watched
 */
record CaseRun(
    House house,
    LoadCase loadCase,
    Path folder,
    Optional<Path> houseFile,
    Path resultFolder,
    Runnable onFirstFrame) {
  private static final Messages TEXT = Messages.of(CaseRun.class);

  /** One core is left for the window, in which the run is played. */
  private static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);

  Outcome<RunAccount> run(ProgressMonitor monitor) {
    ProgressMonitor follower = loadCase instanceof ShakeCase ? announcing(monitor) : monitor;
    return new AnalysisContext(house, ElementTypes.installed(), new ProblemCollector(), follower)
        .run(
            context ->
                loadCase instanceof ShakeCase shake
                    ? RunAccount.of(shake(context, shake))
                    : RunAccount.of(
                        new PushRequest((PushCase) loadCase).perform(context), context.warnings()));
  }

  /** Its refusals say where the workbench has the remedy. */
  private ShakeResult shake(AnalysisContext context, ShakeCase shake)
      throws InputException, UnsoundRunException, IOException {
    context.structure();
    if (shake.getShocks().isEmpty()) {
      throw TEXT.refusal("noShock");
    }
    for (Shock shock : shake.getShocks()) {
      if (ShockLoader.isWholeRecord(shock)
          == Stream.of(shock.getX(), shock.getY(), shock.getZ())
              .anyMatch(name -> name != null && !name.isEmpty())) {
        throw TEXT.refusal("shock.choose", shake.getShocks().indexOf(shock) + 1);
      }
    }
    try {
      return ShakeRequest.of(shake)
          .withRecordsIn(folder)
          .withOptions(false, false, THREADS)
          .recordedIn(resultFolder, houseFile.map(file -> resultFolder.resolve(file.getFileName())))
          .perform(context);
    } catch (InputException refusal) {
      throw refusal.isFailure()
          ? refusal
          : new InputException(refusal.getMessage() + "\n" + TEXT.get("shock.refused"));
    }
  }

  /** A shaking has written its first frame by the time that it first tells of progress. */
  private ProgressMonitor announcing(ProgressMonitor monitor) {
    return new ProgressMonitor() {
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
}
