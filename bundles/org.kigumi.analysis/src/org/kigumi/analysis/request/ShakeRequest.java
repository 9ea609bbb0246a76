package org.kigumi.analysis.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.check.ProgramCheck;
import org.kigumi.motion.Motion;
import org.kigumi.result.Provenance;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.RunRecording;
import org.kigumi.result.ShakeResult;

/**
 * Shakes a house with the shocks of a load case, which need not belong to it. Each method gives a
 * changed copy.
 *
 * @param recordFolder what the relative names of records count from
 * @param resultFolder where the run is recorded, if it is
 * @param houseFile which the result names; empty for a house that has none
 * @noinstantiate Begin with {@link #of}, since it may gain components.
 */
public record ShakeRequest(
    ShakeCase shake,
    Path recordFolder,
    boolean stopAtCollapse,
    boolean fullDamping,
    int threads,
    Optional<Path> resultFolder,
    Optional<Path> houseFile)
    implements Request<ShakeResult> {
  private static final Messages TEXT = Messages.of(ShakeRequest.class);

  /** To its end, on every core, with no files. */
  public static ShakeRequest of(ShakeCase shake) {
    return new ShakeRequest(
        shake,
        Path.of(""),
        false,
        false,
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * @param motion a built-in wave such as very-rare, or the file of a record
   */
  public static ShakeRequest of(String motion, double scale) {
    Shock shock = KigumiFactory.eINSTANCE.createShock();
    shock.setMotion(motion);
    shock.setScale(scale);
    ShakeCase shake = KigumiFactory.eINSTANCE.createShakeCase();
    shake.getShocks().add(shock);
    return of(shake);
  }

  public ShakeRequest withRecordsIn(Path folder) {
    return new ShakeRequest(
        shake, folder, stopAtCollapse, fullDamping, threads, resultFolder, houseFile);
  }

  /** As the options of {@code kigumi run}. The result is the same on any number of threads. */
  public ShakeRequest withOptions(boolean stop, boolean uncapped, int mostThreads) {
    return new ShakeRequest(
        shake, recordFolder, stop, uncapped, mostThreads, resultFolder, houseFile);
  }

  /** Writes the files of {@code kigumi run --out}, in place of an earlier run's. */
  public ShakeRequest recordedIn(Path folder, Optional<Path> house) {
    return new ShakeRequest(
        shake, recordFolder, stopAtCollapse, fullDamping, threads, Optional.of(folder), house);
  }

  @Override
  public ShakeResult perform(AnalysisContext context)
      throws InputException, UnsoundRunException, IOException {
    context.structure();
    List<Motion> motions = new ShockLoader(context.house(), recordFolder).loadAll(shake);
    ProgramCheck.require(shake);
    SettledHouse settled = context.settle(StepOptions.of(shake, fullDamping));
    motions.stream().flatMap(motion -> ShockLoader.doubts(motion).stream()).forEach(context::doubt);
    ShakeAnalysis run = new ShakeAnalysis(motions, stopAtCollapse);
    if (resultFolder.isEmpty()) {
      return run.run(settled, context.warnings(), RunListener.NONE, context.monitor());
    }
    try (RunRecording recording = new RunRecording(resultFolder.get())) {
      ShakeResult summary;
      try (ResultWriter writer = recording.writer(threads > 1)) {
        writer.note(provenance(context));
        summary = run.run(settled, context.warnings(), writer, context.monitor());
      }
      recording.commit().forEach(file -> context.monitor().noted(TEXT.get("removed", file)));
      return summary;
    }
  }

  private Provenance provenance(AnalysisContext context) {
    return new Provenance(
        houseFile.map(file -> Provenance.nameOf(file, resultFolder.orElseThrow())).orElse(""),
        context.fingerprint(),
        Objects.toString(shake.getId(), ""),
        context.warnings(),
        context.types().pluginsOf(context.house()));
  }

  @Override
  public String command() {
    return "kigumi run";
  }
}
