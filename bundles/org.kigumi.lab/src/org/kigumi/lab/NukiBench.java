package org.kigumi.lab;

import java.util.List;
import org.kigumi.joints.design.Nuki;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** A nuki in a column, from its dimensions. */
final class NukiBench implements Bench {
  private static final Messages TEXT = Messages.of(NukiBench.class);
  private static final Parameter FORM =
      Parameter.choice("nuki.form", List.of("through", "one-sided")).usually("through");
  private static final Parameter LENGTH = Parameter.length("nuki.length", 30, 1500).suchAs("120");
  private static final Parameter WIDTH = Parameter.length("nuki.width", 9, 500).suchAs("30");
  private static final Parameter DEPTH = Parameter.length("nuki.depth", 30, 1000).suchAs("120");
  private static final Parameter SPECIES =
      Parameter.choice("nuki.species", Species.values()).suchAs("sugi");
  private static final Parameter MODULUS =
      Parameter.number("modulus", Measure.GIGAPASCAL, 2, 30).suchAs("7");
  private static final Parameter BENDING =
      Parameter.number("nuki.bending-strength", Measure.MEGAPASCAL, 5, 150).usually("40");
  private static final Parameter BEARING =
      Parameter.number("nuki.bearing-strength", Measure.MEGAPASCAL, 1, 30);
  private static final Parameter FRICTION =
      Parameter.number("nuki.friction", Measure.PLAIN, 0, 1).usually("0.6");

  /** With Fcv in Pa, and Inayama's n. */
  private enum Species {
    SUGI(6e6, 5),
    HINOKI(7.8e6, 6),
    DOUGLAS_FIR(9e6, 7);

    private final double bearingStrength;
    private final double spread;

    Species(double bearingStrength, double spread) {
      this.bearingStrength = bearingStrength;
      this.spread = spread;
    }
  }

  @Override
  public String id() {
    return "nuki";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        FORM, LENGTH, WIDTH, DEPTH, SPECIES, MODULUS, BENDING, BEARING, FRICTION, Entries.WITH);
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
    Species species = Species.values()[settings.choice(SPECIES)];
    Nuki nuki =
        new Nuki(
            settings.number(LENGTH),
            settings.number(WIDTH),
            settings.number(DEPTH),
            settings.choice(FORM) == 0,
            new Nuki.Wood(
                settings.number(MODULUS),
                settings.number(BENDING),
                settings.numberOr(BEARING, species.bearingStrength),
                species.spread),
            settings.number(FRICTION));
    Outcome outcome = new Outcome();
    outcome.say(Entries.verdict(nuki.stiffness(), nuki.peakMoment()));
    outcome.warn(TEXT.get("nuki.unconfirmed"));
    if (nuki.yieldMoment() >= nuki.peakMoment()) {
      outcome.warn(TEXT.get("nuki.brittle"));
    }
    if (nuki.skeleton().peakDeformation() > 0.3) {
      outcome.warn(TEXT.get("nuki.far", Measure.RADIAN.text(nuki.skeleton().peakDeformation())));
    }
    outcome.values(
        "joint",
        List.of(
            Measure.KILONEWTON_METRE_PER_RADIAN.of("rotational_stiffness", nuki.stiffness()),
            Measure.RADIAN.of("yield_rotation", nuki.yieldRotation()),
            Measure.KILONEWTON_METRE.of("yield_moment", nuki.yieldMoment()),
            Measure.KILONEWTON_METRE.of("peak_moment", nuki.peakMoment())));
    Joint joint = Entries.jointWith(settings);
    joint.setRotation(Entries.rotation(nuki.skeleton()));
    Entries.showRotation(outcome, joint);
    Entries.offer(outcome, joint, Basis.UNSTATED, TEXT.get("source.nuki"), settings.recipe(this));
    return outcome;
  }
}
