package org.kigumi.study.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.StudyRun;
import org.kigumi.study.StudySession;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.run.StudyProgress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The driver. It alone reads the study's files and writes its results. */
@Command(name = "spark-submit kigumi-spark.jar", sortOptions = false)
public final class SparkStudy implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(SparkStudy.class);
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  /** Between lines of progress, in ns. */
  private static final long QUIET = 5_000_000_000L;

  @Parameters(index = "0", paramLabel = "STUDY")
  Path file = Path.of("");

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  @Option(names = "--fresh")
  boolean fresh;

  @Option(names = "--lang", paramLabel = "en|ja")
  String language = Locale.getDefault().getLanguage();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true)
  boolean help;

  private final PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
  private long nextLine = System.nanoTime();

  public static void main(String[] arguments) {
    int status = new CommandLine(new SparkStudy()).setExpandAtFiles(false).execute(arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() {
    Locale.setDefault(Locale.of(language));
    try {
      run();
      return 0;
    } catch (InputException refusal) {
      err.println(refusal.getMessage());
      return BAD_INPUT;
    } catch (IOException lost) {
      err.println(TEXT.get("study.cutOff", String.valueOf(lost.getMessage())));
      return FAILED;
    }
  }

  private void run() throws InputException, IOException {
    // First, since it makes known the classes of plug-ins that the houses may hold.
    ElementTypes types = ElementTypes.installed();
    Study study = StudyFile.read(file);
    StudyProcedure inquiry = new StudyRun(study);
    inquiry.check(types);
    Path folder = JsonOptionals.of(out).orElse(StudyFile.usualFolder(file));
    try (SparkWorkers workers = new SparkWorkers(study.name())) {
      StudySession.Finished finished =
          new StudySession(Optional.of(folder), fresh).carryOut(inquiry, workers, this::show);
      finished.notes().forEach(err::println);
      StudyResult result = finished.result();
      err.println(
          TEXT.get(
              "study.done",
              result.runs().count(),
              result.count(TrialOutcome.Verdict.FAILED),
              folder));
    }
  }

  private void show(StudyProgress progress) {
    if (System.nanoTime() - nextLine >= 0) {
      nextLine = System.nanoTime() + QUIET;
      err.println(progress.words());
    }
  }
}
