package org.kigumi.motion.process;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;

/**
 * The steps that a user has asked for, each as it was typed, which are done in their proper order.
 */
public record ProcessingSteps(Map<Step, String> steps) {
  /** For a baseline whose shift is found from the record. */
  public static final String AUTOMATIC = "auto";

  /** For a window round the strong part. */
  public static final String STRONG = "strong";

  private static final Messages TEXT = Messages.of(ProcessingSteps.class);

  /** In the order in which they are done. */
  public enum Step {
    BASELINE,
    HIGH_PASS,
    LOW_PASS,
    ROTATE,
    RESAMPLE,
    WINDOW,
    SCALE,
    PEAK_VELOCITY
  }

  /** A step with no text is not asked for. */
  public ProcessingSteps {
    steps = new TreeMap<>(steps);
    steps.values().removeIf(String::isBlank);
  }

  public ProcessedMotion applyTo(ProcessedMotion source) throws InputException {
    if (steps.containsKey(Step.BASELINE) && steps.containsKey(Step.HIGH_PASS)) {
      throw TEXT.refusal("either.correction");
    }
    if (steps.containsKey(Step.SCALE) && steps.containsKey(Step.PEAK_VELOCITY)) {
      throw TEXT.refusal("either.scale");
    }
    ProcessedMotion done = source;
    for (Map.Entry<Step, String> step : steps.entrySet()) {
      done = apply(step.getKey(), step.getValue().strip(), done);
    }
    return done;
  }

  private static ProcessedMotion apply(Step step, String text, ProcessedMotion to)
      throws InputException {
    return switch (step) {
      case BASELINE ->
          to.baseline(
              text.equals(AUTOMATIC) ? Optional.empty() : Optional.of(TimeWindow.parse(text)));
      case HIGH_PASS -> to.highPass(number(text));
      case LOW_PASS -> to.lowPass(number(text));
      case ROTATE -> to.rotate(number(text));
      case RESAMPLE -> to.resample(number(text));
      case WINDOW -> text.equals(STRONG) ? to.strongPart() : to.window(TimeWindow.parse(text));
      case SCALE -> to.scale(number(text));
      case PEAK_VELOCITY -> to.scaleToVelocity(number(text));
    };
  }

  private static double number(String text) throws InputException {
    return NumberStyle.UNSHOWN
        .parseRatio(text)
        .orElseThrow(() -> TEXT.refusal("notNumber", TextFile.excerpt(text)));
  }
}
