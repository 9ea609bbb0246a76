package org.kigumi.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.stat.StatUtils;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** Up to three components that act together, and the stretch of them that is used. */
public final class Motion {
  /** A shorter record, in s, is a trial and no earthquake. */
  public static final double SHORTEST_QUAKE = 3;

  private static final Messages TEXT = Messages.of(Motion.class);

  /** Of the peak. */
  private static final double LARGEST_MEAN = 0.05;

  private final Map<Axis, MotionComponent> components;
  private final @Nullable MotionComponent[] byAxis = new @Nullable MotionComponent[3];
  private final double from;
  private final double to;

  public Motion(Map<Axis, MotionComponent> components) {
    this(
        components,
        0,
        components.values().stream().mapToDouble(MotionComponent::duration).max().orElse(0));
  }

  private Motion(Map<Axis, MotionComponent> components, double from, double to) {
    this.components = Collections.unmodifiableMap(new TreeMap<>(components));
    this.from = from;
    this.to = to;
    components.forEach((axis, component) -> byAxis[axis.ordinal()] = component);
  }

  public Map<Axis, MotionComponent> components() {
    return components;
  }

  public Map<Axis, MotionComponent> horizontal() {
    Map<Axis, MotionComponent> level = new TreeMap<>(components);
    level.remove(Axis.Z);
    return level;
  }

  /** Present if a component is a built-in wave. */
  public Optional<WaveSite> site() {
    return components.values().stream().flatMap(each -> each.site().stream()).findFirst();
  }

  public double finestStep() {
    return components.values().stream().mapToDouble(MotionComponent::step).min().orElseThrow();
  }

  /** The samples that its window has at that step. */
  public int finestCount() {
    return 1 + (int) Math.round(duration() / finestStep());
  }

  /** All reasons to think that it is not what the user took it for. */
  public List<String> doubts() {
    return Stream.concat(lastingDoubts().stream(), offsets().stream()).toList();
  }

  /** A sentence for each raw component whose mean is far from zero, until that is corrected. */
  public List<String> offsets() {
    List<String> sentences = new ArrayList<>();
    for (MotionComponent each : components.values()) {
      double mean = StatUtils.mean(each.samples());
      if (each.start().isEmpty()
          && each.duration() >= SHORTEST_QUAKE
          && Math.abs(mean) > LARGEST_MEAN * each.peak()) {
        sentences.add(
            TEXT.get(
                "doubt.mean", each.name(), Numbers.rounded(MotionQuantity.CENTIMETRES * mean, 1)));
      }
    }
    return sentences;
  }

  /** Those that stay whatever is done to it. */
  public List<String> lastingDoubts() {
    return components.values().stream().flatMap(each -> each.doubts().stream()).distinct().toList();
  }

  /** Where the window starts, counted from the record's first sample. */
  public double start() {
    return from;
  }

  public double end() {
    return to;
  }

  public double duration() {
    return to - from;
  }

  /**
   * @param axis the ordinal of an {@link Axis}
   * @param time counted from the start of the window
   */
  public double acceleration(int axis, double time) {
    MotionComponent component = byAxis[axis];
    return component == null || from + time > to + 1e-9 ? 0 : component.at(from + time);
  }

  public double peak(Axis axis) {
    MotionComponent component = byAxis[axis.ordinal()];
    return component == null ? 0 : component.peak(from, to);
  }

  public Motion scaled(double factor) {
    return scaled(axis -> factor);
  }

  public Motion scaled(ToDoubleFunction<Axis> factor) {
    Map<Axis, MotionComponent> scaled = new EnumMap<>(Axis.class);
    components.forEach(
        (axis, component) -> scaled.put(axis, component.times(factor.applyAsDouble(axis))));
    return new Motion(scaled, from, to);
  }

  /**
   * For a house whose +X points this many radians clockwise from north, with +Y to its left as on a
   * plan. A component that states no azimuth is north if it is along X, and east if along Y.
   */
  public Motion forBearing(double bearing) {
    return resolved(bearing, bearing - Math.PI / 2);
  }

  /** With X this many radians clockwise from north, and Y to its right, as east is of north. */
  public Motion rotated(double azimuth) {
    return resolved(azimuth, azimuth + Math.PI / 2);
  }

  private Motion resolved(double azimuthOfX, double azimuthOfY) {
    Map<Axis, MotionComponent> turned = new EnumMap<>(components);
    if (!horizontal().isEmpty()) {
      turned.put(Axis.X, toward(azimuthOfX));
      turned.put(Axis.Y, toward(azimuthOfY));
    }
    return new Motion(turned, from, to);
  }

  private MotionComponent toward(double azimuth) {
    Motion level = new Motion(horizontal());
    double step = level.finestStep();
    double[] samples = new double[level.finestCount()];
    double[] start = new double[2];
    level.components.forEach(
        (axis, component) -> {
          double share =
              StrictMath.cos(azimuth - component.azimuth().orElse(axis.ordinal() * Math.PI / 2));
          Arrays.setAll(samples, i -> samples[i] + share * component.at(i * step));
          MotionComponent.Start own = component.start().orElse(MotionComponent.Start.AT_REST);
          start[0] += share * own.velocity();
          start[1] += share * own.displacement();
        });
    Collection<MotionComponent> sources = level.components.values();
    double degrees = (Math.toDegrees(azimuth) % 360 + 360) % 360;
    String names = sources.stream().map(MotionComponent::name).collect(Collectors.joining(" + "));
    return new MotionComponent(
            TEXT.get("turned", names, Numbers.rounded(degrees, 1)), step, samples)
        .pointing(Math.toRadians(degrees))
        .doubting(level.lastingDoubts())
        .madeFor(site())
        .starting(
            Optional.of(new MotionComponent.Start(start[0], start[1]))
                .filter(sum -> sources.stream().allMatch(each -> each.start().isPresent())));
  }

  /** A window that runs past the record's end stops there. */
  public Motion window(double start, double end) throws InputException {
    if (!(start >= 0 && start < end && start < to)) {
      throw TEXT.refusal("window.outside", start, end, to);
    }
    return new Motion(components, start, Math.min(end, to));
  }
}
