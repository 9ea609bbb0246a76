package org.kigumi.lab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.joints.design.FastenerGroup;
import org.kigumi.joints.design.Splitting;
import org.kigumi.model.Basis;
import org.kigumi.model.Joint;
import org.kigumi.model.RotationSpring;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** A moment joint of fasteners in any layout. */
final class GroupBench implements Bench {
  private static final Messages TEXT = Messages.of(GroupBench.class);
  private static final Parameter MOMENT =
      Parameter.number("group.moment", Measure.KILONEWTON_METRE, -1e4, 1e4).suchAs("20");
  private static final Parameter SHEAR =
      Parameter.number("group.shear", Measure.KILONEWTON, -1e4, 1e4).suchAs("15");
  private static final Parameter AXIAL =
      Parameter.number("group.axial", Measure.KILONEWTON, -1e4, 1e4);
  private static final Parameter CLEARANCE = Parameter.length("group.clearance", 0, 5).usually("0");
  private static final Parameter FRICTION =
      Parameter.number("group.friction", Measure.KILONEWTON, 0, 50).usually("0");
  private static final Parameter DIAMETER = Parameter.length("group.diameter", 2, 60);
  private static final Parameter DEPTH = Parameter.length("group.depth", 30, 5000);
  private static final Parameter THICKNESS = Parameter.length("group.thickness", 10, 2000);

  @Override
  public String id() {
    return "group";
  }

  @Override
  public List<Parameter> parameters() {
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
                Entries.DUCTILITY))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Outcome run(Settings settings) throws InputException {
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

    Outcome outcome = new Outcome();
    outcome.say(Entries.verdict(joint.getRotation().getR1(), capacity));
    outcome.say(
        TEXT.get(
            loaded ? "group.critical" : "group.unloaded",
            critical + 1,
            Measure.PERCENT.text(worst)));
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
            Measure.KILONEWTON_METRE_PER_RADIAN.of("group_stiffness", group.rotationalStiffness()),
            Measure.KILONEWTON_METRE_PER_RADIAN.of(
                "rotational_stiffness", joint.getRotation().getR1()),
            Measure.KILONEWTON_METRE.of("peak_moment", capacity),
            Measure.MILLIMETRE.of("centre_x", group.centre().getX()),
            Measure.MILLIMETRE.of("centre_y", group.centre().getY()),
            Measure.RADIAN.of("play", joint.getRotation().getPlay()),
            Measure.KILONEWTON_METRE.of("grip", joint.getRotation().getGrip()),
            Measure.PLAIN.of("critical", critical + 1),
            Measure.PLAIN.of("ratio", worst)));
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
    Entries.showRotation(outcome, joint);
    outcome.say(TEXT.get("entry.assumed", settings.nameOf(Entries.DUCTILITY)));
    Entries.offer(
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
  private static Joint entry(List<FastenerGroup> groups, double capacity, Settings settings)
      throws InputException {
    double ductility = settings.number(Entries.DUCTILITY);
    double clearance = settings.number(CLEARANCE);
    double grip = groups.getFirst().grip(settings.number(FRICTION));
    if (grip > capacity / 2) {
      throw TEXT.refusal("group.friction", settings.nameOf(FRICTION));
    }
    double stiffness = inSeries(groups, group -> group.stiffness(0));
    Joint joint = Entries.joint();
    joint.setBearing(Entries.brief(Math.min(Entries.STIFFEST_BEARING, stiffness)));
    joint.setTension(
        Entries.tension(
            Entries.assumed(
                stiffness,
                groups.stream().mapToDouble(group -> group.strength(0)).min().orElseThrow(),
                ductility)));
    RotationSpring turn =
        Entries.rotation(
            Entries.assumed(
                inSeries(groups, FastenerGroup::rotationalStiffness), capacity - grip, ductility));
    turn.setPlay(Entries.brief(groups.stream().mapToDouble(group -> group.play(clearance)).sum()));
    turn.setGrip(Entries.brief(grip));
    joint.setRotation(turn);
    return joint;
  }

  private static double inSeries(
      List<FastenerGroup> groups, ToDoubleFunction<FastenerGroup> stiffness) {
    return 1 / groups.stream().mapToDouble(group -> 1 / stiffness.applyAsDouble(group)).sum();
  }

  private static Line line(int index, FastenerGroup.Share share) {
    return Line.named(
        String.valueOf(index + 1),
        Measure.MILLIMETRE.of("x", share.place().getX()),
        Measure.MILLIMETRE.of("y", share.place().getY()),
        Measure.KILONEWTON.of("force_x", share.force().getX()),
        Measure.KILONEWTON.of("force_y", share.force().getY()),
        Measure.KILONEWTON.of("force", share.force().getNorm()),
        Measure.KILONEWTON.of("capacity", share.strength()),
        Measure.PLAIN.of("ratio", share.ratio()));
  }

  /** With the greatest pull across the grain, under the loads or at the entry's peak. */
  private static void checkSplitting(
      FastenerGroup group, List<FastenerGroup.Share> shares, Settings settings, Outcome outcome)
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
            - group.places().stream()
                .mapToDouble(place -> Math.abs(place.getY()))
                .max()
                .orElseThrow();
    if (edge <= settings.number(DIAMETER) / 2) {
      throw TEXT.refusal(
          "group.outside", settings.nameOf(GroupInput.LAYOUT), settings.nameOf(DEPTH));
    }
    double pull =
        shares.stream().mapToDouble(share -> Math.abs(share.force().getY())).max().orElseThrow();
    SplitBench.report(
        new Splitting(settings.number(DIAMETER), Layouts.leastSpacing(group.places()), edge),
        settings.number(THICKNESS),
        settings.number(GroupInput.PLANES) * pull,
        outcome);
    outcome.say(TEXT.get("group.split"));
    if (group.places().size() > 2) {
      outcome.warn(TEXT.get("group.manyBolts"));
    }
  }
}
