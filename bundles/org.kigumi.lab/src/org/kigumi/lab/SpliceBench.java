package org.kigumi.lab;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.design.PlateSplice;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;

/** A splice with steel plates, whose end grain bears. */
final class SpliceBench implements LabBench {
  private static final Messages TEXT = Messages.of(SpliceBench.class);
  private static final LabParameter WIDTH =
      LabParameter.length("splice.width", 30, 1000).suchAs("165");
  private static final LabParameter DEPTH =
      LabParameter.length("splice.depth", 60, 3000).suchAs("700");
  private static final LabParameter MODULUS =
      LabParameter.number("modulus", DisplayUnit.GIGAPASCAL, 2, 30).suchAs("14.71");
  private static final LabParameter COUNT = LabParameter.whole("splice.count", 200).suchAs("9");
  private static final LabParameter SLIP_MODULUS =
      LabParameter.number("splice.slip-modulus", DisplayUnit.KILONEWTON_PER_MILLIMETRE, 0.1, 500)
          .suchAs("20.594");
  private static final LabParameter STRENGTH =
      LabParameter.number("splice.strength", DisplayUnit.KILONEWTON, 0.1, 500).suchAs("55.31");
  private static final LabParameter PLATE =
      LabParameter.length("splice.plate-length", 30, 5000).suchAs("740");
  private static final LabParameter SPAN =
      LabParameter.length("splice.span", 500, 60_000).suchAs("6700");
  private static final LabParameter SHEAR_SPAN =
      LabParameter.length("splice.shear-span", 100, 30_000).suchAs("2150");
  private static final LabParameter LOAD =
      LabParameter.number("splice.load", DisplayUnit.KILONEWTON, 0, 1e4).suchAs("196.13");

  /** E/G, as in the solver and in the report's example. */
  private static final double SHEAR_RATIO = 15;

  @Override
  public String id() {
    return "splice";
  }

  @Override
  public List<LabParameter> parameters() {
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
        EntryFactory.DUCTILITY);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    PlateSplice splice =
        new PlateSplice(
            settings.number(WIDTH),
            settings.number(DEPTH),
            settings.number(MODULUS),
            (int) settings.number(COUNT),
            settings.number(SLIP_MODULUS),
            settings.number(STRENGTH),
            settings.number(PLATE));
    LabResult outcome = new LabResult();
    outcome.say(EntryFactory.verdict(splice.rotationalStiffness(), splice.momentCapacity()));
    outcome.warn(TEXT.get("splice.caution"));
    outcome.values(
        "joint",
        List.of(
            DisplayUnit.MILLIMETRE.of("neutral_axis", splice.neutralAxis()),
            DisplayUnit.KILONEWTON_METRE_PER_RADIAN.of("side_stiffness", splice.sideStiffness()),
            DisplayUnit.KILONEWTON_METRE_PER_RADIAN.of(
                "rotational_stiffness", splice.rotationalStiffness()),
            DisplayUnit.KILONEWTON_METRE.of("peak_moment", splice.momentCapacity())));
    if (Stream.of(SPAN, SHEAR_SPAN, LOAD).anyMatch(settings::has)) {
      bend(splice, settings, outcome);
    }
    double ductility = settings.number(EntryFactory.DUCTILITY);
    Joint joint = EntryFactory.joint();
    // Two plates side by side, and the two sides of the splice in series.
    joint.setTension(
        EntryFactory.tension(
            EntryFactory.assumed(
                splice.count() * splice.slipModulus(),
                2 * splice.count() * splice.strength(),
                ductility)));
    joint.setBearing(
        Math.clamp(joint.getTension().getK1(), joint.getBearing(), EntryFactory.STIFFEST_BEARING));
    joint.setRotation(
        EntryFactory.rotation(
            EntryFactory.assumed(
                splice.rotationalStiffness(), splice.momentCapacity(), ductility)));
    EntryFactory.showRotation(outcome, joint);
    outcome.say(TEXT.get("entry.assumed", settings.nameOf(EntryFactory.DUCTILITY)));
    EntryFactory.offer(
        outcome, joint, Basis.UNSTATED, TEXT.get("source.chapter", 5), settings.recipe(this));
    return outcome;
  }

  private static void bend(PlateSplice splice, LabSettings settings, LabResult outcome)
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
            DisplayUnit.MILLIMETRE.of("bending", load * beam.bending()),
            DisplayUnit.MILLIMETRE.of("shearing", load * beam.shearing()),
            DisplayUnit.MILLIMETRE.of("slipping", load * beam.slipping()),
            DisplayUnit.MILLIMETRE.of("deflection", load * (rigid + beam.slipping())),
            DisplayUnit.KILONEWTON.of("peak_load", beam.peakLoad())));
    BiFunction<String, Double, Chart.Series> line =
        (name, give) ->
            CurveUnits.SLIP.series(
                name,
                List.of(
                    CurveSample.ORIGIN, new CurveSample(give * beam.peakLoad(), beam.peakLoad())),
                Chart.Style.LINE);
    outcome.chart(
        "beam",
        CurveUnits.SLIP.chart(
            TEXT.get("table.beam"),
            List.of(
                line.apply(TEXT.get("series.slipping"), rigid + beam.slipping()),
                line.apply(TEXT.get("series.rigid"), rigid))));
  }
}
