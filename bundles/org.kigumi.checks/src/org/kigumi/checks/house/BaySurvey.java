package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.kigumi.checks.code.NValue;
import org.kigumi.geometry.Segment;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Cuts the walls and braces of one storey into bays, and finds which of them bear. */
final class BaySurvey {
  private static final double NEAR = 2 * Positions.TOLERANCE;

  /** How far over its level a sill may be, and how far beyond its storey a brace may end, in m. */
  private static final double LEEWAY = 0.7;

  /** The highest timber over a bay is its beam if it is over this share of the storey's height. */
  static final double LOWEST_BEAM = 0.7;

  /** Up to this multiplier, practice leaves a wall that stops at the ceiling out of N values. */
  private static final double QUASI_BEARING = 1.5;

  // The narrowest that practice counts, in m and as a share of the height.
  private static final double NARROWEST_WALL = 0.6;
  private static final double NARROWEST_SHARE = 0.2;
  private static final double NARROWEST_BRACE = 0.9;

  private final double bottom;
  private final double top;

  private final List<Segment> timbers;
  private final List<WallSegment> bays = new ArrayList<>();
  private final Set<String> narrow = new TreeSet<>();
  private final Set<String> partial = new TreeSet<>();

  /**
   * @param timbers the house's level members
   */
  BaySurvey(double bottom, double top, List<RatedPanel> panels, List<Segment> timbers) {
    this.bottom = bottom;
    this.top = top;

    this.timbers = timbers;
    List<List<RatedPanel>> lines = new ArrayList<>();
    for (RatedPanel panel : panels.stream().filter(each -> each.rated() > 0).toList()) {
      lines.stream()
          .filter(line -> line.getFirst().plan().isInLineWith(panel.plan()))
          .findFirst()
          .ifPresentOrElse(
              line -> line.add(panel), () -> lines.add(new ArrayList<>(List.of(panel))));
    }
    lines.forEach(this::survey);
  }

  List<WallSegment> bays() {
    return List.copyOf(bays);
  }

  /** The ids of those that are too narrow to count. */
  Set<String> narrow() {
    return narrow;
  }

  /** The ids of braces, and of strong walls, that stop short and do not reach from sill to beam. */
  Set<String> partial() {
    return partial;
  }

  private void survey(List<RatedPanel> line) {
    Segment axis = line.getFirst().plan();
    double[] cuts =
        line.stream()
            .map(RatedPanel::plan)
            .flatMapToDouble(
                plan -> DoubleStream.of(axis.along(plan.start()), axis.along(plan.end())))
            .sorted()
            .toArray();
    List<WallSegment> run = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      if (cuts[i] - cuts[i - 1] > NEAR) {
        Segment plan = new Segment(axis.at(cuts[i - 1]), axis.at(cuts[i]));
        WallSegment bay =
            bay(
                plan,
                line.stream()
                    .filter(panel -> panel.plan().holds(plan.at(plan.length() / 2)))
                    .toList());
        if (bay.sheathing() == 0) {
          close(run);
          bays.add(bay);
        } else {
          run.add(bay);
        }
      }
    }
    close(run);
  }

  /** Ends a run of sheathed bays. */
  private void close(List<WallSegment> run) {
    double length = run.stream().mapToDouble(bay -> bay.plan().length()).sum();
    for (WallSegment bay : run) {
      if (length + NEAR < Math.max(NARROWEST_WALL, NARROWEST_SHARE * (top - bottom))) {
        narrow.addAll(bay.elements());
        bays.add(
            new WallSegment(
                bay.plan(),
                0,
                bay.smallWalls() + bay.sheathing(),
                bay.braces(),
                bay.braces().isEmpty() ? List.of() : bay.elements()));
      } else {
        bays.add(bay);
      }
    }
    run.clear();
  }

  private WallSegment bay(Segment plan, List<RatedPanel> layers) {
    Vec3 middle = plan.at(plan.length() / 2);
    double sill =
        Math.max(
            bottom,
            timbersOver(middle, plan).filter(z -> z < bottom + LEEWAY).min().orElse(bottom));
    double low = bottom + LOWEST_BEAM * (top - bottom);
    double beam = Math.min(top, timbersOver(middle, plan).filter(z -> z > low).max().orElse(top));
    List<RatedPanel> walls = layers.stream().filter(panel -> !panel.isBrace()).toList();
    double sheathing = weakestCourse(walls, sill, beam);
    if (weakestCourse(walls, sill, low) - sheathing > QUASI_BEARING) {
      walls.stream()
          .filter(wall -> wall.foot().z() < low && wall.head().z() < beam - NEAR)
          .forEach(wall -> partial.add(wall.id()));
    }
    double covered =
        walls.stream()
            .mapToDouble(
                wall ->
                    wall.counted()
                        * Math.max(
                            0, Math.min(beam, wall.head().z()) - Math.max(sill, wall.foot().z())))
            .sum();
    List<String> ids =
        new ArrayList<>(sheathing > 0 ? walls.stream().map(RatedPanel::id).toList() : List.of());
    List<WallSegment.Diagonal> braces = new ArrayList<>();
    for (RatedPanel brace : layers.stream().filter(RatedPanel::isBrace).toList()) {
      if (!spans(brace, sill, beam)) {
        partial.add(brace.id());
      } else if (brace.plan().length() + NEAR < NARROWEST_BRACE) {
        narrow.add(brace.id());
      } else if (braces.stream()
          .noneMatch(
              twin ->
                  MeasuredStorey.isSame(twin.foot(), brace.foot())
                      && MeasuredStorey.isSame(
                          twin.top(), brace.head()))) { // a bay has room for one each way
        braces.add(diagonal(brace));
        ids.add(brace.id());
      }
    }
    return new WallSegment(
        plan, sheathing, Math.max(0, covered / (beam - sill) - sheathing), braces, ids);
  }

  private boolean spans(RatedPanel brace, double sill, double beam) {
    return brace.foot().z() < sill + NEAR
        && brace.foot().z() > bottom - LEEWAY
        && brace.head().z() > beam - NEAR
        && brace.head().z() < top + LEEWAY;
  }

  private WallSegment.Diagonal diagonal(RatedPanel brace) {
    double height = top - bottom;
    return new WallSegment.Diagonal(
        brace.plan().start(),
        brace.plan().end(),
        brace.rated(),
        brace.counted(),
        height > NValue.TALL + NEAR ? Math.min(1, 3.5 * brace.plan().length() / height) : 1);
  }

  /** The least sum of multipliers at any height, so zero where there is an opening. */
  private static double weakestCourse(List<RatedPanel> walls, double sill, double beam) {
    return DoubleStream.concat(
            DoubleStream.of(sill), walls.stream().mapToDouble(wall -> wall.head().z()))
        .map(z -> z + NEAR)
        .filter(z -> z > sill && z < beam)
        .map(
            z ->
                walls.stream()
                    .filter(wall -> wall.foot().z() < z && wall.head().z() > z)
                    .mapToDouble(RatedPanel::counted)
                    .sum())
        .min()
        .orElse(0);
  }

  private DoubleStream timbersOver(Vec3 middle, Segment plan) {
    return timbers.stream()
        .filter(timber -> MeasuredStorey.runsOver(timber, middle, plan))
        .mapToDouble(timber -> timber.start().z());
  }
}
