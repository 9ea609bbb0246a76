package org.kigumi.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.AstmRule;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.joints.curve.EnRule;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.EnvelopeTracer;
import org.kigumi.joints.curve.JapaneseRule;
import org.kigumi.joints.curve.SixPoints;
import org.kigumi.joints.curve.TestReadings;

/**
 * One side of one test, with its signs made positive.
 *
 * @param ratedAngle at which a wall's load is a criterion
 */
record TestSide(
    String file,
    int sign,
    EnvelopeCurve envelope,
    TestKind kind,
    JapaneseRule japanese,
    double ratedAngle) {
  private static final Messages TEXT = Messages.of(TestSide.class);

  private static final double ROUNDING = 1 + 1e-9;

  /** Empty if it carried nothing within the limit of its kind. */
  static Optional<TestSide> of(
      String file, TestReadings trace, int sign, TestKind kind, double ratedAngle) {
    return EnvelopeTracer.of(trace.scaled(sign, sign))
        .filter(envelope -> envelope.upTo(kind.limit()).peak().force() > 0)
        .map(
            envelope ->
                new TestSide(
                    file,
                    sign,
                    envelope,
                    kind,
                    JapaneseRule.of(envelope, kind.limit()),
                    ratedAngle));
  }

  String title() {
    return TEXT.get(sign > 0 ? "side.positive" : "side.negative", file);
  }

  /** The loads of which the least is the short-term strength P0. */
  List<NamedValue> criteria() {
    DisplayUnit force = kind.axes.force;
    List<NamedValue> all =
        List.of(
            force.of("yield_load", japanese.yielding().force()),
            force.of("two_thirds_peak", 2 * japanese.peak().force() / 3),
            force.of("ductile_strength", japanese.ductileStrength()),
            force.of("load_at_rated_angle", envelope.forceAt(ratedAngle)));
    return kind == TestKind.JOINT ? all.subList(0, 2) : all;
  }

  double strength() {
    return criteria().stream().mapToDouble(NamedValue::si).min().orElseThrow();
  }

  /** What keeps its rating from being what the rule means. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    double end = envelope.last().deformation();
    if (!japanese.hasKnee()) {
      doubts.add(TEXT.get("side.noKnee", title()));
    }
    if (end < 0.95 * kind.limit() && envelope.ultimate().equals(envelope.last())) {
      doubts.add(TEXT.get("side.short", title(), kind.axes.deformation.text(end)));
    }
    if (kind != TestKind.JOINT && end < ratedAngle) {
      doubts.add(TEXT.get("side.unrated", title()));
    }
    return doubts;
  }

  ValueRow envelopeLine() {
    return line(
        Stream.of(
            kind.axes.force.of("peak_load", envelope.peak().force()),
            kind.axes.deformation.of("peak_deformation", envelope.peak().deformation()),
            kind.axes.deformation.of("reach", envelope.last().deformation()),
            kind.axes.stiffness.of("secant_stiffness", envelope.secantSlope()),
            kind.axes.stiffness.of("initial_stiffness", envelope.initialSlope())));
  }

  ValueRow japaneseLine() {
    ElastoPlastic model = japanese.model();
    CurveUnits axes = kind.axes;
    return line(
        Stream.concat(
            Stream.of(
                axes.force.of("peak_load", japanese.peak().force()),
                axes.deformation.of("yield_deformation", japanese.yielding().deformation()),
                axes.stiffness.of("stiffness", model.stiffness()),
                axes.force.of("ultimate_strength", model.strength()),
                axes.deformation.of("ultimate_deformation", model.ultimate()),
                DisplayUnit.PLAIN.of("ductility", model.ductility()),
                DisplayUnit.PLAIN.of("ds", model.ds())),
            criteria().stream()));
  }

  ValueRow sixPointsLine() {
    SixPoints six = SixPoints.of(envelope);
    DisplayUnit deformation = kind.axes.deformation;
    return line(
        Stream.concat(
            Stream.of(
                deformation.of("offset", six.offset()),
                deformation.of("at_tenth", six.tenth().deformation()),
                deformation.of("at_four_tenths", six.fourTenths().deformation()),
                deformation.of("at_two_thirds", six.twoThirds().deformation())),
            ends(new CurveSample(six.yieldDeformation(), six.yieldForce()), six.ultimate())));
  }

  /** Its 30 mm is a limit for joints. */
  ValueRow enLine() {
    EnRule rule =
        EnRule.of(envelope, kind == TestKind.JOINT ? kind.limit() : Double.POSITIVE_INFINITY);
    return line(ends(rule.yielding(), rule.ultimate()));
  }

  ValueRow astmLine() {
    AstmRule rule = AstmRule.of(envelope);
    return line(ends(rule.yielding(), new CurveSample(rule.ultimate(), rule.yielding().force())));
  }

  /** A curve that never bends over can put a rule's points beyond its own, and then has none. */
  private Stream<NamedValue> ends(CurveSample yielding, CurveSample ultimate) {
    boolean within =
        yielding.force() <= ROUNDING * envelope.peak().force()
            && yielding.deformation() <= ultimate.deformation()
            && ultimate.deformation() <= ROUNDING * envelope.last().deformation();
    CurveSample none = new CurveSample(Double.NaN, Double.NaN);
    return within ? values(yielding, ultimate) : values(none, none);
  }

  private Stream<NamedValue> values(CurveSample yielding, CurveSample ultimate) {
    CurveUnits axes = kind.axes;
    return Stream.of(
        axes.force.of("yield_load", yielding.force()),
        axes.deformation.of("yield_deformation", yielding.deformation()),
        axes.force.of("ultimate_load", ultimate.force()),
        axes.deformation.of("ultimate_deformation", ultimate.deformation()),
        DisplayUnit.PLAIN.of("ductility", ultimate.deformation() / yielding.deformation()));
  }

  private ValueRow line(Stream<NamedValue> values) {
    return new ValueRow(
        title(), Map.of("file", file, "side", sign > 0 ? "positive" : "negative"), values.toList());
  }
}
