package org.kigumi.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.AstmRule;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.EnRule;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.joints.curve.LoadingProtocol;
import org.kigumi.joints.curve.ProtocolRun;
import org.kigumi.joints.curve.TestReadings;
import org.kigumi.model.Curve;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Joint;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ValueCheck;

/** Generates a loading protocol, and takes a catalogue entry through it. */
final class ProtocolBench implements LabBench {
  private static final Messages TEXT = Messages.of(ProtocolBench.class);
  private static final LabParameter ENTRY =
      LabParameter.of("protocol.entry", LabParameter.Kind.ENTRY).suchAs("plywood");
  private static final LabParameter RULE =
      LabParameter.choice("protocol.rule", LoadingProtocol.values()).usually("en");
  private static final LabParameter SPRING =
      LabParameter.choice("protocol.spring", Part.values()).usually("usual");
  private static final LabParameter REFERENCE =
      LabParameter.number("protocol.reference", DisplayUnit.PLAIN, 1e-5, 1e5);
  private static final LabParameter UNTIL =
      LabParameter.number("protocol.until", DisplayUnit.PLAIN, 0.25, 100);
  private static final LabParameter PERIOD =
      LabParameter.number("protocol.period", DisplayUnit.SECOND, 0.05, 10).usually("1");

  /** In multiples of the reference, where no entry tells when it fails. */
  private static final double USUAL_END = 8;

  /** Which spring of an entry is loaded. */
  private enum Part {
    /**
     * A joint's tension if it has any; a curve both ways, unless its id says that it is a brace's.
     */
    USUAL,
    TENSION,
    ROTATION
  }

  @Override
  public String id() {
    return "protocol";
  }

  @Override
  public boolean makesEntries() {
    return false;
  }

  @Override
  public List<LabParameter> parameters() {
    return List.of(ENTRY, RULE, SPRING, REFERENCE, UNTIL, PERIOD);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    LoadingProtocol protocol = LoadingProtocol.values()[settings.choice(RULE)];
    LabResult outcome = new LabResult();
    outcome.say(TEXT.get("protocol." + LabParameter.wordOf(protocol)));
    if (settings.has(ENTRY)) {
      apply(protocol, settings.entry(ENTRY), settings, outcome);
    } else {
      double reference = settings.numberOr(REFERENCE, 1);
      List<LoadingProtocol.Stage> stages = protocol.stages(settings.numberOr(UNTIL, USUAL_END));
      outcome.rows(
          "stages",
          IntStream.range(0, stages.size())
              .mapToObj(i -> line(i, stages.get(i), DisplayUnit.PLAIN, reference, Stream.of()))
              .toList());
      outcome.chart(
          "schedule",
          schedule(
              stages,
              reference,
              TEXT.get("value.amplitude"),
              protocol == LoadingProtocol.MONOTONIC));
    }
    return outcome;
  }

  private static CatalogueSpring specimen(Specification entry, LabSettings settings)
      throws InputException {
    ProblemCollector problems = new ProblemCollector();
    ValueCheck.values(entry, problems);
    problems.throwIfErrors(settings.catalogues().mine().file());
    Part part = Part.values()[settings.choice(SPRING)];
    Optional<CatalogueSpring> tension =
        switch (entry) {
          case Joint joint -> CatalogueSpring.ofTension(joint);
          case Curve curve ->
              Optional.of(
                  CatalogueSpring.of(
                      curve,
                      part == Part.TENSION
                          || curve.getId().matches(".*-(tension|compression)(-design)?")));
          default -> Optional.of(CatalogueSpring.of((DamperRating) entry));
        };
    Optional<CatalogueSpring> rotation =
        entry instanceof Joint joint ? CatalogueSpring.ofRotation(joint) : Optional.empty();
    return (part == Part.ROTATION || part == Part.USUAL && tension.isEmpty() ? rotation : tension)
        .orElseThrow(
            () -> TEXT.refusal("protocol.noSpring", entry.getId(), settings.nameOf(SPRING)));
  }

