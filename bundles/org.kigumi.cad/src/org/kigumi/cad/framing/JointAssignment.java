package org.kigumi.cad.framing;

import org.kigumi.analysis.spi.Skeletons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.geometry.Segment;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.geometry.Interval;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.model.Footing;
import org.kigumi.model.Joint;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;

/** Decides which ends have a joint, and gives each the hardware that lies at it. */
final class JointAssignment {
  private static final Messages TEXT = Messages.of(JointAssignment.class);

  /** Hardware lies within this of the first half metre of its timber. */
  private static final double REACH = 0.3;

  private static final double STUB = 0.5;

  /** One end of a timber: 0 for its start, or 1. */
  record End(DraftMember stick, int end) {
    Vec3 point() {
      return stick.ends().get(end);
    }

    /** How far the file had the timber run past this point. */
    double overrun() {
      Interval was = ClosestApproach.shadow(stick.axis, stick.bar.axis());
      return end == 0 ? -was.low() : was.high() - stick.axis.length();
    }

    /** Its last stretch, where the file had it. */
    Segment stub() {
      Segment was = stick.bar.axis();
      Vec3 tip =
          Math.abs(overrun()) <= STUB
              ? Stream.of(was.start(), was.end())
                  .min(Comparator.comparingDouble(each -> each.minus(point()).length()))
                  .orElseThrow()
              : was.at(was.along(point()));
      return new Segment(
          tip, tip.minus(stick.outward(end).times(Math.min(STUB, stick.axis.length() / 2))));
    }
  }

  private record Fitted(CadSolid.Hardware hardware, String joint) {}

  private final ImportContext yard;
  private final LevelDetection levels;
  private final Map<End, Optional<DefaultSpecification>> kinds = new HashMap<>();
  private final Map<End, Fitted> fitted = new HashMap<>();

  /** Hardware that no rule knows. */
  private final Map<End, List<CadSolid.Hardware>> coded = new HashMap<>();

  private int assumed;

  JointAssignment(ImportContext yard, LevelDetection levels, List<CadSolid.Hardware> hardware) {
    this.yard = yard;
    this.levels = levels;
    hardware.forEach(this::fit);
  }

  /** The id of its joint; none for a free end, and for the timber that runs through. */
  Optional<String> at(End end, String member) {
    Optional<DefaultSpecification> kind = kindOf(end);
    if (fitted.containsKey(end)) {
      Fitted found = fitted.get(end);
      yard.ledger.place(found.hardware.source(), member);
      return Optional.of(found.joint);
    }
    if (coded.containsKey(end)) {
      for (CadSolid.Hardware hardware : coded.get(end)) {
        yard.ledger.place(hardware.source(), member);
        yard.ledger.note(hardware.source(), ImportLog.Topic.ASSUMED, TEXT.get("hardware.unknown"));
      }
      return Optional.of(AssumedHardware.least(yard, end.stick.isUpright()));
    }
    if (yard.answers.level() < ImportOptions.WITH_JOINTS
        && kind.filter(each -> each == DefaultSpecification.COLUMN_JOINT || each == DefaultSpecification.BEAM_JOINT)
            .isPresent()) {
      return Optional.of(EntryResolver.UNBREAKABLE);
    }
    assumed += kind.isPresent() ? 1 : 0;
    return kind.map(yard.choices::usual);
  }

