package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Lays each rafter or strut through the centre lines of the timbers that it touches. It is cut
 * where those are not in line.
 */
record SlopeAlignment(ImportContext context) {
  /** Supports this near together along it are one. */
  private static final double TOGETHER = 0.35;

  private static final double SLACK = 0.05;
  private static final double FARTHEST = 0.6;

  /**
   * @param along from the start of the sloping timber
   * @param rank the least is the best of those that lie together
   */
  private record Seat(double along, Vec3 point, double rank) {}

  void apply(List<DraftMember> sloped) {
    for (DraftMember draft :
        sloped.stream()
            .sorted(Comparator.comparingDouble(each -> -each.bar.width() * each.bar.depth()))
            .toList()) {
      if (context.given.containsKey(draft.source()) && isSeated(draft)) {
        context.drafts.add(draft);
        continue;
      }
      List<Seat> seats = new ArrayList<>();
      context
          .drafts
          .around(draft.axis, FARTHEST)
          .filter(
              other ->
                  other.bar != draft.bar && other.heights().overlap(draft.heights()) > -FARTHEST)
          .flatMap(other -> seatOn(draft, other).stream())
          .sorted(Comparator.comparingDouble(Seat::rank))
          .forEach(
              seat -> {
                if (seats.stream()
                    .allMatch(
                        other ->
                            Math.abs(other.along - seat.along) > TOGETHER
                                && other.point.minus(seat.point).length() > SLACK)) {
                  seats.add(seat);
                }
              });
      seats.sort(Comparator.comparingDouble(Seat::along));
      List<Segment> lengths = lengths(draft.axis, seats);
      context.drafts.replace(draft, lengths);
      if (lengths.size() > 1) {
        context.importLog.note(
            draft.source(),
            ImportLog.Topic.ASSUMED,
            Messages.of(SlopeAlignment.class).get("kinked"));
      }
    }
  }

  private boolean isSeated(DraftMember draft) {
    return context
            .drafts
            .around(draft.axis, 0)
            .flatMap(other -> draft.axis.meeting(other.axis).stream())
            .map(point -> Math.round(draft.axis.along(point) / SLACK))
            .distinct()
            .count()
        > 1;
  }

  /**
   * A post or strut that meets it within its length comes to it afterwards, and does not bend it.
   */
  private Optional<Seat> seatOn(DraftMember draft, DraftMember other) {
    return ClosestApproach.of(draft.bar.axis(), other.bar.axis())
        .filter(
            was ->
                was.gap() <= draft.bar.reach(was.normal()) + other.bar.reach(was.normal()) + SLACK)
        .filter(
            was ->
                draft.bar.axis().distance(was.onFirst())
                    <= Math.min(FARTHEST, (other.girth() + EndExtension.PLAY) / was.sine()))
        .filter(
            was ->
                other.bar.axis().distance(was.onSecond())
                    <= Math.min(FARTHEST, (draft.girth() + EndExtension.PLAY) / was.sine()))
        .flatMap(was -> ClosestApproach.of(draft.axis, other.axis))
        .filter(
            now ->
                other.axis.distance(now.onSecond())
                    <= (other.isLevel() ? EndExtension.GAP : FARTHEST))
        .filter(
            now ->
                other.isLevel()
                    || draft.ends().stream()
                        .anyMatch(end -> end.minus(now.onFirst()).length() <= TOGETHER))
        .map(
            now ->
                new Seat(
                    draft.axis.along(now.onFirst()),
                    pointOn(other, now.onSecond()),
                    (other.isLevel() ? 0 : 1) + now.gap()));
  }

  /** Where it or another timber ends on it, if that is near, so as to cut no sliver from it. */
  private Vec3 pointOn(DraftMember other, Vec3 point) {
    Vec3 nearest = other.axis.nearest(point);
    return context
        .drafts
        .around(nearest, SLACK)
        .flatMap(draft -> draft.ends().stream())
        .filter(end -> end.minus(nearest).length() <= SLACK && other.axis.holds(end))
        .min(Comparator.comparingDouble(end -> end.minus(nearest).length()))
        .orElse(nearest);
  }

  private static List<Segment> lengths(Segment axis, List<Seat> seats) {
    if (seats.isEmpty()) {
      return List.of(axis);
    }
    List<Vec3> points = new ArrayList<>(seats.stream().map(Seat::point).toList());
    double before = seats.getFirst().along;
    double after = axis.length() - seats.getLast().along;
    Vec3 first = seats.size() == 1 ? axis.extent() : points.get(1).minus(points.get(0));
    Vec3 last =
        seats.size() == 1 ? axis.extent() : points.getLast().minus(points.get(points.size() - 2));
    if (before > EndExtension.GAP || seats.size() == 1 && before > after) {
      points.addFirst(points.getFirst().minus(first.unit().times(before)));
    }
    if (after > EndExtension.GAP || points.size() == 1) {
      points.addLast(points.getLast().plus(last.unit().times(after)));
    }
    List<Segment> lengths = new ArrayList<>(List.of(new Segment(points.get(0), points.get(1))));
    for (Vec3 next : points.subList(2, points.size())) {
      Segment joined = new Segment(lengths.getLast().start(), next);
      if (joined.distance(lengths.getLast().end()) <= Positions.TOLERANCE / 10) {
        lengths.set(lengths.size() - 1, joined);
      } else {
        lengths.add(new Segment(lengths.getLast().end(), next));
      }
    }
    return lengths;
  }
}
