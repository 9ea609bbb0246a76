package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Numbers;
import org.kigumi.model.Level;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** A wall, or what there is of it in one storey, on its way onto the frame. */
final class DraftWall {
  /** How far a board lies from the centre of its columns. */
  private static final double STAND_OFF = 0.12;

  /** The widest gap between an edge and the rail that it lies against. */
  static final double AGAINST = 0.12;

  final CadSolid.Panel panel;
  Segment plan;
  Interval heights;

  DraftWall(CadSolid.Panel panel) {
    this.panel = panel;
    plan = panel.plan();
    heights = panel.heights();
  }

  void move(UnaryOperator<Vec3> change) {
    plan = new Segment(change.apply(plan.start()), change.apply(plan.end()));
  }

  double reach() {
    return panel.thickness() / 2 + STAND_OFF;
  }

  Interval extent() {
    return new Interval(0, plan.length());
  }

  Vec3 at(double along, double z) {
    return UnanchoredPoints.atHeight(plan.at(along), z);
  }

  /** The uprights in it and the level timbers along it, at any height. */
  List<DraftMember> timbersIn(DraftFrame drafts) {
    return drafts
        .around(plan, 2 * reach())
        .filter(
            draft ->
                draft.isUpright()
                    || draft.isLevel() && ClosestApproach.areParallel(plan, draft.axis))
        .filter(
            draft ->
                ClosestApproach.offset(
                        plan, Segment.flat(draft.axis.nearest(at(plan.length() / 2, draft.z()))))
                    <= reach())
        .filter(
            draft ->
                extent().overlap(ClosestApproach.shadow(plan, draft.axis))
                    > (draft.isUpright() ? -reach() - draft.girth() : EndExtension.GAP))
        .toList();
  }

  /** Onto the line that most of its timbers are on. */
  void align(List<DraftMember> timbers) {
    Vec3 direction =
        LineAlignment.isSquareTo(plan, Vec3.X)
            ? Vec3.Y
            : LineAlignment.isSquareTo(plan, Vec3.Y) ? Vec3.X : plan.extent();
    List<Vec3> columns =
        timbers.stream()
            .filter(DraftMember::isUpright)
            .map(draft -> Segment.flat(draft.axis.start()))
            .sorted(Comparator.comparingDouble(plan::along))
            .toList();
    List<Segment> lines =
        new ArrayList<>(
            timbers.stream()
                .filter(DraftMember::isLevel)
                .map(draft -> draft.axis.inPlan())
                .toList());
    if (!LineAlignment.isSquare(plan)
        && columns.size() > 1
        && columns.getLast().minus(columns.getFirst()).length() > EndExtension.GAP) {
      lines.add(new Segment(columns.getFirst(), columns.getLast()));
    }
    columns.forEach(column -> lines.add(new Segment(column, column.plus(direction))));
    lines.stream()
        .distinct()
        .max(
            Comparator.comparingDouble(
                line ->
                    timbers.stream()
                            .filter(draft -> line.isInLineWith(draft.axis.inPlan()))
                            .mapToDouble(this::say)
                            .sum()
                        - ClosestApproach.offset(line, plan.start())))
        .ifPresent(line -> move(end -> line.at(line.along(end))));
  }

  /** Cut at the levels that it passes. */
  List<DraftWall> byStorey(LevelDetection levels) {
    List<Interval> cuts =
        levels.floors().stream()
            .map(Level::getZ)
            .filter(z -> heights.grown(-LevelDetection.REACH).distance(z) == 0)
            .map(z -> new Interval(z, z))
            .toList();
    return heights.without(cuts, 0).stream()
        .map(
            part -> {
              DraftWall run = new DraftWall(panel);
              run.plan = plan;
              run.heights = part;
              return run;
            })
        .toList();
  }

  /** How far along it the columns stand that pass its middle height, in order. */
  List<DraftMember> columns(DraftFrame drafts) {
    return onLine(drafts)
        .filter(draft -> draft.isUpright() && draft.heights().distance(heights.middle()) == 0)
        .sorted(Comparator.comparingDouble(this::along))
        .toList();
  }

  double along(DraftMember column) {
    return plan.along(column.axis.start());
  }

  /** The level timbers that lie along most of a stretch. */
  Stream<DraftMember> rails(DraftFrame drafts, Interval stretch) {
    return onLine(drafts)
        .filter(
            draft ->
                draft.isLevel()
                    && stretch.overlap(ClosestApproach.shadow(plan, draft.axis))
                        > Math.min(EndExtension.GAP, stretch.length() / 2));
  }

  /** The height of the rail that an edge lies against, as the file had them. */
  OptionalDouble railAt(DraftFrame drafts, Interval stretch, double z, double reach) {
    ToDoubleFunction<DraftMember> gap =
        rail -> Math.min(rail.bar.heights().distance(z), Math.abs(rail.z() - z));
    return rails(drafts, stretch)
        .filter(rail -> gap.applyAsDouble(rail) <= reach)
        .sorted(Comparator.comparingDouble(gap))
        .mapToDouble(DraftMember::z)
        .findFirst();
  }

  /** Its heights, carried to the rails or levels that its edges lie against. */
  Interval framedHeights(DraftFrame drafts, LevelDetection levels, Interval stretch) {
    double low =
        railAt(drafts, stretch, heights.low(), AGAINST)
            .orElseGet(() -> nodeNear(drafts, levels.snapped(heights.low())));
    return new Interval(
        Math.max(levels.lowest(), low),
        railAt(drafts, stretch, heights.high(), AGAINST)
            .orElseGet(() -> freeHead(drafts, levels, stretch)));
  }

  /**
   * A wall that stops at the ceiling, short of a beam that the file has, is not fixed to that beam.
   */
  private double freeHead(DraftFrame drafts, LevelDetection levels, Interval stretch) {
    double level = levels.snapped(heights.high());
    boolean beamAbove =
        rails(drafts, stretch)
            .anyMatch(
                rail ->
                    !rail.added
                        && Math.abs(rail.z() - level) <= Positions.TOLERANCE
                        && level > heights.high());
    return nodeNear(drafts, beamAbove ? heights.high() : level);
  }

  /**
   * The height of any end on its line that is a hair from a height, so as to cut no sliver from a
   * column.
   */
  double nodeNear(DraftFrame drafts, double z) {
    return drafts
        .around(plan, 0)
        .flatMap(draft -> draft.ends().stream())
        .filter(
            end ->
                Math.abs(end.z() - z) < EndExtension.SLIVER
                    && ClosestApproach.offset(plan, Segment.flat(end)) <= Positions.TOLERANCE)
        .map(Vec3::z)
        .min(Comparator.comparingDouble(other -> Math.abs(other - z)))
        .orElse(Numbers.rounded(z, 3));
  }

  Stream<DraftMember> onLine(DraftFrame drafts) {
    return drafts
        .around(plan, 2 * reach())
        .filter(
            draft -> draft.lie != DraftMember.Lie.SLOPED && plan.isInLineWith(draft.axis.inPlan()));
  }

  /** Timbers of its own storey count for most. */
  private double say(DraftMember draft) {
    return draft.heights().overlap(heights) > (draft.isUpright() ? 0 : -LevelDetection.REACH)
        ? 10
        : 1;
  }
}