  void report() {
    Set<String> codes =
        coded.entrySet().stream()
            .filter(each -> !fitted.containsKey(each.getKey()))
            .flatMap(each -> each.getValue().stream())
            .flatMap(hardware -> hardware.names().stream().limit(1))
            .collect(Collectors.toCollection(TreeSet::new));
    if (!codes.isEmpty()) {
      yard.ledger.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "hardware.assumed",
              codes.size(),
              codes.stream().limit(3).map(TextFile::excerpt).collect(Collectors.joining(", "))));
    }
    if (assumed > 0 && yard.answers.level() == ImportOptions.WITH_JOINTS) {
      yard.ledger.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "joints.usual",
              assumed,
              fitted.size(),
              yard.choices.usual(DefaultSpecification.COLUMN_JOINT),
              yard.choices.usual(DefaultSpecification.BEAM_JOINT)));
    }
  }

  private Optional<DefaultSpecification> kindOf(End end) {
    return kinds.computeIfAbsent(end, this::decide);
  }

  private Optional<DefaultSpecification> decide(End end) {
    DraftMember stick = end.stick;
    List<DraftMember> others =
        yard.sticks
            .at(end.point())
            .filter(other -> other != stick && !other.crossesAt(end.point()))
            .toList();
    if (stick.isUpright() && end.point().z() <= levels.lowest() + Positions.TOLERANCE) {
      // With no joint it would be built into the ground; only one that stands bare on a stone has
      // none.
      return Optional.of(DefaultSpecification.COLUMN_JOINT)
          .filter(joint -> yard.house.getBase() == Footing.FIXED || !others.isEmpty());
    }
    if (others.isEmpty()
        || others.stream().noneMatch(other -> other.axis.passes(end.point()))
            && runsThrough(end, others)) {
      return Optional.empty();
    }
    if (others.stream().allMatch(other -> stick.axis.isInLineWith(other.axis))) {
      return Optional.of(DefaultSpecification.SPLICE);
    }
    return Optional.of(
        stick.isUpright()
            ? DefaultSpecification.COLUMN_JOINT
            : stick.is(Role.NUKI)
                ? DefaultSpecification.NUKI_JOINT
                : stick.is(Role.LINTEL) || stick.isSecondary() && stick.purpose.isEmpty()
                    ? DefaultSpecification.LINTEL_JOINT
                    : DefaultSpecification.BEAM_JOINT);
  }

  /**
   * Where all end at one point, the others are let into the level timber that covers it, or if none
   * does, into the column below (勝ち負け).
   */
  private boolean runsThrough(End end, List<DraftMember> others) {
    Vec3 point = end.point();
    ToDoubleFunction<End> claim =
        each -> {
          if (each.stick.isUpright()) {
            return each.stick.heights().low() < point.z() - Positions.TOLERANCE ? -0.02 : -2;
          }
          return each.stick.isLevel()
              ? Math.clamp(Numbers.rounded(each.overrun(), 2), -1, 1)
              : -1.5;
        };
    return Stream.concat(Stream.of(end.stick), others.stream())
        .map(stick -> new End(stick, stick.axis.along(point) < stick.axis.length() / 2 ? 0 : 1))
        .max(
            Comparator.comparingDouble(claim)
                .thenComparingDouble(each -> each.stick.axis.length())
                .thenComparingDouble(each -> each.stick.outward(each.end).dot(new Vec3(3, 2, 1))))
        .filter(end::equals)
        .isPresent();
  }

  private void fit(CadSolid.Hardware hardware) {
    CadElement source = hardware.source();
    if (yard.answers.level() < ImportOptions.WITH_JOINTS) {
      yard.ledger.leaveOut(source, TEXT.get("byLevel"));
      return;
    }
    Optional<String> joint = yard.choices.target(MappingRule.Kind.JOINT, hardware.names());
    if (joint.filter(MappingRule.NOTHING::equals).isPresent()) {
      yard.ledger.leaveOut(source, TEXT.get("byRule"));
      return;
    }
    yard.sticks
        .around(hardware.place(), REACH + STUB)
        .filter(stick -> stick.heights().distance(hardware.place().z()) <= REACH + STUB)
        .flatMap(stick -> Stream.of(new End(stick, 0), new End(stick, 1)))
        .filter(end -> end.stub().distance(hardware.place()) <= REACH)
        .min(Comparator.comparingDouble(end -> end.stub().distance(hardware.place())))
        .filter(end -> kindOf(end).isPresent())
        .ifPresentOrElse(
            end ->
                joint.ifPresentOrElse(
                    id -> fitted.merge(end, new Fitted(hardware, id), this::stronger),
                    () -> coded.computeIfAbsent(end, key -> new ArrayList<>()).add(hardware)),
            () -> yard.ledger.leaveOut(source, TEXT.get("hardware.astray")));
  }

  private Fitted stronger(Fitted one, Fitted other) {
    Fitted winner = strengthOf(other) > strengthOf(one) ? other : one;
    yard.ledger.leaveOut(
        (winner == one ? other : one).hardware.source(), TEXT.get("hardware.second"));
    return winner;
  }

  private double strengthOf(Fitted each) {
    return yard.stock
        .find(Joint.class, each.joint)
.map(Skeletons::peakTension)
        .orElse(0.0);
  }
}
