package org.kigumi.lab;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.joints.logger.LoggerFile;
import org.kigumi.joints.logger.StrayReadings;

/** Turns a logger's file into a trace in the units of its kind of test. */
record TestReader(LabSettings settings, TestKind kind, LabResult outcome) {
  /** Between the gauges, or the lever of a moment. */
  static final LabParameter HEIGHT = LabParameter.length("curve.height", 50, 20_000);

  static final LabParameter SHEAR =
      LabParameter.choice("curve.shear", List.of("apparent", "true")).usually("apparent");

  static final LabParameter ZERO =
      LabParameter.choice("curve.zero", List.of("logged", "first")).usually("logged");

  private static final Messages TEXT = Messages.of(TestReader.class);

  // A first reading beyond these would move the rating: in rad, in m, and as a share of the peak.
  private static final double ZERO_ANGLE = 1.0 / 1200;
  private static final double ZERO_SLIP = 2e-4;
  private static final double ZERO_LOAD = 0.03;

  /** As a share of a column's greatest value. */
  private static final double JUMP = 0.6;

  /** Of the most work that was done. Noise can give back this much. */
  private static final double RETURNED = 0.05;

  private static final Pattern TRUE_SHEAR = Pattern.compile("(?i)真の?(せん断)?変形|\\btrue");

  /** Among fewer readings a jump is only a coarse step. */
  private static final int MANY_READINGS = 30;

  private static final int MOST_NAMED = 8;

  TestReadings read(Path file) throws InputException {
    String text = TextFile.read(file);
    try {
      Csv.refuseFailedFormulas(text);
      return read(LoggerFile.parse(text), doubt -> outcome.warn(file.getFileName() + ": " + doubt));
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  private TestReadings read(LoggerFile file, Consumer<String> doubts) throws InputException {
    file.doubts().forEach(doubts);
    OptionalInt namedLoad = LoggerChannel.LOAD.find(file, settings);
    OptionalInt namedDeformation = LoggerChannel.DEFORMATION.find(file, settings);
    int load = LoggerChannel.LOAD.orTheOther(namedLoad, namedDeformation, file, settings);
    int deformation =
        LoggerChannel.DEFORMATION.orTheOther(namedDeformation, namedLoad, file, settings);
    if (load == deformation) {
      throw TEXT.refusal(
          "column.same",
          load + 1,
          settings.nameOf(LoggerChannel.LOAD.column()),
          settings.nameOf(LoggerChannel.DEFORMATION.column()));
    }
    LoggedUnit loadUnit = LoggerChannel.LOAD.unitOf(file.title(load), settings, doubts);
    LoggedUnit deformationUnit =
        LoggerChannel.DEFORMATION.unitOf(file.title(deformation), settings, doubts);
    TestReadings trace =
        new TestReadings(
                values(file, deformation, load, doubts), values(file, load, deformation, doubts))
            .scaled(factor(deformationUnit), factor(loadUnit));
    checkReach(trace, file, deformation);
    if (isOffset(trace)) {
      doubts.accept(
          TEXT.get(
              "test.offset",
              kind.axes.deformation.text(trace.deformation()[0]),
              kind.axes.force.text(trace.force()[0]),
              settings.nameOf(ZERO)));
    }
    if (kind.isPanel()
        && settings.choice(SHEAR) == 0
        && TRUE_SHEAR.matcher(file.title(deformation)).find()) {
      doubts.accept(TEXT.get("test.trueShear", file.title(deformation), settings.nameOf(SHEAR)));
    }
    return oriented(trace, doubts);
  }

  private void checkReach(TestReadings trace, LoggerFile file, int column) throws InputException {
    int furthest =
        Collections.max(
            IntStream.range(0, trace.size()).boxed().toList(),
            Comparator.comparingDouble(i -> Math.abs(trace.deformation()[i])));
    double reach = Math.abs(trace.deformation()[furthest]);
    if (reach > kind.furthest() || reach < 1e-4 * kind.furthest()) {
      throw TEXT.refusal(
          "test.reach",
          column + 1,
          kind.axes.deformation.text(reach),
          settings.nameOf(LoggerChannel.DEFORMATION.column()),
          settings.nameOf(LoggerChannel.DEFORMATION.unit()),
          file.line(furthest));
    }
  }

  /** A short list of an envelope's points need not begin with the origin. */
  private boolean isOffset(TestReadings trace) {
    return trace.size() >= MANY_READINGS
        && (Math.abs(trace.deformation()[0]) > (kind == TestKind.JOINT ? ZERO_SLIP : ZERO_ANGLE)
            || Math.abs(trace.force()[0])
                > ZERO_LOAD * Arrays.stream(trace.force()).map(Math::abs).max().orElse(0));
  }

  /** A load cell may be wired either way, but a specimen resists. */
  private static TestReadings oriented(TestReadings logged, Consumer<String> doubts)
      throws InputException {
    boolean opposed =
        IntStream.range(0, logged.size())
                .mapToDouble(i -> logged.deformation()[i] * logged.force()[i])
                .sum()
            < 0;
    if (opposed) {
      doubts.accept(TEXT.get("test.opposed"));
    }
    TestReadings trace = opposed ? logged.scaled(1, -1) : logged;
    double[] work = trace.work();
    if (work[work.length - 1] < -RETURNED * Arrays.stream(work).max().orElse(0)) {
      throw TEXT.refusal("test.backwards");
    }
    return trace;
  }

  private double[] values(LoggerFile file, int column, int other, Consumer<String> doubts)
      throws InputException {
    double[] logged = file.values(column);
    List<Integer> strays =
        logged.length < MANY_READINGS ? List.of() : StrayReadings.mend(logged, file.values(other));
    if (!strays.isEmpty()) {
      doubts.accept(
          TEXT.get(
              "test.stray",
              strays.stream()
                  .limit(MOST_NAMED)
                  .map(i -> String.valueOf(file.line(i)))
                  .collect(Collectors.joining(", ")),
              column + 1,
              strays.size()));
    }
    double zero = settings.choice(ZERO) == 0 ? 0 : logged[0];
    double[] values = Arrays.stream(logged).map(value -> value - zero).toArray();
    double greatest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (greatest > 1e15) {
      throw TEXT.refusal("test.huge", column + 1);
    }
    if (values.length >= MANY_READINGS) {

      IntStream.range(1, values.length)
          .filter(i -> Math.abs(values[i]) - Math.abs(values[i - 1]) > JUMP * greatest)
          .findFirst()
          .ifPresent(
              i ->
                  doubts.accept(
                      TEXT.get("test.jump", file.line(i), column + 1, logged[i - 1], logged[i])));
    }
    return values;
  }

  private double factor(LoggedUnit unit) throws InputException {
    boolean suits =
        switch (unit.dimension) {
          case MOMENT -> kind == TestKind.MOMENT;
          case ANGLE -> kind != TestKind.JOINT;
          case FORCE, LENGTH -> true;
        };
    if (!suits) {
      throw TEXT.refusal("unit.kind", unit.word, settings.nameOf(TestKind.PARAMETER));
    }
    if (unit.dimension == LoggedUnit.Dimension.LENGTH && kind != TestKind.JOINT) {
      return unit.inSi / settings.number(HEIGHT);
    }
    return unit.dimension == LoggedUnit.Dimension.FORCE && kind == TestKind.MOMENT
        ? unit.inSi * settings.number(HEIGHT)
        : unit.inSi;
  }
}
