package org.kigumi.lab;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kigumi.joints.curve.Point;
import org.kigumi.joints.design.PlateSplice;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.report.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** A splice with steel plates, whose end grain bears. */
final class SpliceBench implements Bench {
  private static final Messages TEXT = Messages.of(SpliceBench.class);
  private static final Parameter WIDTH = Parameter.length("splice.width", 30, 1000).suchAs("165");
  private static final Parameter DEPTH = Parameter.length("splice.depth", 60, 3000).suchAs("700");
  private static final Parameter MODULUS =
      Parameter.number("modulus", Measure.GIGAPASCAL, 2, 30).suchAs("14.71");
  private static final Parameter COUNT = Parameter.whole("splice.count", 200).suchAs("9");
  private static final Parameter SLIP_MODULUS =
      Parameter.number("splice.slip-modulus", Measure.KILONEWTON_PER_MILLIMETRE, 0.1, 500)
          .suchAs("20.594");
  private static final Parameter STRENGTH =
      Parameter.number("splice.strength", Measure.KILONEWTON, 0.1, 500).suchAs("55.31");
  private static final Parameter PLATE =
      Parameter.length("splice.plate-length", 30, 5000).suchAs("740");
  private static final Parameter SPAN = Parameter.length("splice.span", 500, 60_000).suchAs("6700");
  private static final Parameter SHEAR_SPAN =
      Parameter.length("splice.shear-span", 100, 30_000).suchAs("2150");
  private static final Parameter LOAD =
      Parameter.number("splice.load", Measure.KILONEWTON, 0, 1e4).suchAs("196.13");

  /** E/G, as in the solver and in the report's example. */
  private static final double SHEAR_RATIO = 15;

  @Override
  public String id() {
    return "splice";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        WIDTH,
        DEPTH,
        MODULUS,
        COUNT,
        SLIP_MODULUS,
        STRENGTH,
        PLATE,
        SPAN,
        SHEAR_SPAN,
        LOAD,
        Entries.DUCTILITY);
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
    PlateSplice splice =
        new PlateSplice(
            settings.number(WIDTH),
            settings.number(DEPTH),
            settings.number(MODULUS),
            (int) settings.number(COUNT),
            settings.number(SLIP_MODULUS),
            settings.number(STRENGTH),
            settings.number(PLATE));
    Outcome outcome = new Outcome();
    outcome.say(Entries.verdict(splice.rotationalStiffness(), splice.momentCapacity()));
    outcome.warn(TEXT.get("splice.caution"));
    outcome.values(
        "joint",
        List.of(
            Measure.MILLIMETRE.of("neutral_axis", splice.neutralAxis()),
            Measure.KILONEWTON_METRE_PER_RADIAN.of("side_stiffness", splice.sideStiffness()),
            Measure.KILONEWTON_METRE_PER_RADIAN.of(
                "rotational_stiffness", splice.rotationalStiffness()),
            Measure.KILONEWTON_METRE.of("peak_moment", splice.momentCapacity())));
    if (Stream.of(SPAN, SHEAR_SPAN, LOAD).anyMatch(settings::has)) {
      bend(splice, settings, outcome);
    }
    double ductility = settings.number(Entries.DUCTILITY);
    Joint joint = Entries.joint();
    // Two plates side by side, and the two sides of the splice in series.
    joint.setTension(
        Entries.tension(
            Entries.assumed(
                splice.count() * splice.slipModulus(),
                2 * splice.count() * splice.strength(),
                ductility)));
    joint.setBearing(
        Math.clamp(joint.getTension().getK1(), joint.getBearing(), Entries.STIFFEST_BEARING));
    joint.setRotation(
        Entries.rotation(
            Entries.assumed(splice.rotationalStiffness(), splice.momentCapacity(), ductility)));
    Entries.showRotation(outcome, joint);
    outcome.say(TEXT.get("entry.assumed", settings.nameOf(Entries.DUCTILITY)));
    Entries.offer(
        outcome, joint, Basis.UNSTATED, TEXT.get("source.chapter", 5), settings.recipe(this));
    return outcome;
  }

  private static void bend(PlateSplice splice, Settings settings, Outcome outcome)
      throws InputException {
    PlateSplice.Beam beam =
        new PlateSplice.Beam(
            splice,
            settings.number(SPAN),
            settings.number(SHEAR_SPAN),
            splice.modulus() / SHEAR_RATIO);
    if (beam.shearSpan() > beam.span() / 2) {
      throw TEXT.refusal("splice.spans", settings.nameOf(SHEAR_SPAN), settings.nameOf(SPAN));
    }
    double load = settings.number(LOAD);
    double rigid = beam.bending() + beam.shearing();
    outcome.values(
        "beam",
        List.of(
            Measure.MILLIMETRE.of("bending", load * beam.bending()),
            Measure.MILLIMETRE.of("shearing", load * beam.shearing()),
            Measure.MILLIMETRE.of("slipping", load * beam.slipping()),
            Measure.MILLIMETRE.of("deflection", load * (rigid + beam.slipping())),
            Measure.KILONEWTON.of("peak_load", beam.peakLoad())));
    BiFunction<String, Double, Chart.Series> line =
        (name, give) ->
            Axes.SLIP.series(
                name,
                List.of(Point.ORIGIN, new Point(give * beam.peakLoad(), beam.peakLoad())),
                Chart.Style.LINE);
    outcome.chart(
        "beam",
        Axes.SLIP.chart(
            TEXT.get("table.beam"),
            List.of(
                line.apply(TEXT.get("series.slipping"), rigid + beam.slipping()),
                line.apply(TEXT.get("series.rigid"), rigid))));
  }
}
