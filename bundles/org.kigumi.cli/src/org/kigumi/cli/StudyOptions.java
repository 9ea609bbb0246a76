package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.report.html.StudyReport;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.StudySession;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import picocli.CommandLine.Option;

/** What the commands that make many runs share: their workers, journal, progress and files. */
final class StudyOptions {
  private static final Messages TEXT = Messages.of(StudyOptions.class);

  @Option(names = "--threads", paramLabel = "N")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "study.out")
  @Nullable
  Path out;

  @Option(names = "--fresh")
  boolean fresh;

  int threads() throws InputException {
    UsageErrors.within("--threads", (double) threads, 1, 1024);
    return threads;
  }

  StudyResult carryOut(StudyProcedure inquiry, ProgressLine progress)
      throws InputException, IOException {
    try (progress) {
      return new StudySession(JsonOptionals.of(out), fresh)
          .carryOut(inquiry, ElementTypes.installed(), threads(), progress);
    }
  }

  /** Tells its cautions, and writes its report if there is a folder. */
  void conclude(StudyResult result, Console console) throws InputException {
    StudyText.cautionsOf(result)
        .forEach(caution -> console.tell(TEXT.get("problem.warning", caution)));
    Path folder = out;
    if (folder != null) {
      try {
        new StudyReport(result).write(folder.resolve(StudyFolder.REPORT));
      } catch (InputException unwritten) {
        if (unwritten.isFailure()) {
          throw unwritten;
        }
        // A server may have no fonts, and its answer must not be lost for that.
        console.tell(TEXT.get("problem.warning", String.valueOf(unwritten.getMessage())));
      }
      console.tell(TEXT.get("study.written", folder.toAbsolutePath().normalize()));
    }
  }

  /** A study is done though some runs fail, but not if all do. */
  static int print(StudyResult result, boolean json, Console console) throws IOException {
    if (json) {
      StudyFolder.print(result, console.out());
    } else {
      console.print(StudyText.of(result, StudyText.FEW_ROWS).text());
    }
    return result.count(TrialOutcome.Verdict.FAILED) == result.runs().count()
        ? KigumiCommand.FAILED
        : KigumiCommand.DONE;
  }
}
