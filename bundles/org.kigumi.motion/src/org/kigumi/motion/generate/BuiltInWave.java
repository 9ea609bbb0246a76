package org.kigumi.motion.generate;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.WaveSite;

/**
 * A design earthquake for a site. It has two horizontal components at full strength with unrelated
 * phases, so that one run tries the house in both directions.
 *
 * @param number from 1. Waves of one spectrum differ in their phases
 */
public record BuiltInWave(CodeSpectrum.Level level, WaveSite site, int number) {
  public static final BuiltInWave RARE =
      new BuiltInWave(CodeSpectrum.Level.RARE, WaveSite.USUAL, 1);
  public static final BuiltInWave VERY_RARE =
      new BuiltInWave(CodeSpectrum.Level.VERY_RARE, WaveSite.USUAL, 1);
  public static final int MOST = 12;

  private static final Pattern NAME = Pattern.compile("(.*?)(?:-([1-9][0-9]?))?");

  private record Shape(int soilType, int number, Axis axis) {}

  /** Of the rare earthquake in zone 1, each fitted when it is first needed. */
  private static final Map<Shape, MotionComponent> FITTED = new ConcurrentHashMap<>();

  /** Such as "very-rare", or "very-rare-2" for the second. It is for the usual site. */
  public static Optional<BuiltInWave> named(String id) {
    Matcher name = NAME.matcher(id);
    if (!name.matches()) {
      return Optional.empty();
    }
    int number = name.group(2) == null ? 1 : Integer.parseInt(name.group(2));
    return CodeSpectrum.Level.named(name.group(1))
        .filter(level -> number <= MOST)
        .map(level -> new BuiltInWave(level, WaveSite.USUAL, number));
  }

  public String id() {
    return number == 1 ? level.id() : level.id() + "-" + number;
  }

  public BuiltInWave at(WaveSite other) {
    return new BuiltInWave(level, other, number);
  }

  /** The one so many later in the series, which starts again after the last. */
  public BuiltInWave later(int steps) {
    return new BuiltInWave(level, site, (number - 1 + steps) % MOST + 1);
  }

  public CodeSpectrum spectrum() {
    return new CodeSpectrum(level, site.soilType(), site.zoneFactor());
  }

  public Motion motion() {
    return new Motion(
        Stream.of(Axis.X, Axis.Y)
            .parallel()
            .collect(Collectors.toMap(axis -> axis, this::component)));
  }

  /** The component along X or Y. */
  public MotionComponent component(Axis axis) {
    Shape shape = new Shape(site.soilType(), number, axis);
    // Not computeIfAbsent, which might make X and Y wait for each other.
    MotionComponent unit =
        FITTED.containsKey(shape) ? Objects.requireNonNull(FITTED.get(shape)) : fit(shape);
    FITTED.putIfAbsent(shape, unit);
    return new MotionComponent(id() + " " + axis, unit.step(), unit.samples())
        .times(spectrum().strength())
        .starting(unit.start())
        .madeFor(Optional.of(site));
  }

  private static MotionComponent fit(Shape shape) {
    return new CodeWave(new CodeSpectrum(CodeSpectrum.Level.RARE, shape.soilType, 1))
        .builtIn(shape.axis, shape.number);
  }
}
