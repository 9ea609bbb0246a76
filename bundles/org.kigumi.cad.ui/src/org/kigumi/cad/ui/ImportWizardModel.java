package org.kigumi.cad.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.widgets.Control;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.scene.Scene;
import org.kigumi.ui.LatestJob;
import org.kigumi.ui.ObjectLabels;

/**
 * What the wizard's pages share: the answers so far, and the house that they give, which is made
 * again in the background after each change.
 */
final class ImportWizardModel {
  private static final Messages TEXT = Messages.of(ImportWizardModel.class);

  /** The scene is built with the house, off the display's thread. */
  record Preview(ImportReport report, Scene scene) {}

  /** A large file is read once, however the answers change. */
  private record Reading(List<Object> key, CadModel survey) {}

  final ImportFields questions;

  private final List<Runnable> listeners = new ArrayList<>();
  private final AtomicReference<Optional<Reading>> reading =
      new AtomicReference<>(Optional.empty());
  private Optional<LatestJob> latest = Optional.empty();
  private Optional<Preview> preview = Optional.empty();
  private String refusal = "";
  private boolean busy;

  ImportWizardModel(Optional<Path> file) {
    questions = new ImportFields(file);
  }

  void start(Control owner) {
    latest = Optional.of(new LatestJob(owner));
    update();
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** The last that was made; it is out of date while the session is busy. */
  Optional<Preview> preview() {
    return preview;
  }

  boolean isReady() {
    return preview.isPresent() && !busy;
  }

  String refusal() {
    return refusal;
  }

  String status() {
    return busy
        ? TEXT.get("busy")
        : preview.map(made -> made.report.verdict()).orElse(TEXT.get("chooseFile"));
  }

  void update() {
    latest.ifPresent(LatestJob::drop);
    Optional<Path> file = questions.file();
    try {
      ImportOptions answers = questions.answers();
      BeamHeight beamHeight = questions.beamHeight();
      show(file.isPresent() ? preview : Optional.empty(), "", file.isPresent());
      file.ifPresent(
          path ->
              latest.ifPresent(
                  worker ->
                      worker.ask(
                          () -> make(path, beamHeight, answers),
                          made -> show(Optional.of(made), "", false),
                          reason -> show(Optional.empty(), reason, false))));
    } catch (InputException refused) {
      show(Optional.empty(), String.valueOf(refused.getMessage()), false);
    }
  }

  private Preview make(Path file, BeamHeight beamHeight, ImportOptions answers)
      throws InputException {
    List<Object> key = List.of(file, file.toFile().lastModified(), beamHeight);
    try {
      Optional<Reading> known = reading.get().filter(earlier -> earlier.key.equals(key));
      CadModel survey = known.isPresent() ? known.get().survey : CadFiles.read(file, beamHeight);
      reading.set(Optional.of(new Reading(key, survey)));
      ImportResult imported = HouseFramer.run(survey, answers);
      return new Preview(new ImportReport(imported), Scene.of(imported.house()));
    } catch (RuntimeException fault) { // or the wizard would wait for ever
      throw new InputException(ObjectLabels.internalFault(fault));
    }
  }

  private void show(Optional<Preview> next, String reason, boolean working) {
    preview = next;
    refusal = reason;
    busy = working;
    listeners.forEach(Runnable::run);
  }
}
