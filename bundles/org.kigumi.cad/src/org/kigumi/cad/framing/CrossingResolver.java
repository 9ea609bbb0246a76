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
import org.kigumi.geometry.Segment;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.io.Messages;

/**
 * Decides which of two timbers that cross runs through, and joins the lengths of a through column.
 */
record CrossingResolver(ImportContext yard, LevelDetection levels) {
  private static final Messages TEXT = Messages.of(CrossingResolver.class);

  /** A timber thinner than this share of a column passes through it. */
  private static final double NUKI_SHARE = 0.45;

  void apply() {
    yard.sticks
        .those(stick -> stick.isUpright() && stick.is(Role.THROUGH_COLUMN))
        .forEach(this::takeUpperLengths);
    Map<DraftMember, List<Vec3>> cuts = new LinkedHashMap<>();
    Set<DraftMember> done = new HashSet<>();
    for (DraftMember stick : yard.sticks.all()) {
      done.add(stick);
      for (DraftMember other :
          yard.sticks
              .around(stick.axis, 0)
              .filter(each -> !done.contains(each) && !(isGiven(stick) && isGiven(each)))
              .toList()) {
        stick
            .axis
            .meeting(other.axis)
            .filter(point -> stick.axis.passes(point) && other.axis.passes(point))
            .ifPresent(point -> decide(stick, other, point, cuts));
      }
    }
    cuts.forEach(this::cut);
    yard.sticks
        .those(stick -> stick.lie == DraftMember.Lie.SLOPED && !isGiven(stick))
        .forEach(this::passOverNodes);
  }

  /**
   * A rafter that passes a corner rests on it, and is not what the beams and column there are let
   * into.
   */
  private void passOverNodes(DraftMember rafter) {
    yard.sticks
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
        || yard.sticks.at(end).filter(other -> other.lie != DraftMember.Lie.SLOPED).count() > 1;
  }

  private boolean isGiven(DraftMember stick) {
    return !stick.added && yard.given.containsKey(stick.source());
  }

  /** A BIM program often cuts a column at each storey, whatever its name says. */
  private void takeUpperLengths(DraftMember column) {
    while (yard.sticks.has(column)) {
      int head = column.axis.extent().z() > 0 ? 1 : 0;
      Vec3 top = column.ends().get(head);
      Optional<DraftMember> upper =
          yard.sticks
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
      yard.sticks.remove(upper.get());
      column.merged.add(upper.get().source());
      column.merged.addAll(upper.get().merged);
      column.moveEnd(head, UnanchoredPoints.atHeight(top, upper.get().heights().high()));
    }
  }

  private void decide(DraftMember one, DraftMember other, Vec3 point, Map<DraftMember, List<Vec3>> cuts) {
    if (other.isUpright()) {
      decide(other, one, point, cuts);
    } else if (!one.isUpright()) {
      Comparator<DraftMember> stouter =
          Comparator.comparing(DraftMember::isLevel)
              .thenComparingDouble(stick -> stick.bar.width() * stick.bar.depth());
      cross(stouter.compare(one, other) < 0 ? one : other, point, DefaultSpecification.BEAM_JOINT);
    } else if (isNuki(other, one)) {
      cross(other, point, DefaultSpecification.THROUGH_NUKI);
    } else {
      boolean floorBeam =
          other.isLevel() && !other.added && levels.near(point.z(), LevelDetection.REACH).isPresent();
      boolean columnYields =
          one.added && other.isLevel()
              || floorBeam && !one.purpose.isEmpty() && !one.is(Role.THROUGH_COLUMN);
      DraftMember loser = columnYields ? one : other;
      cuts.computeIfAbsent(loser, key -> new ArrayList<>()).add(point);
      if (!loser.added) {
        yard.ledger.note(
            loser.source(),
            ImportLog.Topic.ASSUMED,
            TEXT.get("cut", (columnYields ? other : one).source().label()));
      }
    }
  }

  private static boolean isNuki(DraftMember stick, DraftMember column) {
    return stick.is(Role.NUKI)
        || stick.purpose.isEmpty()
            && stick.bar.reach(CadSolid.Bar.unrolled(stick.axis, false))
                < Math.min(stick.bar.reach(Vec3.Z), NUKI_SHARE * column.girth());
  }

  private static void cross(DraftMember stick, Vec3 point, DefaultSpecification joint) {
    if (!stick.crossesAt(point)) {
      stick.crossings.put(point, joint);
    }
  }

  private void cut(DraftMember stick, List<Vec3> points) {
    List<Segment> parts = new ArrayList<>();
    Vec3 from = stick.axis.start();
    for (Vec3 to :
        Stream.concat(
                points.stream().sorted(Comparator.comparingDouble(stick.axis::along)),
                Stream.of(stick.axis.end()))
            .toList()) {
      if (to.minus(from).length() > 2 * Positions.TOLERANCE) {
        parts.add(new Segment(from, to));
        from = to;
      }
    }
    yard.sticks.replace(stick, parts);
  }

  /** Leaves out what no chain of timbers ties to the ground, or to one of some feet. */
  void dropFloating(List<Vec3> feet) {
    double ground = levels.lowest();
    for (List<DraftMember> group : ConnectedComponents.of(yard.sticks.all(), this::touching)) {
      if (group.stream()
          .noneMatch(
              stick ->
                  stick.heights().low() <= ground + Positions.TOLERANCE
                      || feet.stream().anyMatch(foot -> stick.axis.distance(foot) <= EndExtension.GAP))) {
        group.forEach(yard.sticks::remove);
        group.stream()
            .filter(stick -> !stick.added)
            .forEach(stick -> yard.ledger.leaveOut(stick.source(), TEXT.get("floating")));
      }
    }
  }

  private Stream<DraftMember> touching(DraftMember stick) {
    // Timbers that Kigumi wrote bring their own crossings.
    Stream<DraftMember> crossed =
        isGiven(stick)
            ? yard.sticks
                .around(stick.axis, 0)
                .filter(other -> stick.axis.meeting(other.axis).isPresent())
            : Stream.empty();
    return Stream.concat(
        crossed,
        Stream.concat(stick.ends().stream(), stick.crossings.keySet().stream())
            .flatMap(yard.sticks::at));
  }
}