  private static void apply(
      LoadingProtocol protocol, Specification entry, LabSettings settings, LabResult outcome)
      throws InputException {
    CatalogueSpring specimen = specimen(entry, settings);
    if (specimen.viscous() && protocol.controlsLoad()) {
      throw TEXT.refusal("protocol.viscous", settings.nameOf(RULE));
    }
    CurveUnits axes = specimen.axes();
    EnvelopeCurve envelope = specimen.envelope();
    DisplayUnit measure = protocol.controlsLoad() ? axes.force : axes.deformation;
    double reference =
        settings.has(REFERENCE)
            ? settings.number(REFERENCE) * measure.inSi
            : usualReference(protocol, specimen);
    ProtocolRun loading =
        new ProtocolRun(
            specimen.rig().apply(settings.number(PERIOD) / ProtocolRun.READINGS_PER_CYCLE),
            specimen.oneSided());
    if (protocol.controlsLoad()) {
      loading.load(protocol, reference, envelope.last().deformation());
    } else {
      double spent =
          Math.clamp(envelope.ultimate().deformation() / reference, UNTIL.least(), UNTIL.most());
      loading.deform(protocol.stages(settings.numberOr(UNTIL, spent)), reference);
    }
    List<ProtocolRun.Cycle> cycles = loading.cycles();
    TestReadings trace = loading.trace();
    outcome.say(
        TEXT.get(
            "protocol.of." + (entry instanceof Curve ? "panel" : LabParameter.wordOf(axes)),
            BuiltInCatalogue.nameOf(entry)));
    if (axes == CurveUnits.SLIP && entry instanceof Joint joint && joint.getRotation() != null) {
      outcome.say(TEXT.get("protocol.turns", settings.nameOf(SPRING)));
    }
    outcome.values(
        "loading",
        List.of(
            measure.of("reference", reference),
            DisplayUnit.PLAIN.of(
                "cycles", cycles.stream().mapToInt(cycle -> cycle.stage().cycles()).sum()),
            axes.work.of("dissipated", trace.totalWork())));
    outcome.rows(
        "stages",
        IntStream.range(0, cycles.size())
            .mapToObj(
                i ->
                    line(
                        i,
                        cycles.get(i).stage(),
                        measure,
                        reference,
                        readings(cycles.get(i), axes)))
            .toList());
    outcome.chart(
        "loops",
        axes.chart(
            TEXT.get("chart.loops", settings.text(ENTRY)),
            List.of(axes.series(settings.text(ENTRY), trace, Chart.Style.THIN))));
    outcome.chart(
        "schedule",
        schedule(
            cycles.stream().map(ProtocolRun.Cycle::stage).toList(),
            reference / (protocol.controlsLoad() ? measure : axes.drawn()).inSi,
            protocol.controlsLoad() ? axes.forceTitle() : axes.deformationTitle(),
            specimen.oneSided() || protocol == LoadingProtocol.MONOTONIC));
  }

  /** Each rule's own estimate. The AIJ standard takes half the peak as the short-term load. */
  private static double usualReference(LoadingProtocol protocol, CatalogueSpring specimen) {
    EnvelopeCurve envelope = specimen.envelope();
    if (specimen.viscous()) {
      return envelope.last().deformation() / USUAL_END;
    }
    return switch (protocol) {
      case EN -> EnRule.of(envelope, Double.POSITIVE_INFINITY).yielding().deformation();
      case ASTM -> AstmRule.of(envelope).yielding().deformation();
      case AIJ -> envelope.peak().force() / 2;
      case MONOTONIC -> envelope.peak().force();
    };
  }

  private static Stream<NamedValue> readings(ProtocolRun.Cycle cycle, CurveUnits axes) {
    return Stream.of(
        axes.force.of("highest_load", cycle.highest().force()),
        axes.deformation.of("deformation", cycle.highest().deformation()),
        axes.force.of("lowest_load", cycle.lowest().force()),
        axes.work.of("last_cycle", cycle.work()));
  }

  private static ValueRow line(
      int index,
      LoadingProtocol.Stage stage,
      DisplayUnit measure,
      double reference,
      Stream<NamedValue> more) {
    return ValueRow.named(
        String.valueOf(index + 1),
        Stream.concat(
                Stream.of(
                    DisplayUnit.PERCENT.of("of_reference", stage.amplitude()),
                    measure.of("amplitude", stage.amplitude() * reference),
                    DisplayUnit.PLAIN.of("cycles", stage.cycles())),
                more)
            .toArray(NamedValue[]::new));
  }

  /** The turning points, against the count of cycles. */
  private static Chart schedule(
      List<LoadingProtocol.Stage> stages, double reference, String title, boolean oneSided) {
    List<CurveSample> turns = new ArrayList<>(List.of(CurveSample.ORIGIN));
    for (LoadingProtocol.Stage stage : stages) {
      for (int i = 0; i < stage.cycles(); i++) {
        double start = turns.getLast().deformation();
        double top = stage.amplitude() * reference;
        turns.addAll(
            oneSided
                ? List.of(new CurveSample(start + 0.5, top))
                : List.of(new CurveSample(start + 0.25, top), new CurveSample(start + 0.75, -top)));
        turns.add(new CurveSample(start + 1, stage.release() * top));
      }
    }
    return Chart.of(
        TEXT.get("chart.schedule"),
        TEXT.get("value.cycles"),
        title,
        Chart.Shape.LOOP,
        List.of(
            CurveUnits.thinned(
                TEXT.get("chart.schedule"), TestReadings.of(turns), Chart.Style.THIN)));
  }
}
