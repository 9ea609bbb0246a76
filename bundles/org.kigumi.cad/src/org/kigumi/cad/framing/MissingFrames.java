package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Level;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;

/**
 * A designer's model often has walls but no beams, or no timbers at all. Where a storey's walls
 * mostly lack columns, sills or beams, they are given them. A storey that has its frame is given
 * nothing, since a partition with no frame is no shear wall.
 */
final class MissingFrames {
  private static final double LEAST_SHARE = 0.3;
  private static final double WIDEST_BAY = 1.82;

  // The depths of what is added.
  private static final double POST = 0.105;
  private static final double BEAM = 0.18;

  private final ImportContext context;
  private final LevelDetection levels;
  private final OpeningLayout holes;

  MissingFrames(ImportContext context, LevelDetection levels, OpeningLayout holes) {
    this.context = context;
    this.levels = levels;
    this.holes = holes;
  }

  void apply(List<DraftWall> runs) {
    meetAtCorners(runs);
    List<Level> floors = levels.floors();
    SortedMap<Long, List<DraftWall>> storeys =
        runs.stream()
            .filter(
                run ->
                    !context.given.containsKey(run.panel.source())
                        && framed(run).length() > EndExtension.GAP)
            .collect(
                Collectors.groupingBy(
                    run ->
                        floors.stream()
                            .filter(level -> level.getZ() < run.heights.middle())
                            .count(),
                    TreeMap::new,
                    Collectors.toList()));
    boolean bare = false;
    for (Map.Entry<Long, List<DraftWall>> entry : storeys.entrySet()) {
      List<DraftWall> storey = entry.getValue();
      boolean attic = entry.getKey() == floors.size();
      bare = attic ? bare : lacks(storey, this::lengthBetweenColumns);
      if (bare) {
        storey.forEach(
            run -> List.of(0.0, run.plan.length()).forEach(end -> addPost(run, end, framed(run))));
        storey.forEach(this::addInnerPosts);
        storey.forEach(this::addProps);
      }
      for (ToDoubleFunction<Interval> edge :
          List.<ToDoubleFunction<Interval>>of(Interval::low, Interval::high)) {
        if (bare
            || !attic
                && lacks(storey, run -> lengthOfRails(run, edge.applyAsDouble(framed(run))))) {
          storey.forEach(run -> addRail(run, edge.applyAsDouble(framed(run))));
        }
      }
    }
  }

  private static void meetAtCorners(List<DraftWall> runs) {
    SpatialIndex<DraftWall> index = new SpatialIndex<>();
    runs.forEach(run -> index.add(run, run.plan));
    for (DraftWall run : runs) {
      Segment line = run.plan;
      run.move(
          end ->
              index
                  .around(new Segment(end, end), 1)
                  .filter(other -> other.heights.overlap(run.heights) > 0)
                  .flatMap(
                      other ->
                          ClosestApproach.of(line, other.plan)
                              .map(ClosestApproach::onFirst)
                              .filter(
                                  corner ->
                                      corner.minus(end).length() <= other.reach()
                                          && other.plan.distance(corner) <= run.reach())
                              .stream())
                  .filter(corner -> corner.minus(end).length() < line.length() / 3)
                  .min(Comparator.comparingDouble(corner -> corner.minus(end).length()))
                  .orElse(end));
    }
  }

  private Interval framed(DraftWall run) {
    return run.framedHeights(context.drafts, levels, run.extent());
  }

  private static boolean lacks(List<DraftWall> storey, ToDoubleFunction<DraftWall> lengthThatHas) {
    List<DraftWall> tall =
        storey.stream().filter(run -> run.heights.length() >= DraftMember.TALL).toList();
    return tall.stream().mapToDouble(lengthThatHas).sum()
        < LEAST_SHARE * tall.stream().mapToDouble(run -> run.plan.length()).sum();
  }

  private double lengthBetweenColumns(DraftWall run) {
    List<DraftMember> columns = run.columns(context.drafts);
    return columns.isEmpty()
        ? 0
        : Math.max(
            0,
            run.extent()
                .overlap(
                    new Interval(run.along(columns.getFirst()), run.along(columns.getLast()))));
  }

  private double lengthOfRails(DraftWall run, double z) {
    return run.rails(context.drafts, run.extent())
        .filter(rail -> Math.abs(rail.z() - z) <= Positions.TOLERANCE)
        .mapToDouble(rail -> run.extent().overlap(ClosestApproach.shadow(run.plan, rail.axis)))
        .sum();
  }

  private void addInnerPosts(DraftWall run) {
    List<Interval> openings =
        holes.in(run).stream()
            .map(hole -> ClosestApproach.shadow(run.plan, hole.diagonal().inPlan()).grown(POST / 2))
            .toList();
    Interval heights = framed(run);
    for (Interval solid : run.extent().without(openings, 0)) {
      int bays = (int) Math.ceil(solid.length() / WIDEST_BAY - 0.05);
      IntStream.rangeClosed(0, bays)
          .forEach(
              i -> addPost(run, solid.low() + solid.length() * i / Math.max(1, bays), heights));
    }
  }

  /** Under each beam that bears on a gable. */
  private void addProps(DraftWall run) {
    Interval heights = framed(run);
    double top =
        run.heights.high() < run.panel.heights().high()
            ? run.heights.high()
            : run.panel.peak() + EndExtension.PLAY;
    for (DraftMember beam :
        context
            .drafts
            .around(run.plan, run.reach())
            .filter(
                draft ->
                    draft.isLevel()
                        && !draft.added
                        && draft.bar.heights().low() <= top
                        && draft.z() > heights.high() + EndExtension.GAP)
            .toList()) {
      ClosestApproach.of(run.plan, beam.axis.inPlan())
          .map(ClosestApproach::onFirst)
          .filter(
              point -> run.plan.holds(point) && beam.axis.inPlan().distance(point) <= run.reach())
          .ifPresent(
              point ->
                  lay(
                      run,
                      Role.POST,
                      new Segment(
                          UnanchoredPoints.atHeight(point, heights.high()),
                          UnanchoredPoints.atHeight(point, beam.z())),
                      POST));
    }
  }

  /** In line with any column that stands nearly there, in this storey or another. */
  private void addPost(DraftWall run, double along, Interval heights) {
    double at =
        run.onLine(context.drafts)
            .filter(DraftMember::isUpright)
            .map(run::along)
            .filter(other -> Math.abs(other - along) <= EndExtension.PLAY * 2)
            .min(Comparator.comparingDouble(other -> Math.abs(other - along)))
            .orElse(along);
    lay(run, Role.COLUMN, new Segment(run.at(at, heights.low()), run.at(at, heights.high())), POST);
  }

  private void addRail(DraftWall run, double z) {
    boolean sill = z == levels.lowest();
    if (levels.near(z, LevelDetection.REACH).isPresent()
        || run.heights.length() >= DraftMember.TALL
        || z > levels.floors().getLast().getZ()) {
      lay(
          run,
          sill ? Role.SILL : Role.BEAM,
          new Segment(run.at(0, z), run.at(run.plan.length(), z)),
          sill ? POST : BEAM);
    }
  }

  private void lay(DraftWall run, Role role, Segment axis, double depth) {
    context.drafts.add(DraftMember.assumed(run.panel.source(), role, axis, depth));
  }
}
