package org.kigumi.cad.framing;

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
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Footing;
import org.kigumi.model.Joint;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Decides which ends have a joint, and gives each the hardware that lies at it. */
final class JointAssignment {
  private static final Messages TEXT = Messages.of(JointAssignment.class);

  /** Hardware lies within this of the first half metre of its timber. */
  private static final double REACH = 0.3;

  private static final double STUB = 0.5;

  /** One end of a timber: 0 for its start, or 1. */
  record End(DraftMember draft, int end) {
    Vec3 point() {
      return draft.ends().get(end);
    }

    /** How far the file had the timber run past this point. */
    double overrun() {
      Interval was = ClosestApproach.shadow(draft.axis, draft.bar.axis());
      return end == 0 ? -was.low() : was.high() - draft.axis.length();
    }

    /** Its last stretch, where the file had it. */
    Segment stub() {
      Segment was = draft.bar.axis();
      Vec3 tip =
          Math.abs(overrun()) <= STUB
              ? Stream.of(was.start(), was.end())
                  .min(Comparator.comparingDouble(each -> each.minus(point()).length()))
                  .orElseThrow()
              : was.at(was.along(point()));
      return new Segment(
          tip, tip.minus(draft.outward(end).times(Math.min(STUB, draft.axis.length() / 2))));
    }
  }

  private record Fitted(CadSolid.Hardware hardware, String joint) {}

  private final ImportContext context;
  private final LevelDetection levels;
  private final Map<End, Optional<DefaultSpecification>> kinds = new HashMap<>();
  private final Map<End, Fitted> fitted = new HashMap<>();

  /** Hardware that no rule knows. */
  private final Map<End, List<CadSolid.Hardware>> coded = new HashMap<>();

  private int assumed;

  JointAssignment(ImportContext context, LevelDetection levels, List<CadSolid.Hardware> hardware) {
    this.context = context;
    this.levels = levels;
    hardware.forEach(this::fit);
  }

  /** The id of its joint; none for a free end, and for the timber that runs through. */
  Optional<String> at(End end, String member) {
    Optional<DefaultSpecification> kind = kindOf(end);
    if (fitted.containsKey(end)) {
      Fitted found = fitted.get(end);
      context.importLog.place(found.hardware.source(), member);
      return Optional.of(found.joint);
    }
    if (coded.containsKey(end)) {
      for (CadSolid.Hardware hardware : coded.get(end)) {
        context.importLog.place(hardware.source(), member);
        context.importLog.note(
            hardware.source(), ImportLog.Topic.ASSUMED, TEXT.get("hardware.unknown"));
      }
      return Optional.of(AssumedHardware.least(context, end.draft.isUpright()));
    }
    if (context.answers.level() < ImportOptions.WITH_JOINTS
        && kind.filter(
                each ->
                    each == DefaultSpecification.COLUMN_JOINT
                        || each == DefaultSpecification.BEAM_JOINT)
            .isPresent()) {
      return Optional.of(EntryResolver.UNBREAKABLE);
    }
    assumed += kind.isPresent() ? 1 : 0;
    return kind.map(context.choices::usual);
  }

