package org.kigumi.lab;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.joints.curve.JapaneseRule;
import org.kigumi.joints.curve.TestReadings;

/** Evaluates the tests of a wall or a joint, and fits an entry to them. */
final class CurveBench implements LabBench {
  static final LabParameter LENGTH = LabParameter.length("curve.length", 100, 20_000);
  static final LabParameter REDUCTION =
      LabParameter.number("curve.reduction", DisplayUnit.PLAIN, 0.1, 1).usually("1");

  private static final Messages TEXT = Messages.of(CurveBench.class);
  private static final LabParameter FILES = LabParameter.of("curve.files", LabParameter.Kind.FILES);

  private static final int MOST_FILES = 30;

  // A wall's peak outside these, in N/m, suggests a wrong unit.
  private static final double FEEBLE = 300;
  private static final double MIGHTY = 60e3;

  @Override
  public String id() {
    return "curve";
  }

  @Override
  public List<LabParameter> parameters() {
    return List.of(
        FILES,
        TestKind.PARAMETER,
        LoggerChannel.LOAD.column(),
        LoggerChannel.LOAD.unit(),
        LoggerChannel.DEFORMATION.column(),
        LoggerChannel.DEFORMATION.unit(),
        LENGTH,
        TestReader.HEIGHT,
        TestReader.ZERO,
        TestRecord.SIDE,
        TestReader.SHEAR,
        REDUCTION,
        EntryFactory.WITH);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    LabResult outcome = new LabResult();
    TestSeries series = read(settings, outcome);
    rate(series, settings, outcome);
    series.counted().forEach(side -> side.doubts().forEach(outcome::warn));
    List<TestSide> sides = series.tests().stream().flatMap(test -> test.sides().stream()).toList();
    outcome.columns("envelopes", sides.stream().map(TestSide::envelopeLine).toList());
    outcome.columns("japanese", sides.stream().map(TestSide::japaneseLine).toList());
    outcome.columns("six_points", sides.stream().map(TestSide::sixPointsLine).toList());
    outcome.columns("en", sides.stream().map(TestSide::enLine).toList());
    outcome.columns("astm", sides.stream().map(TestSide::astmLine).toList());
    new CurveFit(series, settings, outcome).report(settings.recipe(this));
    series
        .tests()
        .forEach(
            test ->
                outcome.chart(
                    "rating-" + (series.tests().indexOf(test) + 1),
                    TestCharts.rating(test.weaker())));
    return outcome;
  }

  private static TestSeries read(LabSettings settings, LabResult outcome) throws InputException {
    TestKind kind = TestKind.values()[settings.choice(TestKind.PARAMETER)];
    double ratedAngle = ratedAngle(settings);
    List<Path> files = files(settings);
    List<TestRecord> tests = new ArrayList<>();
    for (Path file : files) {
      boolean shared =
          files.stream()
                  .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                  .count()
              > 1;
      String name = (shared ? (tests.size() + 1) + ":" : "") + file.getFileName();
      TestReadings trace = new TestReader(settings, kind, outcome).read(file);
      try {
        for (TestRecord earlier : tests) {
          if (Arrays.equals(earlier.trace().force(), trace.force())) {
            throw TEXT.refusal("test.twice", earlier.name());
          }
        }
        tests.add(
            TestRecord.of(
                name,
                trace,
                Stream.of(1, -1)
                    .flatMap(sign -> TestSide.of(name, trace, sign, kind, ratedAngle).stream())
                    .toList(),
                settings));
      } catch (InputException refusal) {
        throw refusal.in(file);
      }
    }
    return new TestSeries(kind, tests);
  }

  private static double ratedAngle(LabSettings settings) throws InputException {
    return settings.choice(TestReader.SHEAR) == 0 ? 1.0 / 120 : 1.0 / 150;
  }

  private static List<Path> files(LabSettings settings) throws InputException {
    List<String> names =
        settings.text(FILES).lines().map(String::strip).filter(name -> !name.isEmpty()).toList();
    if (names.size() > MOST_FILES) {
      throw TEXT.refusal("test.many", MOST_FILES);
    }
    try {
      return names.stream().map(Path::of).toList();
    } catch (InvalidPathException unusable) {
      throw TEXT.refusal("test.name", TextFile.excerpt(unusable.getInput()));
    }
  }

  private static void rate(TestSeries series, LabSettings settings, LabResult outcome)
      throws InputException {
    TestKind kind = series.kind();
    DisplayUnit force = kind.axes.force;
    double strength = Math.max(0, series.strength());
    double allowable = strength * settings.number(REDUCTION);
    List<NamedValue> rating =
        new ArrayList<>(
            List.of(
                DisplayUnit.PLAIN.of("specimens", series.tests().size()),
                force.of("strength", strength),
                force.of("allowable", allowable)));
    if (kind != TestKind.JOINT) {
      rating.add(DisplayUnit.RADIAN.of("rated_angle", ratedAngle(settings)));
    }
    if (kind.isPanel()) {
      double length = settings.number(LENGTH);
      double multiplier = JapaneseRule.multiplier(allowable, length);
      double perLength = series.mean().peak().force() / length;
      rating.add(DisplayUnit.PLAIN.of("multiplier", multiplier));
      outcome.say(
          TEXT.get(
              "curve.multiplier",
              Numbers.fixed(multiplier, 1),
              force.text(allowable),
              DisplayUnit.MILLIMETRE.text(length)));
      if (perLength < FEEBLE || perLength > MIGHTY) {
        outcome.warn(TEXT.get("curve.implausible", force.digits(perLength)));
      }
    } else {
      outcome.say(TEXT.get("curve.allowable", force.text(allowable)));
    }
    outcome.say(
        TEXT.get(
            "curve.ratedBy",
            series.tests().stream()
                .map(test -> test.weaker().title())
                .collect(Collectors.joining(", ")),
            settings.number(REDUCTION)));
    outcome.values("rating", rating);
    if (series.tests().size() > 1) {
      outcome.rows("series", series.lines());
    }
    if (series.tests().size() < kind.usualCount()) {
      outcome.warn(
          TEXT.get(series.tests().size() == 1 ? "curve.single" : "curve.few", kind.usualCount()));
    }
  }
}
