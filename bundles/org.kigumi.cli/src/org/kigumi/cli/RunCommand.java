package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.Monitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.shake.Shake;
import org.kigumi.analysis.shake.Shocks;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.report.ShakeBrief;
import org.kigumi.result.Provenance;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.RunRecording;
import org.kigumi.result.Summary;
import org.kigumi.solver.run.Effort;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shakes a house. */
@Command(name = "run", sortOptions = false, abbreviateSynopsis = true)
final class RunCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(RunCommand.class);

  @Mixin MotionOptions motionOptions = new MotionOptions();

  @Option(names = "--case", paramLabel = "ID")
  String caseId = "";

  @Option(names = "--bearing", paramLabel = "DEGREES")
  @Nullable
  Double bearing;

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
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  RunCommand(Console console, Interruption interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, UnsoundRunException, IOException {

    UsageErrors.within("--threads", (double) threads, 1, 1024);
    House house = read();
    String fingerprint = out == null ? "" : Fingerprint.of(house);
    UsageErrors.within("--bearing", bearing, -360, 360)
        .ifPresent(degrees -> house.setBearing(Math.toRadians(degrees)));
    HouseStructure built = build(house);
    ShakeCase saved =
        caseId.isEmpty()
            ? KigumiFactory.eINSTANCE.createShakeCase()
            : savedCase(house, ShakeCase.class, caseId);
    List<Motion> motions =
        caseId.isEmpty()
            ? motions(house, motionOptions.shocks(), Path.of(""))
            : savedMotions(house, saved);
    SettledHouse settled = settle(built, stepping(saved));
    List<String> doubts =
        motions.stream().flatMap(motion -> Shocks.doubts(motion).stream()).toList();
    doubts.forEach(doubt -> console.tell(TEXT.get("problem.warning", doubt)));
    Provenance provenance =
        new Provenance(
            Provenance.nameOf(houseFile, Objects.requireNonNullElse(out, houseFile)),
            fingerprint,
            caseId,
            Stream.concat(warnings().stream(), doubts.stream()).toList(),
            ElementTypes.installed().pluginsOf(house));
    Summary summary;
    try (ProgressLine progress = progress()) {
      summary = shake(settled, new Shake(motions, stopAtCollapse), provenance, progress);
    }
    return print(summary, () -> ShakeBrief.of(summary).text());
  }

  private List<Motion> savedMotions(House house, ShakeCase saved) throws InputException {
    List<Shock> shocks = motionOptions.scaled(saved);
    try {
      if (shocks.isEmpty()) {
        throw TEXT.refusal("case.empty");
      }
      return motions(house, shocks, houseFile.resolveSibling(""));
    } catch (InputException refusal) {
      throw new InputException(Problems.label(saved) + ": " + refusal.getMessage()).in(houseFile);
    }
  }

  private List<Motion> motions(House house, List<Shock> shocks, Path folder) throws InputException {
    Shocks loader = new Shocks(house, folder);
    List<Motion> motions = new ArrayList<>();
    for (Shock shock : shocks) {
      if (bearing != null && !Shocks.isWholeRecord(shock)) {
        throw TEXT.refusal("motion.bearing");
      }
      motions.add(loader.load(shock));
    }
    return motions;
  }

  private Stepping stepping(ShakeCase saved) throws InputException {
    ShakeCase chosen = EcoreUtil.copy(saved);
    UsageErrors.within(
            "--first-frequency",
            firstFrequency,
            Stepping.LOWEST_FREQUENCY,
            Stepping.HIGHEST_FREQUENCY)
        .ifPresent(chosen::setFirstFrequency);
    UsageErrors.within("--step", step, Stepping.SHORTEST_STEP, Stepping.LONGEST_STEP)
        .ifPresent(chosen::setStep);
    return Stepping.of(chosen, fullDamping).with(Effort.on(threads));
  }

  private Summary shake(SettledHouse house, Shake shake, Provenance provenance, Monitor monitor)
      throws InputException, UnsoundRunException, IOException {
    Path directory = out;
    if (directory == null) {
      return shake.run(house, provenance.warnings(), RunListener.NONE, monitor);
    }
    try (RunRecording recording = new RunRecording(directory)) {
      Summary summary;
      try (ResultWriter writer = recording.writer()) {
        writer.note(provenance);
        summary = shake.run(house, provenance.warnings(), writer, monitor);
      }
      recording.commit().forEach(file -> console.tell(TEXT.get("run.removed", file)));
      return summary;
    }
  }
}
