package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.Monitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Settling;
import org.kigumi.analysis.Shake;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.Problems;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.result.Json;
import org.kigumi.result.ResultFolder;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.Summary;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shakes a house. */
@Command(name = "run", sortOptions = false, abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(RunCommand.class);

  /** In m/s². People barely feel less, so such a record was probably read in the wrong unit. */
  private static final double FAINT_PEAK = 0.1;

  @Parameters(paramLabel = "HOUSE")
  Path houseFile = Path.of("");

  @Mixin MotionOptions motionOptions = new MotionOptions();

  @Option(names = "--first-frequency", paramLabel = "HZ")
  @Nullable
  Double firstFrequency;

  @Option(names = "--step", paramLabel = "S")
  @Nullable
  Double step;

  @Option(names = "--full-damping")
  boolean fullDamping;

  @Option(names = "--stop-at-collapse")
  boolean stopAtCollapse;

  @Option(names = "--threads", paramLabel = "N")
  int threads = 1;

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  @Option(names = "--json")
  boolean json;

  private final Console console;
  private final Interruption interruption;

  RunCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws InputException, UnsoundRunException, IOException {
    UsageErrors.within("--threads", (double) threads, 1, 1024);
    Stepping stepping =
        new Stepping(
            UsageErrors.within("--first-frequency", firstFrequency, 0.05, 100),
            UsageErrors.within("--step", step, 1e-7, 1),
            fullDamping);
    Problems problems = new Problems();
    House house = HouseFiles.read(houseFile, problems);
    Optional<HouseStructure> built =
        StructureBuilder.build(house, ElementTypes.installed(), problems);
    if (built.isEmpty()) {
      throw new InputException(ProblemText.list(houseFile, problems).stripTrailing());
    }
    Motion motion = motionOptions.load();
    Optional<SettledHouse> settled =
        new Settling(built.get(), problems, interruption).settle(stepping);
    if (settled.isEmpty()) {
      throw new InputException(ProblemText.list(houseFile, problems).stripTrailing());
    }
    if (!problems.list().isEmpty()) {
      console.tell(ProblemText.list(houseFile, problems).stripTrailing());
    }
    if (Arrays.stream(Axis.values()).allMatch(axis -> motion.peak(axis) < FAINT_PEAK)) {
      console.tell(TEXT.get("motion.faint", FAINT_PEAK * 100));
    }
    Summary summary;
    try (ProgressLine progress = new ProgressLine(console.err(), interruption)) {
      summary = shake(settled.get(), new Shake(motion, stopAtCollapse), progress);
    }
    console.print(json ? Json.pretty(summary.toJson()) : SummaryText.of(summary));
    return Kigumi.DONE;
  }

  private Summary shake(SettledHouse house, Shake shake, Monitor monitor)
      throws InputException, UnsoundRunException, IOException {
    Path directory = out;
    if (directory == null) {
      return shake.run(house, RunListener.NONE, monitor);
    }
    ResultFolder folder = new ResultFolder(directory);
    Summary summary;
    try (ResultWriter writer = folder.begin()) {
      summary = shake.run(house, writer, monitor);
    }
    folder.export();
    return summary;
  }
}
