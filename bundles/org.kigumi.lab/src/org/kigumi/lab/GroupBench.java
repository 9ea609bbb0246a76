package org.kigumi.lab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.design.FastenerGroup;
import org.kigumi.joints.design.SplittingStrength;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.model.RotationSpring;

/** A moment joint of fasteners in any layout. */
final class GroupBench implements LabBench {
  private static final Messages TEXT = Messages.of(GroupBench.class);
  private static final LabParameter MOMENT =
      LabParameter.number("group.moment", DisplayUnit.KILONEWTON_METRE, -1e4, 1e4).suchAs("20");
  private static final LabParameter SHEAR =
      LabParameter.number("group.shear", DisplayUnit.KILONEWTON, -1e4, 1e4).suchAs("15");
  private static final LabParameter AXIAL =
      LabParameter.number("group.axial", DisplayUnit.KILONEWTON, -1e4, 1e4);
  private static final LabParameter CLEARANCE =
      LabParameter.length("group.clearance", 0, 5).usually("0");
  private static final LabParameter FRICTION =
      LabParameter.number("group.friction", DisplayUnit.KILONEWTON, 0, 50).usually("0");
  private static final LabParameter DIAMETER = LabParameter.length("group.diameter", 2, 60);
  private static final LabParameter DEPTH = LabParameter.length("group.depth", 30, 5000);
  private static final LabParameter THICKNESS = LabParameter.length("group.thickness", 10, 2000);

  @Override
  public String id() {
    return "group";
  }

