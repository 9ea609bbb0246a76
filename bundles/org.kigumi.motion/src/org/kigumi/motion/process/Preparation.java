package org.kigumi.motion.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Butterworth;
import org.kigumi.motion.Component;
import org.kigumi.motion.Integral;
import org.kigumi.motion.Motion;
import org.kigumi.motion.Quantity;
import org.kigumi.motion.Range;
import org.kigumi.motion.measure.Energy;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * A motion with what has been done to it. The steps belong in the order of their methods here,
 * which corrects the whole record before it is cut, and scales what is left.
 *
 * @param account a sentence for each step
 */
public record Preparation(Motion motion, List<String> account) {
  private static final Messages TEXT = Messages.of(Preparation.class);
  private static final Range ANGLE = new Range(-360, 360, "");
  private static final Range HIGH_PASS = new Range(0.01, 2, "Hz");
  private static final Range STEP = new Range(0.0005, 0.1, "s");
  private static final Range FACTOR = new Range(-100, 100, "");
  private static final Range PEAK_VELOCITY = new Range(1, 500, "cm/s");

  @FunctionalInterface
  private interface Change {
    Component of(Component component) throws InputException;
  }

  public static Preparation of(Motion motion) {
    return new Preparation(motion, List.of());
  }

  /** The thesis's method 1, which keeps the permanent offset. */
  public Preparation baseline(Optional<Span> shift) throws InputException {
    Map<Axis, Component> corrected = new EnumMap<>(Axis.class);
    List<String> offsets = new ArrayList<>();
    for (Map.Entry<Axis, Component> each : motion.components().entrySet()) {
      Baseline.Corrected result = Baseline.correct(each.getValue(), shift);
      Component component = result.component();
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
  public Preparation highPass(double corner) throws InputException {
    HIGH_PASS.check(TEXT.get("what.highPass"), corner);
    return then(
        each(component -> Butterworth.highPass(component, corner)),
        TEXT.get("did.highPass", corner));
  }

  public Preparation lowPass(double corner) throws InputException {
    new Range(HIGH_PASS.most(), 0.5 / motion.finestStep(), "Hz")
        .check(TEXT.get("what.lowPass"), corner);
    return then(
        each(component -> Butterworth.lowPass(component, corner)), TEXT.get("did.lowPass", corner));
  }

  /** X then points this many degrees clockwise from north, and Y 90° further. */
  public Preparation rotate(double degrees) throws InputException {
    ANGLE.check(TEXT.get("what.angle"), degrees);
    if (!motion.components().keySet().containsAll(List.of(Axis.X, Axis.Y))) {
      throw TEXT.refusal("rotate.needsTwo");
    }
    return then(motion.rotated(Math.toRadians(degrees)), TEXT.get("did.rotate", degrees));
  }

  public Preparation resample(double step) throws InputException {
    STEP.check(TEXT.get("what.step"), step);
    return then(each(component -> Resampling.to(step, component)), TEXT.get("did.resample", step));
  }

  public Preparation window(Span span) throws InputException {
    double to = span.from() + motion.window(span.from(), span.to()).duration();
    return then(
        each(component -> cut(component, span.from(), to)),
        TEXT.get("did.window", span.from(), to));
  }

  public Preparation strongPart() throws InputException {
    Energy energy = new Energy(motion.components().values());
    return window(new Span(energy.strongFrom(), energy.strongTo()));
  }

  public Preparation scale(double factor) throws InputException {
    FACTOR.check(TEXT.get("what.factor"), factor);
    return then(motion.scaled(factor), TEXT.get("did.scale", factor));
  }

  /** All components alike, so that the faster horizontal one peaks at this many cm/s. */
  public Preparation scaleToVelocity(double wanted) throws InputException {
    PEAK_VELOCITY.check(TEXT.get("what.velocity"), wanted);
    double peak =
        Quantity.CENTIMETRES
            * motion.horizontal().values().stream()
                .mapToDouble(component -> GroundPath.of(component).peak(Quantity.VELOCITY))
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
  private static Component cut(Component component, double from, double to) {
    int first = (int) Math.round(from / component.step());
    int end = Math.max(first + 2, 1 + (int) Math.round(to / component.step()));
    Component padded =
        component
            .holding(
                component.step(),
                Arrays.copyOf(component.samples(), Math.max(component.size(), end)))
            .starting(component.start());
    Component part = Integral.of(padded).cut(first, end);
    return GroundPath.of(component).filtered() ? part.starting(Optional.empty()) : part;
  }

  private Motion each(Change change) throws InputException {
    Map<Axis, Component> changed = new EnumMap<>(Axis.class);
    for (Map.Entry<Axis, Component> each : motion.components().entrySet()) {
      changed.put(each.getKey(), change.of(each.getValue()));
    }
    return new Motion(changed);
  }

  private Preparation then(Motion next, String sentence) {
    return new Preparation(next, Stream.concat(account.stream(), Stream.of(sentence)).toList());
  }

  private static double centimetres(double metres) {
    return Numbers.rounded(metres * Quantity.CENTIMETRES, 1);
  }
}
