package org.kigumi.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.SkeletonFit;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.joints.curve.TestReplay;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Specification;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.SlipSpring;

/** The solver's curve for a series of tests, how well it replays them, and its entries. */
final class CurveFit {
  private static final Messages TEXT = Messages.of(CurveFit.class);
  private static final double USUAL_SLIP_SHARE =
      KigumiFactory.eINSTANCE.createCurve().getSlipShare();

  private static final double FULLEST_USUAL_LOOP = 0.5;

  /** A replay whose energy is further off is warned of. */
  private static final double TOLERANCE = 0.15;

  /** A curve scaled down further says only that the specimens differ. */
  static final double LEAST_FACTOR = 0.2;

  private final TestSeries series;
  private final TestKind kind;
  private final LabSettings settings;
  private final LabResult outcome;
  private final Skeleton mean;
  private final OptionalDouble fittedShare;
  private final double slipShare;

  CurveFit(TestSeries series, LabSettings settings, LabResult outcome) {
    this.series = series;
    this.settings = settings;
    this.outcome = outcome;
    kind = series.kind();
    EnvelopeCurve envelope = SkeletonFit.completed(series.mean());
    mean = kind.isPanel() ? SkeletonFit.polyline(envelope) : SkeletonFit.threeSlopes(envelope);
    fittedShare =
        kind.isPanel()
            ? new TestReplay(mean, kind.isOneSided())
                .bestSlipShare(series.tests().stream().map(TestRecord::replayable).toList())
            : OptionalDouble.of(SlipSpring.PURE_SLIP);
    slipShare = Numbers.rounded(fittedShare.orElse(USUAL_SLIP_SHARE), 3);
  }

  void report(String recipe) throws InputException {
    double tested = series.testedFactor();
    double design =
        series.tests().size() > 1
            ? series.designFactor() * settings.number(CurveBench.REDUCTION)
            : Double.NaN;
    Map<Basis, Skeleton> curves = new LinkedHashMap<>();
    if (tested >= LEAST_FACTOR) {
      curves.put(Basis.TESTED, mean.scaled(1, tested));
    }
    if (design >= LEAST_FACTOR) {
      curves.put(Basis.DESIGN, mean.scaled(1, design));
    } else if (series.tests().size() > 1) {
      outcome.warn(TEXT.get("fit.scattered"));
    }
    outcome.rows("skeleton", kind.axes.corners(mean));
    outcome.values(
        "fit",
        List.of(
            DisplayUnit.PLAIN.of("slip_share", slipShare),
            DisplayUnit.PLAIN.of("tested_factor", tested > 0 ? tested : Double.NaN),
            DisplayUnit.PLAIN.of("design_factor", design > 0 ? design : Double.NaN)));
    tellAssumptions();
    replay();
    outcome.chart("envelopes", TestCharts.envelopes(series, curves));
    String source =
        TEXT.get(
            "source.test",
            series.tests().stream().map(TestRecord::name).collect(Collectors.joining(", ")));
    for (Map.Entry<Basis, Skeleton> curve : curves.entrySet()) {
      EntryFactory.offer(outcome, entry(curve.getValue()), curve.getKey(), source, recipe);
    }
  }

  private void tellAssumptions() {
    double reach =
        series.counted().stream()
            .mapToDouble(side -> side.envelope().last().deformation())
            .max()
            .orElseThrow();
    if (mean.end() > reach) {
      outcome.say(
          TEXT.get(
              "fit.tail",
              kind.axes.deformation.text(reach),
              kind.axes.deformation.text(mean.end())));
    }
    if (fittedShare.isEmpty()) {
      outcome.say(TEXT.get("fit.noLoops", slipShare));
    } else if (slipShare < FULLEST_USUAL_LOOP) {
      outcome.warn(TEXT.get("fit.full", slipShare));
    }
  }

  /** With the mean curve, since the lower limits are meant to fall short of the tests. */
  private void replay() {
    List<ValueRow> lines = new ArrayList<>();
    for (TestRecord test : series.tests()) {
      TestReadings measured = test.replayable();
      TestReadings replayed = new TestReplay(mean, kind.isOneSided()).of(measured, slipShare);
      double ratio = replayed.totalWork() / measured.totalWork();
      lines.add(
          new ValueRow(
              test.name(),
              Map.of("file", test.name()),
              List.of(
                  kind.axes.work.of("measured_energy", measured.totalWork()),
                  kind.axes.work.of("replayed_energy", replayed.totalWork()),
                  DisplayUnit.PLAIN.of("energy_ratio", ratio))));
      if (measured.isCyclic() && Math.abs(ratio - 1) > TOLERANCE) {
        outcome.warn(
            TEXT.get(
                kind.isPanel() ? "fit.energy" : "fit.jointEnergy",
                test.name(),
                DisplayUnit.PERCENT.text(ratio)));
      }
      outcome.chart("replay-" + lines.size(), TestCharts.replay(test, replayed));
      outcome.chart("energy-" + lines.size(), TestCharts.energy(test, replayed));
    }
    outcome.rows("replay", lines);
  }

  private Specification entry(Skeleton skeleton) throws InputException {
    if (kind.isPanel()) {
      return EntryFactory.curve(skeleton, settings.number(CurveBench.LENGTH), slipShare);
    }
    Joint joint = EntryFactory.jointWith(settings);
    if (kind == TestKind.JOINT) {
      joint.setTension(EntryFactory.tension(skeleton));
    } else {
      joint.setRotation(EntryFactory.rotation(skeleton));
    }
    return joint;
  }
}
