package org.kigumi.study.run;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.motion.Motion;
import org.kigumi.registry.PluginFault;
import org.kigumi.result.Json;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.study.result.TrialOutcome;
import org.kigumi.study.result.TrialResponse;

/**
 * One run with all that decides it, so that it ends alike on any machine.
 *
 * @param house as its native file
 * @param firstFrequency in Hz; absent where it is the house's own
 * @param step in s; absent where it is the longest that is sound
 */
public record Trial(
    String house,
    List<MotionSamples> shocks,
    @Nullable Double firstFrequency,
    @Nullable Double step)
    implements Serializable {
  private static final Messages TEXT = Messages.of(Trial.class);

  /** Lines of a message beyond these only repeat its kind. */
  private static final int MOST_LINES = 5;

  /** How it ended, with what the checks of the house warned of. */
  public record Answer(TrialOutcome outcome, List<String> warnings) {
    public static Answer failed(String error) {
      return new Answer(TrialOutcome.failed(error), List.of());
    }

    public static Answer parse(String json) {
      return Json.gson().fromJson(json, Answer.class);
    }

    public String json() {
      return Json.gson().toJson(this);
    }
  }

  /** Differs whenever anything that decides the run differs. */
  public String key() {
    MessageDigest digest = ContentDigest.sha256();
    digest.update((house + firstFrequency + " " + step).getBytes(StandardCharsets.UTF_8));
    shocks.forEach(shock -> shock.addTo(digest));
    return ContentDigest.brief(digest);
  }

  /** Whatever goes wrong in the house, the solver or a plug-in is the answer, and is not thrown. */
  public Answer run(ElementTypes types, ProgressMonitor monitor) {
    return run(types, new KnownPeriods(), monitor);
  }

  /**
   * @param periods from runs with the same types; they change how long it takes, and nothing else
   */
  public Answer run(ElementTypes types, KnownPeriods periods, ProgressMonitor monitor) {
    try {
      ProblemCollector problems = new ProblemCollector();
      // A copy has no line numbers, which would be those of a text that the user never sees.
      AnalysisContext context =
          new AnalysisContext(
              EcoreUtil.copy(HouseFile.parse(house, problems)), types, problems, monitor);
      ShakeResult summary = context.run(same -> shake(context, periods)).orElseThrow();
      return new Answer(
          TrialOutcome.of(TrialResponse.of(summary)),
          context.warnings().stream().limit(MOST_LINES).toList());
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (InputException | PluginFault refusal) {
      return Answer.failed(
          String.valueOf(refusal.getMessage())
              .lines()
              .limit(MOST_LINES)
              .collect(Collectors.joining("\n")));
    } catch (OutOfMemoryError exhausted) {
      return Answer.failed(TEXT.get("run.memory"));
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      return Answer.failed(
          TEXT.get("run.fault", fault, Arrays.stream(fault.getStackTrace()).limit(1).toList()));
    }
  }

  private ShakeResult shake(AnalysisContext context, KnownPeriods periods)
      throws InputException, UnsoundRunException, IOException {
    String unshaken = new Trial(house, List.of(), firstFrequency, step).key();
    SettledHouse settled =
        context.settle(
            context.structure(),
            new StepOptions(given(firstFrequency), given(step), false),
            periods.of(unshaken));
    periods.keep(unshaken, settled.sway());
    List<Motion> motions = new ArrayList<>();
    for (MotionSamples shock : shocks) {
      motions.add(shock.motion());
    }
    return new ShakeAnalysis(motions, ShakeAnalysis.Stop.AT_STOREY_COLLAPSE)
        .run(settled, RunListener.NONE, context.monitor());
  }

  private static OptionalDouble given(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