  @Override
  public List<LabParameter> parameters() {
    return Stream.of(
            List.of(GroupInput.TYPE, GroupInput.LAYOUT, GroupInput.FASTENER),
            GroupInput.OWN,
            List.of(
                GroupInput.PLANES,
                GroupInput.ANGLE,
                MOMENT,
                SHEAR,
                AXIAL,
                CLEARANCE,
                FRICTION,
                DIAMETER,
                DEPTH,
                THICKNESS,
                EntryFactory.DUCTILITY))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public LabResult run(LabSettings settings) throws InputException {
    List<FastenerGroup> groups = GroupInput.groups(settings);
    double capacity =
        groups.stream().mapToDouble(FastenerGroup::momentCapacity).min().orElseThrow();
    Joint joint = entry(groups, capacity, settings);
    double shear = settings.numberOr(SHEAR, 0);
    double axial = settings.numberOr(AXIAL, 0);
    double moment = settings.numberOr(MOMENT, 0);
    boolean loaded = moment != 0 || shear != 0 || axial != 0;
    Function<FastenerGroup, List<FastenerGroup.Share>> sharesOf =
        each -> each.shares(loaded ? moment : capacity, shear, axial);
    FastenerGroup group =
        Collections.max(groups, Comparator.comparingDouble(each -> worst(sharesOf.apply(each))));
    List<FastenerGroup.Share> shares = sharesOf.apply(group);
    double worst = worst(shares);
    int critical = critical(shares);

    LabResult outcome = new LabResult();
    outcome.say(EntryFactory.verdict(joint.getRotation().getR1(), capacity));
    outcome.say(
        TEXT.get(
            loaded ? "group.critical" : "group.unloaded",
            critical + 1,
            DisplayUnit.PERCENT.text(worst)));
    if (groups.size() > 1) {
      outcome.say(TEXT.get(group == groups.getFirst() ? "group.first" : "group.second"));
    }
    if (loaded && worst > 1) {
      outcome.warn(TEXT.get("group.overloaded", critical + 1));
    }
    if (GroupInput.usesMeasured(settings)) {
      outcome.warn(TEXT.get("group.measured"));
    }
    outcome.values(
        "joint",
        List.of(
            DisplayUnit.KILONEWTON_METRE_PER_RADIAN.of(
                "group_stiffness", group.rotationalStiffness()),
            DisplayUnit.KILONEWTON_METRE_PER_RADIAN.of(
                "rotational_stiffness", joint.getRotation().getR1()),
            DisplayUnit.KILONEWTON_METRE.of("peak_moment", capacity),
            DisplayUnit.MILLIMETRE.of("centre_x", group.centre().x()),
            DisplayUnit.MILLIMETRE.of("centre_y", group.centre().y()),
            DisplayUnit.RADIAN.of("play", joint.getRotation().getPlay()),
            DisplayUnit.KILONEWTON_METRE.of("grip", joint.getRotation().getGrip()),
            DisplayUnit.PLAIN.of("critical", critical + 1),
            DisplayUnit.PLAIN.of("ratio", worst)));
    outcome.rows(
        "fasteners",
        IntStream.range(0, shares.size()).mapToObj(i -> line(i, shares.get(i))).toList());
    outcome.chart("forces", GroupChart.of(group, shares, critical));
    checkSplitting(
        groups.getFirst(),
        Stream.concat(
                sharesOf.apply(groups.getFirst()).stream(),
                groups.getFirst().shares(capacity, 0, 0).stream())
            .toList(),
        settings,
        outcome);
    EntryFactory.showRotation(outcome, joint);
    outcome.say(TEXT.get("entry.assumed", settings.nameOf(EntryFactory.DUCTILITY)));
    EntryFactory.offer(
        outcome, joint, Basis.UNSTATED, TEXT.get("source.chapter", 6), settings.recipe(this));
    return outcome;
  }

  /** The first of those that are alike but for rounding. */
  private static int critical(List<FastenerGroup.Share> shares) {
    double worst = worst(shares);
    return IntStream.range(0, shares.size())
        .filter(i -> shares.get(i).ratio() >= (1 - 1e-9) * worst)
        .findFirst()
        .orElseThrow();
  }

  private static double worst(List<FastenerGroup.Share> shares) {
    return shares.stream().mapToDouble(FastenerGroup.Share::ratio).max().orElseThrow();
  }

  /** Friction is taken as part of the capacity, so that the entry peaks at that. */
  private static Joint entry(List<FastenerGroup> groups, double capacity, LabSettings settings)
      throws InputException {
    double ductility = settings.number(EntryFactory.DUCTILITY);
    double clearance = settings.number(CLEARANCE);
    double grip = groups.getFirst().grip(settings.number(FRICTION));
    if (grip > capacity / 2) {
      throw TEXT.refusal("group.friction", settings.nameOf(FRICTION));
    }
    double stiffness = inSeries(groups, group -> group.stiffness(0));
    Joint joint = EntryFactory.joint();
    joint.setBearing(EntryFactory.brief(Math.min(EntryFactory.STIFFEST_BEARING, stiffness)));
    joint.setTension(
        EntryFactory.tension(
            EntryFactory.assumed(
                stiffness,
                groups.stream().mapToDouble(group -> group.strength(0)).min().orElseThrow(),
                ductility)));
    RotationSpring turn =
        EntryFactory.rotation(
            EntryFactory.assumed(
                inSeries(groups, FastenerGroup::rotationalStiffness), capacity - grip, ductility));
    turn.setPlay(
        EntryFactory.brief(groups.stream().mapToDouble(group -> group.play(clearance)).sum()));
    turn.setGrip(EntryFactory.brief(grip));
    joint.setRotation(turn);
    return joint;
  }

  private static double inSeries(
      List<FastenerGroup> groups, ToDoubleFunction<FastenerGroup> stiffness) {
    return 1 / groups.stream().mapToDouble(group -> 1 / stiffness.applyAsDouble(group)).sum();
  }

  private static ValueRow line(int index, FastenerGroup.Share share) {
    return ValueRow.named(
        String.valueOf(index + 1),
        DisplayUnit.MILLIMETRE.of("x", share.place().x()),
        DisplayUnit.MILLIMETRE.of("y", share.place().y()),
        DisplayUnit.KILONEWTON.of("force_x", share.force().x()),
        DisplayUnit.KILONEWTON.of("force_y", share.force().y()),
        DisplayUnit.KILONEWTON.of("force", share.force().length()),
        DisplayUnit.KILONEWTON.of("capacity", share.strength()),
        DisplayUnit.PLAIN.of("ratio", share.ratio()));
  }

  /** With the greatest pull across the grain, under the loads or at the entry's peak. */
  private static void checkSplitting(
      FastenerGroup group,
      List<FastenerGroup.Share> shares,
      LabSettings settings,
      LabResult outcome)
      throws InputException {
    if (Stream.of(DIAMETER, DEPTH, THICKNESS).noneMatch(settings::has)) {
      outcome.warn(
          TEXT.get(
              "group.unsplit",
              settings.nameOf(DIAMETER),
              settings.nameOf(DEPTH),
              settings.nameOf(THICKNESS)));
      return;
    }
    double edge =
        settings.number(DEPTH) / 2
            - group.places().stream().mapToDouble(place -> Math.abs(place.y())).max().orElseThrow();
    if (edge <= settings.number(DIAMETER) / 2) {
      throw TEXT.refusal(
          "group.outside", settings.nameOf(GroupInput.LAYOUT), settings.nameOf(DEPTH));
    }
    double pull =
        shares.stream().mapToDouble(share -> Math.abs(share.force().y())).max().orElseThrow();
    SplitBench.report(
        new SplittingStrength(
            settings.number(DIAMETER), FastenerLayouts.leastSpacing(group.places()), edge),
        settings.number(THICKNESS),
        settings.number(GroupInput.PLANES) * pull,
        outcome);
    outcome.say(TEXT.get("group.split"));
    if (group.places().size() > 2) {
      outcome.warn(TEXT.get("group.manyBolts"));
    }
  }
}
