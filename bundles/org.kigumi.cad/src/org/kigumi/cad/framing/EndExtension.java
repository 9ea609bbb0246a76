package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Carries the ends of upright and level timbers from the faces that they touch to the centre lines.
 */
record EndExtension(ImportContext context, LevelDetection levels) {
  private static final Messages TEXT = Messages.of(EndExtension.class);

  /** The widest gap that is closed, and the longest tip that is cut off. */
  static final double GAP = 0.25;

  /** What lining timbers up may have added to a gap between faces. */
  static final double PLAY = 0.08;

  /** No end goes further. */
  private static final double FARTHEST = 0.8;

  /** No piece is to be cut shorter. */
  static final double SLIVER = 0.02;

  /** Where an end could go; the least cost wins. */
  private record Target(Vec3 point, double cost) {}

  void apply() {
    context
        .drafts
        .those(draft -> draft.isLevel() && !LineAlignment.isSquare(draft.axis))
        .forEach(this::aimAtColumns);
    context.drafts.reindex();
    context.drafts.those(DraftMember::isUpright).forEach(this::standOnSkewBeam);
    carry(false);
  }

  /** After more timbers have been laid or moved. */
  void applyToFreeEnds() {
    carry(true);
  }

  /** Brings the end of a sloping or skew timber to any other that is a hair from it. */
  void weld() {
    Set<DraftMember> waiting =
        new LinkedHashSet<>(
            context.drafts.those(
                draft ->
                    draft.lie == DraftMember.Lie.SLOPED
                        || draft.isLevel() && !LineAlignment.isSquare(draft.axis)));
    for (DraftMember draft : List.copyOf(waiting)) {
      for (int end : List.of(0, 1)) {
        Vec3 point = draft.ends().get(end);
        context
            .drafts
            .around(point, SLIVER)
            .filter(other -> !waiting.contains(other))
            .flatMap(other -> other.ends().stream())
            .filter(
                tip ->
                    tip.minus(point).length() < SLIVER
                        && (!draft.isLevel()
                            || Math.abs(tip.z() - point.z()) < Positions.TOLERANCE / 2))
            .min(Comparator.comparingDouble(tip -> tip.minus(point).length()))
            .ifPresent(tip -> draft.moveEnd(end, tip));
      }
      waiting.remove(draft);
    }
  }

  private void carry(boolean freeOnly) {
    context.drafts.reindex();
    for (DraftMember draft : context.drafts.those(DraftMember::isUpright)) {
      IntStream.of(0, 1)
          .filter(end -> !freeOnly || context.drafts.isFree(draft, end))
          .forEach(end -> draft.moveEnd(end, endOfUpright(draft, end)));
    }
    context.drafts.all().forEach(this::keepAboveGround);
    for (DraftMember draft : context.drafts.those(DraftMember::isLevel)) {
      IntStream.of(0, 1)
          .filter(end -> !freeOnly || context.drafts.isFree(draft, end))
          .forEach(end -> draft.moveEnd(end, endOfBeam(draft, end)));
    }
    context.drafts.reindex();
    for (DraftMember draft : context.drafts.those(each -> each.lie != DraftMember.Lie.SLOPED)) {
      IntStream.of(0, 1)
          .filter(end -> context.drafts.isFree(draft, end))
          .forEach(end -> butt(draft, end));
    }
    context.drafts.reindex();
  }

  /** A beam at an angle in plan was not lined up, and so may pass its column by a little. */
  private void aimAtColumns(DraftMember beam) {
    for (int end : List.of(0, 1)) {
      Vec3 point = beam.ends().get(end);
      context
          .drafts
          .around(point, FARTHEST)
          .filter(other -> other.isUpright() && other.heights().distance(point.z()) <= FARTHEST)
          .filter(
              column ->
                  ClosestApproach.offset(
                          beam.axis, UnanchoredPoints.atHeight(column.axis.start(), point.z()))
                      <= PLAY)
          .map(
              column ->
                  new Target(
                      UnanchoredPoints.atHeight(column.axis.start(), point.z()),
                      column.axis.inPlan().distance(Segment.flat(point)) - 1.5 * column.girth()))
          .filter(
              target ->
                  target.cost <= PLAY
                      && target.point.minus(point).length() < beam.axis.length() / 2)
          .min(Comparator.comparingDouble(Target::cost))
          .ifPresent(target -> beam.moveEnd(end, target.point));
    }
  }

  private void standOnSkewBeam(DraftMember column) {
    Vec3 at = Segment.flat(column.axis.start());
    List<DraftMember> beams =
        context
            .drafts
            .around(at, GAP)
            .filter(
                beam ->
                    beam.isLevel()
                        && column.heights().distance(beam.z()) <= FARTHEST
                        && beam.axis.inPlan().distance(at) <= LineAlignment.REACH + column.girth())
            .toList();
    if (beams.stream()
        .noneMatch(
            beam -> ClosestApproach.offset(beam.axis.inPlan(), at) <= Positions.TOLERANCE / 2)) {
      beams.stream()
          .filter(beam -> !LineAlignment.isSquare(beam.axis))
          .map(beam -> beam.axis.inPlan().nearest(at))
          .findFirst()
          .ifPresent(on -> column.move(end -> UnanchoredPoints.atHeight(on, end.z())));
    }
  }

