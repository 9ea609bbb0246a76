package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Decides which of two timbers that cross runs through, and joins the lengths of a through column.
 */
record CrossingResolver(ImportContext context, LevelDetection levels) {
  private static final Messages TEXT = Messages.of(CrossingResolver.class);

  /** A timber thinner than this share of a column passes through it. */
  private static final double NUKI_SHARE = 0.45;

  void apply() {
    context
        .drafts
        .those(draft -> draft.isUpright() && draft.is(Role.THROUGH_COLUMN))
        .forEach(this::takeUpperLengths);
    Map<DraftMember, List<Vec3>> cuts = new LinkedHashMap<>();
    Set<DraftMember> done = new HashSet<>();
    for (DraftMember draft : context.drafts.all()) {
      done.add(draft);
      for (DraftMember other :
          context
              .drafts
              .around(draft.axis, 0)
              .filter(each -> !done.contains(each) && !(isGiven(draft) && isGiven(each)))
              .toList()) {
        draft
            .axis
            .meeting(other.axis)
            .filter(point -> draft.axis.passes(point) && other.axis.passes(point))
            .ifPresent(point -> decide(draft, other, point, cuts));
      }
    }
    cuts.forEach(this::cut);
    context
        .drafts
        .those(draft -> draft.lie == DraftMember.Lie.SLOPED && !isGiven(draft))
        .forEach(this::passOverNodes);
  }

  /**
   * A rafter that passes a corner rests on it, and is not what the beams and column there are let
   * into.
   */
  private void passOverNodes(DraftMember rafter) {
    context
        .drafts
        .around(rafter.axis, 0)
        .filter(DraftMember::isLevel)
        .flatMap(
            beam ->
                beam.ends().stream().filter(end -> rafter.axis.passes(end) && bearsAt(beam, end)))
        .forEach(end -> cross(rafter, end, DefaultSpecification.BEAM_JOINT));
  }

  /** At a corner, or at the tip of a purlin under a verge. */
  private boolean bearsAt(DraftMember beam, Vec3 end) {
    return beam.is(Role.PURLIN)
        || context.drafts.at(end).filter(other -> other.lie != DraftMember.Lie.SLOPED).count() > 1;
  }

  private boolean isGiven(DraftMember draft) {
    return !draft.added && context.given.containsKey(draft.source());
  }

  /** A BIM program often cuts a column at each storey, whatever its name says. */
  private void takeUpperLengths(DraftMember column) {
    while (context.drafts.has(column)) {
      int head = column.axis.extent().z() > 0 ? 1 : 0;
      Vec3 top = column.ends().get(head);
      Optional<DraftMember> upper =
          context
              .drafts
              .at(top)
              .filter(
                  other ->
                      other.isUpright()
                          && other.is(Role.THROUGH_COLUMN)
                          && !isGiven(other)
                          && other.heights().high() > top.z() + LineAlignment.REACH)
              .findFirst();
      if (upper.isEmpty()) {
        return;
      }
      context.drafts.remove(upper.get());
      column.merged.add(upper.get().source());
      column.merged.addAll(upper.get().merged);
      column.moveEnd(head, UnanchoredPoints.atHeight(top, upper.get().heights().high()));
    }
  }

  private void decide(
      DraftMember one, DraftMember other, Vec3 point, Map<DraftMember, List<Vec3>> cuts) {
    if (other.isUpright()) {
      decide(other, one, point, cuts);
    } else if (!one.isUpright()) {
      Comparator<DraftMember> stouter =
          Comparator.comparing(DraftMember::isLevel)
              .thenComparingDouble(draft -> draft.bar.width() * draft.bar.depth());
      cross(stouter.compare(one, other) < 0 ? one : other, point, DefaultSpecification.BEAM_JOINT);
    } else if (isNuki(other, one)) {
      cross(other, point, DefaultSpecification.THROUGH_NUKI);
    } else {
      boolean floorBeam =
          other.isLevel()
              && !other.added
              && levels.near(point.z(), LevelDetection.REACH).isPresent();
      boolean columnYields =
          one.added && other.isLevel()
              || floorBeam && !one.purpose.isEmpty() && !one.is(Role.THROUGH_COLUMN);
      DraftMember loser = columnYields ? one : other;
      cuts.computeIfAbsent(loser, key -> new ArrayList<>()).add(point);
      if (!loser.added) {
        context.importLog.note(
            loser.source(),
            ImportLog.Topic.ASSUMED,
            TEXT.get("cut", (columnYields ? other : one).source().label()));
      }
    }
  }

  private static boolean isNuki(DraftMember draft, DraftMember column) {
    return draft.is(Role.NUKI)
        || draft.purpose.isEmpty()
            && draft.bar.reach(CadSolid.Bar.unrolled(draft.axis, false))
                < Math.min(draft.bar.reach(Vec3.Z), NUKI_SHARE * column.girth());
  }

  private static void cross(DraftMember draft, Vec3 point, DefaultSpecification joint) {
    if (!draft.crossesAt(point)) {
      draft.crossings.put(point, joint);
    }
  }

  private void cut(DraftMember draft, List<Vec3> points) {
    List<Segment> parts = new ArrayList<>();
    Vec3 from = draft.axis.start();
    for (Vec3 to :
        Stream.concat(
                points.stream().sorted(Comparator.comparingDouble(draft.axis::along)),
                Stream.of(draft.axis.end()))
            .toList()) {
      if (to.minus(from).length() > 2 * Positions.TOLERANCE) {
        parts.add(new Segment(from, to));
        from = to;
      }
    }
    context.drafts.replace(draft, parts);
  }

  /** Leaves out what no chain of timbers ties to the ground, or to one of some feet. */
  void dropFloating(List<Vec3> feet) {
    double ground = levels.lowest();
    for (List<DraftMember> group : ConnectedComponents.of(context.drafts.all(), this::touching)) {
      if (group.stream()
          .noneMatch(
              draft ->
                  draft.heights().low() <= ground + Positions.TOLERANCE
                      || feet.stream()
                          .anyMatch(foot -> draft.axis.distance(foot) <= EndExtension.GAP))) {
        group.forEach(context.drafts::remove);
        group.stream()
            .filter(draft -> !draft.added)
            .forEach(draft -> context.importLog.leaveOut(draft.source(), TEXT.get("floating")));
      }
    }
  }

  private Stream<DraftMember> touching(DraftMember draft) {
    // Timbers that Kigumi wrote bring their own crossings.
    Stream<DraftMember> crossed =
        isGiven(draft)
            ? context
                .drafts
                .around(draft.axis, 0)
                .filter(other -> draft.axis.meeting(other.axis).isPresent())
            : Stream.empty();
    return Stream.concat(
        crossed,
        Stream.concat(draft.ends().stream(), draft.crossings.keySet().stream())
            .flatMap(context.drafts::at));
  }
}
