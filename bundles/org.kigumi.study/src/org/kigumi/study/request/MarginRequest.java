package org.kigumi.study.request;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProgramCheck;
import org.kigumi.study.StudyRun;
import org.kigumi.study.StudySession;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.MotionSet;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.result.StudyResult;

/**
 * The search of {@code kigumi margin} for the lowest scale at which some shocks collapse a house.
 * Its result is a study of one case, which has the {@link StudyResult#margin}. Each method gives a
 * changed copy.
 *
 * @param name of the house, for the result; empty for its own
 * @param recordFolder what the relative names of records count from
 * @param resultFolder for the journal and tables, if they are kept
 * @param fresh makes every run anew, though the journal has it
 * @noinstantiate Begin with {@link #of}, since it may gain components.
 */
public record MarginRequest(
    ShakeCase shake,
    String name,
    Path recordFolder,
    double upTo,
    boolean thorough,
    int threads,
    Optional<Path> resultFolder,
    boolean fresh,
    int waves,
    OptionalDouble peakVelocity)
    implements Request<StudyResult> {
  private static final Messages TEXT = Messages.of(MarginRequest.class);

  public static MarginRequest of(ShakeCase shake) {
    return new MarginRequest(
        shake,
        "",
        Path.of(""),
        MarginOptions.USUAL_LIMIT,
        false,
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        false,
        1,
        OptionalDouble.empty());
  }

  public MarginRequest named(String houseName, Path folder) {
    return new MarginRequest(
        shake,
        houseName,
        folder,
        upTo,
        thorough,
        threads,
        resultFolder,
        fresh,
        waves,
        peakVelocity);
  }

  /** As the options of {@code kigumi margin}. */
  public MarginRequest withOptions(double highestScale, boolean everyRung, int mostThreads) {
    return new MarginRequest(
        shake,
        name,
        recordFolder,
        highestScale,
        everyRung,
        mostThreads,
        resultFolder,
        fresh,
        waves,
        peakVelocity);
  }

  /**
   * As --waves and --pgv, the latter in m/s. With several waves, or a shock that names a folder,
   * the result has a case for each earthquake and one curve of them all.
   */
  public MarginRequest over(int waveCount, OptionalDouble velocity) {
    return new MarginRequest(
        shake,
        name,
        recordFolder,
        upTo,
        thorough,
        threads,
        resultFolder,
        fresh,
        waveCount,
        velocity);
  }

  public MarginRequest recordedIn(Path folder, boolean anew) {
    return new MarginRequest(
        shake,
        name,
        recordFolder,
        upTo,
        thorough,
        threads,
        Optional.of(folder),
        anew,
        waves,
        peakVelocity);
  }

  @Override
  public StudyResult perform(AnalysisContext context) throws InputException, IOException {
    ProgramCheck.require(shake);
    if (!(upTo >= MarginOptions.LOWEST_LIMIT && upTo <= MarginOptions.HIGHEST_LIMIT)) {
      throw TEXT.refusal("limit", String.valueOf(upTo));
    }
    if (shake.getShocks().isEmpty()) {
      throw TEXT.refusal("empty");
    }
    context.structure();
    House house = context.house();
    StudyHouse subject =
        StudyHouse.of(
            name.isEmpty() ? Objects.toString(house.getName(), "") : name, recordFolder, house);
    StudySeries series =
        StudySeries.ofMargin(
            subject,
            MotionSet.of(MotionSequence.of(shake, house, recordFolder), house, waves, peakVelocity),
            new MarginOptions(upTo, thorough),
            Optional.empty());
    return new StudySession(resultFolder, fresh)
        .carryOut(
            new StudyRun(Study.of(subject.name(), series)),
            context.types(),
            threads,
            context.monitor());
  }

  @Override
  public String command() {
    return "kigumi study";
  }
}
