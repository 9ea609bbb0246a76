package org.kigumi.motion.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.Axis;
import org.kigumi.motion.ButterworthFilter;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.measure.AriasEnergy;
import org.kigumi.motion.measure.GroundPath;

/**
 * A motion with what has been done to it. The steps belong in the order of their methods here,
 * which corrects the whole record before it is cut, and scales what is left.
 *
 * @param account a sentence for each step
 */
public record ProcessedMotion(Motion motion, List<String> account) {
  private static final Messages TEXT = Messages.of(ProcessedMotion.class);
  private static final InputRange ANGLE = new InputRange(-360, 360, "");
  private static final InputRange HIGH_PASS = new InputRange(0.01, 2, "Hz");
  private static final InputRange STEP = new InputRange(0.0005, 0.1, "s");
  private static final InputRange FACTOR = new InputRange(-100, 100, "");
  private static final InputRange PEAK_VELOCITY = new InputRange(1, 500, "cm/s");

  @FunctionalInterface
  private interface Change {
    MotionComponent of(MotionComponent component) throws InputException;
  }

  public static ProcessedMotion of(Motion motion) {
    return new ProcessedMotion(motion, List.of());
  }

  /** The thesis's method 1, which keeps the permanent offset. */
  public ProcessedMotion baseline(Optional<TimeWindow> shift) throws InputException {
    Map<Axis, MotionComponent> corrected = new EnumMap<>(Axis.class);
    List<String> offsets = new ArrayList<>();
    for (Map.Entry<Axis, MotionComponent> each : motion.components().entrySet()) {
      BaselineCorrection.Corrected result = BaselineCorrection.correct(each.getValue(), shift);
      MotionComponent component = result.component();
      List<String> doubts = new ArrayList<>(component.doubts());
      if (!result.isSure()) {
        doubts.add(TEXT.get("baseline.unsure", component.name()));
      }
      corrected.put(each.getKey(), component.doubting(doubts));
      offsets.add(
          component == each.getValue()
              ? TEXT.get("did.unchanged", each.getKey(), centimetres(result.offset()))
              : TEXT.get(
                  "did.offset",
                  each.getKey(),
                  centimetres(result.offset()),
                  centimetres(result.least()),
                  centimetres(result.most())));
    }
    return then(new Motion(corrected), TEXT.get("did.baseline", String.join("; ", offsets)));
  }

  /** The thesis's method 2, which drops it. The corner is in Hz. */
  public ProcessedMotion highPass(double corner) throws InputException {
    HIGH_PASS.check(TEXT.get("what.highPass"), corner);
    return then(
        each(component -> ButterworthFilter.highPass(component, corner)),
        TEXT.get("did.highPass", corner));
  }

  public ProcessedMotion lowPass(double corner) throws InputException {
    new InputRange(HIGH_PASS.most(), 0.5 / motion.finestStep(), "Hz")
        .check(TEXT.get("what.lowPass"), corner);
    return then(
        each(component -> ButterworthFilter.lowPass(component, corner)),
        TEXT.get("did.lowPass", corner));
  }

  /** X then points this many degrees clockwise from north, and Y 90° further. */
  public ProcessedMotion rotate(double degrees) throws InputException {
    ANGLE.check(TEXT.get("what.angle"), degrees);
    if (!motion.components().keySet().containsAll(List.of(Axis.X, Axis.Y))) {
      throw TEXT.refusal("rotate.needsTwo");
    }
    return then(motion.rotated(Math.toRadians(degrees)), TEXT.get("did.rotate", degrees));
  }

  public ProcessedMotion resample(double step) throws InputException {
    STEP.check(TEXT.get("what.step"), step);
    return then(
        each(component -> LanczosResampler.to(step, component)), TEXT.get("did.resample", step));
  }

  public ProcessedMotion window(TimeWindow span) throws InputException {
    double to = span.from() + motion.window(span.from(), span.to()).duration();
    return then(
        each(component -> cut(component, span.from(), to)),
        TEXT.get("did.window", span.from(), to));
  }

  public ProcessedMotion strongPart() throws InputException {
    AriasEnergy energy = new AriasEnergy(motion.components().values());
    return window(new TimeWindow(energy.strongFrom(), energy.strongTo()));
  }

  public ProcessedMotion scale(double factor) throws InputException {
    FACTOR.check(TEXT.get("what.factor"), factor);
    return then(motion.scaled(factor), TEXT.get("did.scale", factor));
  }

  /** All components alike, so that the faster horizontal one peaks at this many cm/s. */
  public ProcessedMotion scaleToVelocity(double wanted) throws InputException {
    PEAK_VELOCITY.check(TEXT.get("what.velocity"), wanted);
    double peak =
        MotionQuantity.CENTIMETRES
            * motion.horizontal().values().stream()
                .mapToDouble(component -> GroundPath.of(component).peak(MotionQuantity.VELOCITY))
                .max()
                .orElse(0);
    if (wanted > FACTOR.most() * peak) {
      throw TEXT.refusal("velocity.tooFaint", Numbers.rounded(peak, 3), FACTOR.most());
    }
    return then(
        motion.scaled(wanted / peak),
        TEXT.get("did.velocity", wanted / peak, Numbers.rounded(peak, 2), wanted));
  }

  /** At the nearest samples. A component that has ended before the window is still in it. */
  private static MotionComponent cut(MotionComponent component, double from, double to) {
    int first = (int) Math.round(from / component.step());
    int end = Math.max(first + 2, 1 + (int) Math.round(to / component.step()));
    MotionComponent padded =
        component
            .holding(
                component.step(),
                Arrays.copyOf(component.samples(), Math.max(component.size(), end)))
            .starting(component.start());
    MotionComponent part = IntegratedComponent.of(padded).cut(first, end);
    return GroundPath.of(component).filtered() ? part.starting(Optional.empty()) : part;
  }

  private Motion each(Change change) throws InputException {
    Map<Axis, MotionComponent> changed = new EnumMap<>(Axis.class);
    for (Map.Entry<Axis, MotionComponent> each : motion.components().entrySet()) {
      changed.put(each.getKey(), change.of(each.getValue()));
    }
    return new Motion(changed);
  }

  private ProcessedMotion then(Motion next, String sentence) {
    return new ProcessedMotion(next, Stream.concat(account.stream(), Stream.of(sentence)).toList());
  }

  private static double centimetres(double metres) {
    return Numbers.rounded(metres * MotionQuantity.CENTIMETRES, 1);
  }
}
