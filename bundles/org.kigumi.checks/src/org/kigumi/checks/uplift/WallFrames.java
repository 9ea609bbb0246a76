package org.kigumi.checks.uplift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.geometry.Segment;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;

/**
 * Hirokawa's method on the wall lines of one storey, when its walls carry their allowable shear.
 */
public final class WallFrames {
  /** Of a cross wall, in m: in Hirokawa's tests no uplift reached a column one panel away. */
  private static final double CROSS_WALL_REACH = 0.91;

  /** Columns under one unbroken beam, in order, and what a load toward the last does to them. */
  public record Solved(List<StoreyColumn> columns, FrameMethod.Forces forces) {
    Segment line() {
      return new Segment(columns.getFirst().at(), columns.getLast().at());
    }
  }

  private final MeasuredHouse building;
  private final MeasuredStorey storey;
  private final List<MeasuredStorey> above;
  private final List<Solved> frames = new ArrayList<>();
  private final Map<Vec3, Double> weights = new HashMap<>();

  public WallFrames(MeasuredHouse building, int index) {
    this.building = building;
    storey = building.storeys().get(index);
    above = building.storeys().subList(index + 1, building.storeys().size());
    List<Segment> lines = new ArrayList<>();
    for (WallSegment bay : Stream.concat(storey.bays().stream(), upperBays()).toList()) {
      if (lines.stream().noneMatch(line -> line.isInLineWith(bay.plan()))) {
        lines.add(bay.plan());
      }
    }
    lines.forEach(
        line ->
            runsOf(line).stream()
                .filter(run -> run.size() > 1)
                .forEach(run -> frames.add(solve(run))));
    for (RestNode node : storey.carried()) {
      ToDoubleFunction<StoreyColumn> distance =
          column -> column.at().minus(Segment.flat(node.position())).length();
      double least = storey.columns().stream().mapToDouble(distance).min().orElse(0);
      List<StoreyColumn> nearest =
          storey.columns().stream()
              .filter(column -> distance.applyAsDouble(column) <= least + Positions.TOLERANCE)
              .toList();
      nearest.forEach(
          column ->
              weights.merge(
                  column.at(),
                  node.mass() * Structure.STANDARD_GRAVITY / nearest.size(),
                  Double::sum));
    }
  }

  public List<Solved> frames() {
    return List.copyOf(frames);
  }

  /** The ids of walls, here or above, that no two columns of this storey stand under. */
  public List<String> uncarried() {
    return Stream.concat(storey.bays().stream(), upperBays())
        .filter(bay -> frames.stream().noneMatch(frame -> isOn(bay, frame.line())))
        .flatMap(bay -> bay.elements().stream())
        .distinct()
        .toList();
  }

  /** Nw in N: what is nearer to the column than to any other, without snow. */
  public double weightOn(StoreyColumn column) {
    return weights.getOrDefault(column.at(), 0.0) * storey.weightWithoutSnow() / storey.weight();
  }

  /** The largest in N, at its head or foot, for a load either way along any line. */
  public double tension(StoreyColumn column, boolean crossWalls) {
    double most = 0;
    for (Solved frame : frames) {
      int j = frame.columns().indexOf(column);
      if (j >= 0) {
        most =
            Math.max(
                most,
                Math.max(Math.abs(frame.forces().heads()[j]), Math.abs(frame.forces().feet()[j]))
                    - (crossWalls ? heldDown(column, frame.line()) : 0));
      }
    }
    return Math.max(0, most - weightOn(column));
  }

  /**
   * The nails along the sill of a cross wall's first panel are as strong as that panel is in shear.
   */
  private double heldDown(StoreyColumn column, Segment line) {
    return storey.bays().stream()
        .filter(
            bay ->
                bay.plan().holds(column.at())
                    && storey.isNailed(bay)
                    && !ColumnValue.isParallel(bay.plan(), line))
        .mapToDouble(
            bay ->
                WallTables.UNIT_SHEAR
                    * bay.sheathing()
                    * Math.min(CROSS_WALL_REACH, bay.plan().length()))
        .max()
        .orElse(0);
  }

  private Stream<WallSegment> upperBays() {
    return above.stream().flatMap(upper -> upper.bays().stream());
  }

  private List<List<StoreyColumn>> runsOf(Segment line) {
    List<StoreyColumn> columns =
        storey.columns().stream()
            .filter(column -> line.isInLineWith(new Segment(column.at(), column.at())))
            .sorted(Comparator.comparingDouble(column -> line.along(column.at())))
            .toList();
    List<List<StoreyColumn>> runs = new ArrayList<>();
    for (StoreyColumn column : columns) {
      Segment gap =
          new Segment(runs.isEmpty() ? column.at() : runs.getLast().getLast().at(), column.at());
      if (runs.isEmpty()
          || !storey.hasBeamOver(gap) && storey.bays().stream().noneMatch(bay -> isOn(bay, gap))) {
        runs.add(new ArrayList<>());
      }
      runs.getLast().add(column);
    }
    return runs;
  }

  private Solved solve(List<StoreyColumn> run) {
    Segment line = new Segment(run.getFirst().at(), run.getLast().at());
    double[] stations = run.stream().mapToDouble(column -> line.along(column.at())).toArray();
    double[] couples = new double[stations.length - 1];
    double upper = 0;
    List<Integer> walled = new ArrayList<>();
    for (int j = 0; j < couples.length; j++) {
      Segment gap = new Segment(run.get(j).at(), run.get(j + 1).at());
      couples[j] = moment(storey, gap) / gap.length();
      double over =
          above.stream().mapToDouble(each -> utilisation(each, line) * moment(each, gap)).sum();
      upper += over;
      if (couples[j] + over > 0) {
        walled.add(j);
      }
    }
    FrameMethod method =
        new FrameMethod(building.design().getInflection(), building.design().getEndShare());
    return new Solved(
        run,
        method.solve(
            stations,
            couples,
            upper,
            walled.isEmpty() ? 0 : walled.getFirst(),
            walled.isEmpty() ? couples.length : walled.getLast() + 1));
  }

  /** Of a storey's panels over a stretch, at their allowable shear. */
  private static double moment(MeasuredStorey of, Segment stretch) {
    return of.bays().stream()
        .filter(bay -> stretch.isInLineWith(bay.plan()))
        .mapToDouble(
            bay -> {
              double length =
                  Math.abs(
                      Math.clamp(stretch.along(bay.plan().end()), 0, stretch.length())
                          - Math.clamp(stretch.along(bay.plan().start()), 0, stretch.length()));
              return WallTables.UNIT_SHEAR
                  * (bay.multiplier(WallSegment.Rules.UNCAPPED) + bay.smallWalls())
                  * length
                  * of.height();
            })
        .sum();
  }

  /** An upper storey with more to spare is not yet at its allowable shear (余裕率比). */
  private double utilisation(MeasuredStorey upper, Segment line) {
    double ratio = margin(storey, line) / margin(upper, line);
    return ratio > 0 ? Math.min(1, ratio) : 1;
  }

  private double margin(MeasuredStorey of, Segment line) {
    Vec3 along = line.extent().unit();
    return of.bays().stream()
            .mapToDouble(
                bay ->
                    (bay.multiplier(WallSegment.Rules.UNCAPPED) + bay.smallWalls())
                        * Math.pow(bay.plan().extent().dot(along), 2)
                        / bay.plan().length())
            .sum()
        / building.demandOn(of);
  }

  private static boolean isOn(WallSegment bay, Segment stretch) {
    return stretch.isInLineWith(bay.plan()) && stretch.holds(bay.middle());
  }
}
