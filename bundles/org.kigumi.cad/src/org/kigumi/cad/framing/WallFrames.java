package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.survey.Interval;
import org.kigumi.cad.survey.Places;
import org.kigumi.model.Level;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;

/**
 * A designer's model often has walls but no beams, or no timbers at all. Where a storey's walls
 * mostly lack columns, sills or beams, they are given them. A storey that has its frame is given
 * nothing, since a partition with no frame is no shear wall.
 */
final class WallFrames {
  private static final double LEAST_SHARE = 0.3;
  private static final double WIDEST_BAY = 1.82;

  // The depths of what is added.
  private static final double POST = 0.105;
  private static final double BEAM = 0.18;

  private final Yard yard;
  private final Levels levels;
  private final Holes holes;

  WallFrames(Yard yard, Levels levels, Holes holes) {
    this.yard = yard;
    this.levels = levels;
    this.holes = holes;
  }

  void apply(List<Run> runs) {
    meetAtCorners(runs);
    List<Level> floors = levels.floors();
    SortedMap<Long, List<Run>> storeys =
        runs.stream()
            .filter(
                run ->
                    !yard.given.containsKey(run.panel.source()) && framed(run).length() > Ends.GAP)
            .collect(
                Collectors.groupingBy(
                    run ->
                        floors.stream()
                            .filter(level -> level.getZ() < run.heights.middle())
                            .count(),
                    TreeMap::new,
                    Collectors.toList()));
    boolean bare = false;
    for (Map.Entry<Long, List<Run>> entry : storeys.entrySet()) {
      List<Run> storey = entry.getValue();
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

  private static void meetAtCorners(List<Run> runs) {
    Nearby<Run> index = new Nearby<>();
    runs.forEach(run -> index.add(run, run.plan));
    for (Run run : runs) {
      Segment line = run.plan;
      run.move(
          end ->
              index
                  .around(new Segment(end, end), 1)
                  .filter(other -> other.heights.overlap(run.heights) > 0)
                  .flatMap(
                      other ->
                          Approach.of(line, other.plan)
                              .map(Approach::onFirst)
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

  private Interval framed(Run run) {
    return run.framedHeights(yard.sticks, levels, run.extent());
  }

  private static boolean lacks(List<Run> storey, ToDoubleFunction<Run> lengthThatHas) {
    List<Run> tall = storey.stream().filter(run -> run.heights.length() >= Stick.TALL).toList();
    return tall.stream().mapToDouble(lengthThatHas).sum()
        < LEAST_SHARE * tall.stream().mapToDouble(run -> run.plan.length()).sum();
  }

  private double lengthBetweenColumns(Run run) {
    List<Stick> columns = run.columns(yard.sticks);
    return columns.isEmpty()
        ? 0
        : Math.max(
            0,
            run.extent()
                .overlap(
                    new Interval(run.along(columns.getFirst()), run.along(columns.getLast()))));
  }

  private double lengthOfRails(Run run, double z) {
    return run.rails(yard.sticks, run.extent())
        .filter(rail -> Math.abs(rail.z() - z) <= Positions.TOLERANCE)
        .mapToDouble(rail -> run.extent().overlap(Approach.shadow(run.plan, rail.axis)))
        .sum();
  }

  private void addInnerPosts(Run run) {
    List<Interval> openings =
        holes.in(run).stream()
            .map(hole -> Approach.shadow(run.plan, hole.diagonal().inPlan()).grown(POST / 2))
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
  private void addProps(Run run) {
    Interval heights = framed(run);
    double top =
        run.heights.high() < run.panel.heights().high()
            ? run.heights.high()
            : run.panel.peak() + Ends.PLAY;
    for (Stick beam :
        yard.sticks
            .around(run.plan, run.reach())
            .filter(
                stick ->
                    stick.isLevel()
                        && !stick.added
                        && stick.bar.heights().low() <= top
                        && stick.z() > heights.high() + Ends.GAP)
            .toList()) {
      Approach.of(run.plan, beam.axis.inPlan())
          .map(Approach::onFirst)
          .filter(
              point -> run.plan.holds(point) && beam.axis.inPlan().distance(point) <= run.reach())
          .ifPresent(
              point ->
                  lay(
                      run,
                      Role.POST,
                      new Segment(
                          Places.atHeight(point, heights.high()), Places.atHeight(point, beam.z())),
                      POST));
    }
  }

  /** In line with any column that stands nearly there, in this storey or another. */
  private void addPost(Run run, double along, Interval heights) {
    double at =
        run.onLine(yard.sticks)
            .filter(Stick::isUpright)
            .map(run::along)
            .filter(other -> Math.abs(other - along) <= Ends.PLAY * 2)
            .min(Comparator.comparingDouble(other -> Math.abs(other - along)))
            .orElse(along);
    lay(run, Role.COLUMN, new Segment(run.at(at, heights.low()), run.at(at, heights.high())), POST);
  }

  private void addRail(Run run, double z) {
    boolean sill = z == levels.lowest();
    if (levels.near(z, Levels.REACH).isPresent()
        || run.heights.length() >= Stick.TALL
        || z > levels.floors().getLast().getZ()) {
      lay(
          run,
          sill ? Role.SILL : Role.BEAM,
          new Segment(run.at(0, z), run.at(run.plan.length(), z)),
          sill ? POST : BEAM);
    }
  }

  private void lay(Run run, Role role, Segment axis, double depth) {
    yard.sticks.add(Stick.assumed(run.panel.source(), role, axis, depth));
  }
}
