package org.kigumi.lab;

import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.design.NukiJoint;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;

/** A nuki in a column, from its dimensions. */
final class NukiBench implements LabBench {
  private static final Messages TEXT = Messages.of(NukiBench.class);
  private static final LabParameter FORM =
      LabParameter.choice("nuki.form", List.of("through", "one-sided")).usually("through");
  private static final LabParameter LENGTH =
      LabParameter.length("nuki.length", 30, 1500).suchAs("120");
  private static final LabParameter WIDTH = LabParameter.length("nuki.width", 9, 500).suchAs("30");
  private static final LabParameter DEPTH =
      LabParameter.length("nuki.depth", 30, 1000).suchAs("120");
  private static final LabParameter SPECIES =
      LabParameter.choice("nuki.species", Species.values()).suchAs("sugi");
  private static final LabParameter MODULUS =
      LabParameter.number("modulus", DisplayUnit.GIGAPASCAL, 2, 30).suchAs("7");
  private static final LabParameter BENDING =
      LabParameter.number("nuki.bending-strength", DisplayUnit.MEGAPASCAL, 5, 150).usually("40");
  private static final LabParameter BEARING =
      LabParameter.number("nuki.bearing-strength", DisplayUnit.MEGAPASCAL, 1, 30);
  private static final LabParameter FRICTION =
      LabParameter.number("nuki.friction", DisplayUnit.PLAIN, 0, 1).usually("0.6");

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
  public List<LabParameter> parameters() {
    return List.of(
        FORM,
        LENGTH,
        WIDTH,
        DEPTH,
        SPECIES,
        MODULUS,
        BENDING,
        BEARING,
        FRICTION,
        EntryFactory.WITH);
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    Species species = Species.values()[settings.choice(SPECIES)];
    NukiJoint nuki =
        new NukiJoint(
            settings.number(LENGTH),
            settings.number(WIDTH),
            settings.number(DEPTH),
            settings.choice(FORM) == 0,
            new NukiJoint.Wood(
                settings.number(MODULUS),
                settings.number(BENDING),
                settings.numberOr(BEARING, species.bearingStrength),
                species.spread),
            settings.number(FRICTION));
    LabResult outcome = new LabResult();
    outcome.say(EntryFactory.verdict(nuki.stiffness(), nuki.peakMoment()));
    outcome.warn(TEXT.get("nuki.unconfirmed"));
    if (nuki.yieldMoment() >= nuki.peakMoment()) {
      outcome.warn(TEXT.get("nuki.brittle"));
    }
    if (nuki.skeleton().peakDeformation() > 0.3) {
      outcome.warn(
          TEXT.get("nuki.far", DisplayUnit.RADIAN.text(nuki.skeleton().peakDeformation())));
    }
    outcome.values(
        "joint",
        List.of(
            DisplayUnit.KILONEWTON_METRE_PER_RADIAN.of("rotational_stiffness", nuki.stiffness()),
            DisplayUnit.RADIAN.of("yield_rotation", nuki.yieldRotation()),
            DisplayUnit.KILONEWTON_METRE.of("yield_moment", nuki.yieldMoment()),
            DisplayUnit.KILONEWTON_METRE.of("peak_moment", nuki.peakMoment())));
    Joint joint = EntryFactory.jointWith(settings);
    joint.setRotation(EntryFactory.rotation(nuki.skeleton()));
    EntryFactory.showRotation(outcome, joint);
    EntryFactory.offer(
        outcome, joint, Basis.UNSTATED, TEXT.get("source.nuki"), settings.recipe(this));
    return outcome;
  }
}
