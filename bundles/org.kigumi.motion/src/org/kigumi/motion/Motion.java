package org.kigumi.motion;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** Up to three components that act together, and the stretch of them that is used. */
public final class Motion {
  private static final Messages TEXT = Messages.of(Motion.class);

  private final Map<Axis, Component> components;
  private final @Nullable Component[] byAxis = new @Nullable Component[3];
  private final double from;
  private final double to;

  public Motion(Map<Axis, Component> components) {
    this(
        components,
        0,
        components.values().stream().mapToDouble(Component::duration).max().orElse(0));
  }

  private Motion(Map<Axis, Component> components, double from, double to) {
    this.components = Collections.unmodifiableMap(new TreeMap<>(components));
    this.from = from;
    this.to = to;
    components.forEach((axis, component) -> byAxis[axis.ordinal()] = component);
  }

  public Map<Axis, Component> components() {
    return components;
  }

  /** Where the window starts, counted from the record's first sample. */
  public double start() {
    return from;
  }

  public double duration() {
    return to - from;
  }

  /**
   * @param axis the ordinal of an {@link Axis}
   * @param time counted from the start of the window
   */
  public double acceleration(int axis, double time) {
    Component component = byAxis[axis];
    return component == null || from + time > to + 1e-9 ? 0 : component.at(from + time);
  }

  public double peak(Axis axis) {
    Component component = byAxis[axis.ordinal()];
    return component == null ? 0 : component.peak(from, to);
  }

  public Motion scaled(double factor) {
    return scaled(axis -> factor);
  }

  public Motion scaled(ToDoubleFunction<Axis> factor) {
    Map<Axis, Component> scaled = new EnumMap<>(Axis.class);
    components.forEach(
        (axis, component) -> scaled.put(axis, component.times(factor.applyAsDouble(axis))));
    return new Motion(scaled, from, to);
  }

  /**
   * For a house whose +X points this many radians clockwise from north, with +Y to its left as on a
   * plan. A component that states no azimuth is north if it is along X, and east if along Y.
   */
  public Motion forBearing(double bearing) {
    Map<Axis, Component> level = new EnumMap<>(components);
    level.remove(Axis.Z);
    Map<Axis, Component> turned = new EnumMap<>(components);
    if (!level.isEmpty()) {
      turned.put(Axis.X, toward(bearing, level));
      turned.put(Axis.Y, toward(bearing - Math.PI / 2, level));
    }
    return new Motion(turned, from, to);
  }

  private static Component toward(double azimuth, Map<Axis, Component> level) {
    double step = level.values().stream().mapToDouble(Component::step).min().orElseThrow();
    double[] samples =
        new double
            [1
                + (int)
                    Math.round(
                        level.values().stream().mapToDouble(Component::duration).max().orElseThrow()
                            / step)];
    level.forEach(
        (axis, component) -> {
          double share =
              StrictMath.cos(azimuth - component.azimuth().orElse(axis.ordinal() * Math.PI / 2));
          Arrays.setAll(samples, i -> samples[i] + share * component.at(i * step));
        });
    String sources =
        level.values().stream().map(Component::name).collect(Collectors.joining(" + "));
    return new Component(
        TEXT.get(
            "turned", sources, Numbers.rounded((Math.toDegrees(azimuth) % 360 + 360) % 360, 1)),
        step,
        samples);
  }

  /** A window that runs past the record's end stops there. */
  public Motion window(double start, double end) throws InputException {
    if (!(start >= 0 && start < end && start < to)) {
      throw TEXT.refusal("window.outside", start, end, to);
    }
    return new Motion(components, start, Math.min(end, to));
  }
}
