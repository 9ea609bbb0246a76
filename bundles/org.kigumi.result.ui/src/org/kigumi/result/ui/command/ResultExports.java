package org.kigumi.result.ui.command;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.window.Window;
import org.kigumi.cad.ifc.write.DamageProperties;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.PushResult;
import org.kigumi.result.ui.OpenResult;
import org.kigumi.result.ui.PlaybackClock;
import org.kigumi.result.ui.ResultComposite;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.export.ExportRange;
import org.kigumi.scene.export.RenderJob;
import org.kigumi.study.result.StudyResult;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.ResultInput;
import org.kigumi.ui.file.SaveDialog;
import org.kigumi.ui.run.LoadCaseRunner;

/**
 * Writes what a stage shows to files. Each is written from its own reading of the results, off the
 * display's thread.
 */
public record ResultExports(ResultComposite stage) {
  private static final Messages TEXT = Messages.of(ResultExports.class);
  private static final int FRAMES_PER_SECOND = 25;
  private static final int STEPS = 1000;

  @FunctionalInterface
  private interface Writing {
    void to(Path file, List<Playback> runs, ProgressMonitor monitor) throws InputException;
  }

  public void save() {
    OpenResult first = stage.viewing().first();
    if (first.isRunning()) {
      MessageDialog.openInformation(
          stage.shell(), TEXT.get("title.save"), TEXT.get("stillRunning"));
      return;
    }
    write(
            "save",
            ResultInput.EXTENSION.substring(1),
            (file, runs, monitor) ->
                AtomicFile.make(file, draft -> runs.getFirst().result().copyTo(draft)))
        .ifPresent(RecentFiles::add);
  }

  void report() {
    OpenResult first = stage.viewing().first();
    DamageColours palette = stage.viewport().look().palette();
    boolean changed = first.hasHouseChanged();
    String house = first.run().result().provenance().fingerprint();
    Optional<PushResult> push =
        first.house().flatMap(open -> LoadCaseRunner.of(open).pushOf(house));
    Optional<StudyResult> study =
        first
            .house()
            .flatMap(open -> LoadCaseRunner.of(open).studyOf(house))
            .filter(found -> !found.hasOtherLimitsThan(first.run().house()));
    Optional<CheckResult> checks =
        first.house().flatMap(open -> LoadCaseRunner.of(open).checksOf(house));
    write(
        "report",
        "html",
        (file, runs, monitor) ->
            new RunReport(runs.getFirst(), palette, changed, push, study, checks)
                .write(file, monitor));
  }

  void ifc() {
    DamageColours palette = stage.viewport().look().palette();
    write(
        "ifc",
        IfcWriter.EXTENSION,
        (file, runs, monitor) -> {
          DamageProperties damage =
              new DamageProperties(runs.getFirst().result(), state -> palette.colour(state, 0));
          List<String> leftOut =
              IfcWriter.write(runs.getFirst().house(), Optional.of(damage), file);
          if (!leftOut.isEmpty()) {
            throw new InputException(String.join("\n", leftOut));
          }
        });
  }

  void picture() {
    render("png", 1920, 1080, new ExportRange(0, 0, 1, 1));
  }

  /**
   * A video has the speed of the clock. glTF and VTK have the run's own, true movements, and the
   * first result alone.
   */
  void clip(String extension) {
    PlaybackClock clock = stage.viewing().clock();
    clock.pause();
    WindowDialog dialog =
        new WindowDialog(stage.shell(), TEXT.get("title." + extension), clock.end());
    if (dialog.open() == Window.OK) {
      render(
          extension,
          1280,
          720,
          new ExportRange(
              dialog.from(),
              dialog.to(),
              extension.equals("mp4") ? clock.speed() : 1,
              FRAMES_PER_SECOND));
    }
  }

  private void render(String extension, int width, int height, ExportRange clip) {
    SceneStyle look = stage.viewport().look();
    double time = stage.viewing().clock().time();
    Viewpoint view =
        stage.viewport().cameraFor((double) width / stage.viewing().results().size() / height);
    boolean flat = extension.equals("png") || extension.equals("mp4");
    write(
        extension,
        extension,
        (file, runs, monitor) ->
            new RenderJob(
                    flat ? runs : runs.subList(0, 1),
                    flat ? look : look.magnified(1),
                    view,
                    width,
                    height,
                    time,
                    clip)
                .write(file, monitor));
  }

  private Optional<Path> write(String what, String extension, Writing writing) {
    stage.viewing().clock().pause();
    OpenResult first = stage.viewing().first();
    String title = TEXT.get("title." + what);
    List<Playback> results = stage.viewing().results().stream().map(OpenResult::run).toList();
    return SaveDialog.ask(stage.shell(), title, first.folder(), first.run().name(), extension)
        .filter(
            file -> {
              try {
                new ProgressMonitorDialog(stage.shell())
                    .run(
                        true,
                        true,
                        progress -> {
                          progress.beginTask(PlainLabels.literal(TEXT.get("writing", file)), STEPS);
                          try (Playback one = results.getFirst().again();
                              Playback other = results.getLast().again()) {
                            writing.to(
                                file,
                                List.of(one, other).subList(0, results.size()),
                                following(progress));
                          } catch (InputException | IOException refusal) {
                            throw new InvocationTargetException(refusal);
                          } catch (CancellationException cancelled) {
                            throw new InterruptedException();
                          }
                        });
                return true;
              } catch (InvocationTargetException failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                MessageDialog.openError(
                    stage.shell(),
                    title,
                    PlainLabels.literal(
                        cause instanceof InputException
                            ? String.valueOf(cause.getMessage())
                            : ObjectLabels.internalFault(cause)));
                return false;
              } catch (InterruptedException cancelled) {
                return false;
              }
            });
  }

  private static ProgressMonitor following(IProgressMonitor progress) {
    return new ProgressMonitor() {
      private int told;

      @Override
      public void progress(double done, double total) {
        int steps = (int) (STEPS * done / total);
        progress.worked(steps - told);
        told = steps;
      }

      @Override
      public boolean isCancelled() {
        return progress.isCanceled();
      }
    };
  }
}