  void report() {
    Set<String> codes =
        coded.entrySet().stream()
            .filter(each -> !fitted.containsKey(each.getKey()))
            .flatMap(each -> each.getValue().stream())
            .flatMap(hardware -> hardware.names().stream().limit(1))
            .collect(Collectors.toCollection(TreeSet::new));
    if (!codes.isEmpty()) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "hardware.assumed",
              codes.size(),
              codes.stream().limit(3).map(TextFile::excerpt).collect(Collectors.joining(", "))));
    }
    if (assumed > 0 && context.answers.level() == ImportOptions.WITH_JOINTS) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "joints.usual",
              assumed,
              fitted.size(),
              context.choices.usual(DefaultSpecification.COLUMN_JOINT),
              context.choices.usual(DefaultSpecification.BEAM_JOINT)));
    }
  }

  private Optional<DefaultSpecification> kindOf(End end) {
    return kinds.computeIfAbsent(end, this::decide);
  }

  private Optional<DefaultSpecification> decide(End end) {
    DraftMember draft = end.draft;
    List<DraftMember> others =
        context
            .drafts
            .at(end.point())
            .filter(other -> other != draft && !other.crossesAt(end.point()))
            .toList();
    if (draft.isUpright() && end.point().z() <= levels.lowest() + Positions.TOLERANCE) {
      // With no joint it would be built into the ground; only one that stands bare on a stone has
      // none.
      return Optional.of(DefaultSpecification.COLUMN_JOINT)
          .filter(joint -> context.house.getBase() == Footing.FIXED || !others.isEmpty());
    }
    if (others.isEmpty()
        || others.stream().noneMatch(other -> other.axis.passes(end.point()))
            && runsThrough(end, others)) {
      return Optional.empty();
    }
    if (others.stream().allMatch(other -> draft.axis.isInLineWith(other.axis))) {
      return Optional.of(DefaultSpecification.SPLICE);
    }
    return Optional.of(
        draft.isUpright()
            ? DefaultSpecification.COLUMN_JOINT
            : draft.is(Role.NUKI)
                ? DefaultSpecification.NUKI_JOINT
                : draft.is(Role.LINTEL) || draft.isSecondary() && draft.purpose.isEmpty()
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
          if (each.draft.isUpright()) {
            return each.draft.heights().low() < point.z() - Positions.TOLERANCE ? -0.02 : -2;
          }
          return each.draft.isLevel()
              ? Math.clamp(Numbers.rounded(each.overrun(), 2), -1, 1)
              : -1.5;
        };
    return Stream.concat(Stream.of(end.draft), others.stream())
        .map(draft -> new End(draft, draft.axis.along(point) < draft.axis.length() / 2 ? 0 : 1))
        .max(
            Comparator.comparingDouble(claim)
                .thenComparingDouble(each -> each.draft.axis.length())
                .thenComparingDouble(each -> each.draft.outward(each.end).dot(new Vec3(3, 2, 1))))
        .filter(end::equals)
        .isPresent();
  }

  private void fit(CadSolid.Hardware hardware) {
    CadElement source = hardware.source();
    if (context.answers.level() < ImportOptions.WITH_JOINTS) {
      context.importLog.leaveOut(source, TEXT.get("byLevel"));
      return;
    }
    Optional<String> joint = context.choices.target(MappingRule.Kind.JOINT, hardware.names());
    if (joint.filter(MappingRule.NOTHING::equals).isPresent()) {
      context.importLog.leaveOut(source, TEXT.get("byRule"));
      return;
    }
    context
        .drafts
        .around(hardware.place(), REACH + STUB)
        .filter(draft -> draft.heights().distance(hardware.place().z()) <= REACH + STUB)
        .flatMap(draft -> Stream.of(new End(draft, 0), new End(draft, 1)))
        .filter(end -> end.stub().distance(hardware.place()) <= REACH)
        .min(Comparator.comparingDouble(end -> end.stub().distance(hardware.place())))
        .filter(end -> kindOf(end).isPresent())
        .ifPresentOrElse(
            end ->
                joint.ifPresentOrElse(
                    id -> fitted.merge(end, new Fitted(hardware, id), this::stronger),
                    () -> coded.computeIfAbsent(end, key -> new ArrayList<>()).add(hardware)),
            () -> context.importLog.leaveOut(source, TEXT.get("hardware.astray")));
  }

  private Fitted stronger(Fitted one, Fitted other) {
    Fitted winner = strengthOf(other) > strengthOf(one) ? other : one;
    context.importLog.leaveOut(
        (winner == one ? other : one).hardware.source(), TEXT.get("hardware.second"));
    return winner;
  }

  private double strengthOf(Fitted each) {
    return context.resolver.find(Joint.class, each.joint).map(Skeletons::peakTension).orElse(0.0);
  }
}
