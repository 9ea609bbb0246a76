package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.report.html.RunReport;
import org.kigumi.report.html.StudyReport;
import org.kigumi.result.RunRecording;
import org.kigumi.scene.Playback;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the report of a run. */
@Command(name = "report")
final class ReportCommand extends ResultCommand {
  private static final Messages TEXT = Messages.of(ReportCommand.class);

  @Option(names = "--out", paramLabel = "FILE")
  @Nullable
  Path out;

  @Option(names = "--push", paramLabel = "DIR")
  @Nullable
  Path pushFolder;

  @Option(names = "--study", paramLabel = "DIR")
  @Nullable
  Path studyFolder;

  @Option(names = "--checks", paramLabel = "DIR")
  @Nullable
  Path checksFolder;

  ReportCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InputException, IOException {
    Path given = out;
    if (StudyFolder.holdsStudy(place)) {
      Path beside = Files.isDirectory(place) ? place : place.resolveSibling("");
      Path file = given == null ? beside.resolve(StudyFolder.REPORT) : given;
      RunRecording.recogniseReport(file);
      new StudyReport(StudyFolder.read(place)).write(file);
      return done(file);
    }
    try (Playback run = open(place)) {
      Path file = given == null ? run.file().resolveSibling("report.html") : given;
      RunRecording.recogniseReport(file);
      Path pushed = pushFolder;
      new RunReport(
              run,
              palette(),
              hasChanged(run),
              pushed == null ? Optional.empty() : Optional.of(push(pushed)),
              studyOf(run),
              checksOf(run))
          .write(file);
      return done(file);
    }
  }

  private Optional<StudyResult> studyOf(Playback run) throws InputException {
    Path folder = studyFolder;
    if (folder == null) {
      return Optional.empty();
    }
    StudyResult study = StudyFolder.read(folder);
    if (fingerprintsOf(run).noneMatch(study.houses()::contains)) {
      throw TEXT.refusal("report.otherHouse").in(folder);
    }
    return Optional.of(study);
  }

  private Optional<CheckResult> checksOf(Playback run) throws InputException {
    Path folder = checksFolder;
    if (folder == null) {
      return Optional.empty();
    }
    CheckResult checks = CheckResult.read(folder);
    if (fingerprintsOf(run).noneMatch(checks.fingerprint()::equals)) {
      throw TEXT.refusal("report.otherChecks").in(folder);
    }
    return Optional.of(checks);
  }

  /** They differ where a bearing was given on the command line. */
  private static Stream<String> fingerprintsOf(Playback run) throws InputException {
    return Stream.of(run.result().provenance().fingerprint(), HouseFingerprint.of(run.house()));
  }

  private int done(Path file) {
    console.tell(TEXT.get("report.done", file));
    return written(file);
  }
}
