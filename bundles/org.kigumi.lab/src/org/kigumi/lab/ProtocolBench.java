package org.kigumi.lab;

import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.joints.curve.AstmRule;
import org.kigumi.joints.curve.EnRule;
import org.kigumi.joints.curve.Envelope;
import org.kigumi.joints.curve.Loading;
import org.kigumi.joints.curve.Point;
import org.kigumi.joints.curve.Protocol;
import org.kigumi.joints.curve.Trace;
import org.kigumi.model.Curve;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Joint;
import org.kigumi.model.Specification;
import org.kigumi.model.check.Problems;
import org.kigumi.report.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Generates a loading protocol, and takes a catalogue entry through it. */
final class ProtocolBench implements Bench {
  private static final Messages TEXT = Messages.of(ProtocolBench.class);
  private static final Parameter ENTRY =
      Parameter.of("protocol.entry", Parameter.Kind.ENTRY).suchAs("plywood");
  private static final Parameter RULE =
      Parameter.choice("protocol.rule", Protocol.values()).usually("en");
  private static final Parameter SPRING =
      Parameter.choice("protocol.spring", Part.values()).usually("usual");
  private static final Parameter REFERENCE =
      Parameter.number("protocol.reference", Measure.PLAIN, 1e-5, 1e5);
  private static final Parameter UNTIL =
      Parameter.number("protocol.until", Measure.PLAIN, 0.25, 100);
  private static final Parameter PERIOD =
      Parameter.number("protocol.period", Measure.SECOND, 0.05, 10).usually("1");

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
  public List<Parameter> parameters() {
    return List.of(ENTRY, RULE, SPRING, REFERENCE, UNTIL, PERIOD);
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
    Protocol protocol = Protocol.values()[settings.choice(RULE)];
    Outcome outcome = new Outcome();
    outcome.say(TEXT.get("protocol." + Parameter.wordOf(protocol)));
    if (settings.has(ENTRY)) {
      apply(protocol, settings.entry(ENTRY), settings, outcome);
    } else {
      double reference = settings.numberOr(REFERENCE, 1);
      List<Protocol.Stage> stages = protocol.stages(settings.numberOr(UNTIL, USUAL_END));
      outcome.rows(
          "stages",
          IntStream.range(0, stages.size())
              .mapToObj(i -> line(i, stages.get(i), Measure.PLAIN, reference, Stream.of()))
              .toList());
      outcome.chart(
          "schedule",
          schedule(stages, reference, TEXT.get("value.amplitude"), protocol == Protocol.MONOTONIC));
    }
    return outcome;
  }

  private static Specimen specimen(Specification entry, Settings settings) throws InputException {
    Problems problems = new Problems();
    ValueCheck.values(entry, problems);
    problems.throwIfErrors(settings.catalogues().mine().file());
    Part part = Part.values()[settings.choice(SPRING)];
    Optional<Specimen> tension =
        switch (entry) {
          case Joint joint -> Specimen.ofTension(joint);
          case Curve curve ->
              Optional.of(
                  Specimen.of(
                      curve,
                      part == Part.TENSION
                          || curve.getId().matches(".*-(tension|compression)(-design)?")));
          default -> Optional.of(Specimen.of((DamperRating) entry));
        };
    Optional<Specimen> rotation =
        entry instanceof Joint joint ? Specimen.ofRotation(joint) : Optional.empty();
    return (part == Part.ROTATION || part == Part.USUAL && tension.isEmpty() ? rotation : tension)
        .orElseThrow(
            () -> TEXT.refusal("protocol.noSpring", entry.getId(), settings.nameOf(SPRING)));
  }

  private static void apply(
      Protocol protocol, Specification entry, Settings settings, Outcome outcome)
      throws InputException {
    Specimen specimen = specimen(entry, settings);
    if (specimen.viscous() && protocol.controlsLoad()) {
      throw TEXT.refusal("protocol.viscous", settings.nameOf(RULE));
    }
    Axes axes = specimen.axes();
    Envelope envelope = specimen.envelope();
    Measure measure = protocol.controlsLoad() ? axes.force : axes.deformation;
    double reference =
        settings.has(REFERENCE)
            ? settings.number(REFERENCE) * measure.inSi
            : usualReference(protocol, specimen);
    Loading loading =
        new Loading(
            specimen.rig().apply(settings.number(PERIOD) / Loading.READINGS_PER_CYCLE),
            specimen.oneSided());
    if (protocol.controlsLoad()) {
      loading.load(protocol, reference, envelope.last().deformation());
    } else {
      double spent =
          Math.clamp(envelope.ultimate().deformation() / reference, UNTIL.least(), UNTIL.most());
      loading.deform(protocol.stages(settings.numberOr(UNTIL, spent)), reference);
    }
    List<Loading.Cycle> cycles = loading.cycles();
    Trace trace = loading.trace();
    outcome.say(
        TEXT.get(
            "protocol.of." + (entry instanceof Curve ? "panel" : Parameter.wordOf(axes)),
            BuiltInCatalogue.nameOf(entry)));
    if (axes == Axes.SLIP && entry instanceof Joint joint && joint.getRotation() != null) {
      outcome.say(TEXT.get("protocol.turns", settings.nameOf(SPRING)));
    }
    outcome.values(
        "loading",
        List.of(
            measure.of("reference", reference),
            Measure.PLAIN.of(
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
            cycles.stream().map(Loading.Cycle::stage).toList(),
            reference / (protocol.controlsLoad() ? measure : axes.drawn()).inSi,
            protocol.controlsLoad() ? axes.forceTitle() : axes.deformationTitle(),
            specimen.oneSided() || protocol == Protocol.MONOTONIC));
  }

  /** Each rule's own estimate. The AIJ standard takes half the peak as the short-term load. */
  private static double usualReference(Protocol protocol, Specimen specimen) {
    Envelope envelope = specimen.envelope();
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

  private static Stream<Value> readings(Loading.Cycle cycle, Axes axes) {
    return Stream.of(
        axes.force.of("highest_load", cycle.highest().force()),
        axes.deformation.of("deformation", cycle.highest().deformation()),
        axes.force.of("lowest_load", cycle.lowest().force()),
        axes.work.of("last_cycle", cycle.work()));
  }

  private static Line line(
      int index, Protocol.Stage stage, Measure measure, double reference, Stream<Value> more) {
    return Line.named(
        String.valueOf(index + 1),
        Stream.concat(
                Stream.of(
                    Measure.PERCENT.of("of_reference", stage.amplitude()),
                    measure.of("amplitude", stage.amplitude() * reference),
                    Measure.PLAIN.of("cycles", stage.cycles())),
                more)
            .toArray(Value[]::new));
  }

  /** The turning points, against the count of cycles. */
  private static Chart schedule(
      List<Protocol.Stage> stages, double reference, String title, boolean oneSided) {
    List<Point> turns = new ArrayList<>(List.of(Point.ORIGIN));
    for (Protocol.Stage stage : stages) {
      for (int i = 0; i < stage.cycles(); i++) {
        double start = turns.getLast().deformation();
        double top = stage.amplitude() * reference;
        turns.addAll(
            oneSided
                ? List.of(new Point(start + 0.5, top))
                : List.of(new Point(start + 0.25, top), new Point(start + 0.75, -top)));
        turns.add(new Point(start + 1, stage.release() * top));
      }
    }
    return Chart.of(
        TEXT.get("chart.schedule"),
        TEXT.get("value.cycles"),
        title,
        Chart.Shape.LOOP,
        List.of(Axes.thinned(TEXT.get("chart.schedule"), Trace.of(turns), Chart.Style.THIN)));
  }
}