  private Vec3 endOfUpright(DraftMember column, int end) {
    Vec3 point = column.ends().get(end);
    if (column.outward(end).z() < 0 && point.z() <= levels.lowest() + LineAlignment.REACH) {
      return UnanchoredPoints.atHeight(point, levels.lowest());
    }
    double level = levels.snapped(point.z());
    return nearest(column, end, (other, beyond) -> heightGap(other, point, beyond))
        .orElse(
            Math.abs(level - point.z()) < column.axis.length() / 2
                ? UnanchoredPoints.atHeight(point, level)
                : point);
  }

  /** The beam may have been moved to its level, so what counts is where the file had it. */
  private static double heightGap(DraftMember other, Vec3 point, double beyond) {
    double now = Math.max(0, Math.abs(beyond) - other.girth());
    return other.isLevel() ? Math.min(other.bar.heights().distance(point.z()), now) : now;
  }

  private Vec3 endOfBeam(DraftMember beam, int end) {
    Vec3 outward = beam.outward(end);
    return nearest(
            beam,
            end,
            (other, beyond) -> {
              double sine = outward.cross(other.axis.extent().unit()).length();
              return beyond < 0
                  ? -beyond
                  : Math.max(0, beyond - other.bar.reach(outward) / (sine * sine)) * GAP / PLAY;
            })
        .orElse(beam.ends().get(end));
  }

  /**
   * The point on its own line at which an end best meets another timber.
   *
   * @param gap between the end and a timber whose centre line lies some way beyond it
   */
  private Optional<Vec3> nearest(
      DraftMember draft, int end, BiFunction<DraftMember, Double, Double> gap) {
    Vec3 point = draft.ends().get(end);
    List<Target> targets = new ArrayList<>();
    for (DraftMember other :
        context
            .drafts
            .around(point, draft.isUpright() ? GAP : FARTHEST)
            .filter(each -> each.heights().distance(point.z()) <= FARTHEST)
            .toList()) {
      ClosestApproach.of(draft.axis, other.axis)
          .filter(approach -> approach.gap() <= Positions.TOLERANCE / 2)
          .ifPresent(
              approach -> {
                double beyond = approach.onFirst().minus(point).dot(draft.outward(end));
                // A level timber may yet be carried to the same point.
                double missing = other.axis.distance(approach.onFirst());
                double open = gap.apply(other, beyond);
                // Right by the end of a sloping timber there is a better place: that end.
                boolean sliver =
                    other.lie == DraftMember.Lie.SLOPED
                        && other.ends().stream()
                            .map(tip -> tip.minus(approach.onFirst()).length())
                            .anyMatch(apart -> apart > Positions.TOLERANCE / 2 && apart < SLIVER);
                if (!sliver
                    && missing
                        <= (other.isLevel()
                            ? Math.max(GAP, draft.girth() + PLAY)
                            : Positions.TOLERANCE)
                    && open <= GAP
                    && Math.abs(beyond) <= FARTHEST
                    && -beyond < draft.axis.length() / 2) {
                  targets.add(
                      new Target(
                          approach.onFirst(), open + 0.1 * Math.abs(beyond) + 0.1 * missing));
                }
              });
    }
    return targets.stream().min(Comparator.comparingDouble(Target::cost)).map(Target::point);
  }

  /** Closes a splice. One whose halves lap is left to {@link OverlapRemoval}. */
  private void butt(DraftMember draft, int end) {
    Vec3 point = draft.ends().get(end);
    context
        .drafts
        .around(point, GAP)
        .filter(other -> other != draft && draft.axis.isInLineWith(other.axis))
        .flatMap(other -> other.ends().stream())
        .filter(
            tip -> tip.minus(point).dot(draft.outward(end)) > 0 && tip.minus(point).length() <= GAP)
        .min(Comparator.comparingDouble(tip -> tip.minus(point).length()))
        .ifPresent(tip -> draft.moveEnd(end, tip));
  }

  private void keepAboveGround(DraftMember draft) {
    double ground = levels.lowest();
    if (draft.isLevel()
        ? draft.z() < ground - Positions.TOLERANCE
        : draft.heights().high() < ground + LineAlignment.REACH) {
      context.drafts.remove(draft);
      context.importLog.leaveOut(draft.source(), TEXT.get("underground"));
    } else if (draft.heights().low() < ground - Positions.TOLERANCE) {
      Vec3 extent = draft.axis.extent();
      draft.moveEnd(
          extent.z() > 0 ? 0 : 1,
          draft.axis.start().plus(extent.times((ground - draft.z()) / extent.z())));
    }
  }
}
