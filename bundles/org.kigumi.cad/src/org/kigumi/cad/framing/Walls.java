package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.mapping.Rule;
import org.kigumi.cad.mapping.Usual;
import org.kigumi.cad.survey.Interval;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.cad.survey.Places;
import org.kigumi.cad.survey.Source;
import org.kigumi.model.Curve;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * Fills the bays between a wall's columns. A bay with an opening gets lintels, and small walls
 * above and below (Nakagawa 2019, sections 6.4.2 and 6.4.4).
 */
final class Walls {
  private static final Messages TEXT = Messages.of(Walls.class);

  private static final double NARROWEST = 0.1;
  private static final double LOWEST = 0.25;

  /** A wall lower than this is a small wall. */
  private static final double FULL = 2;

  private static final double LINTEL = 0.045;

  private final Yard yard;
  private final Levels levels;
  private final Holes holes;
  private final Map<Piece.Panel, List<String>> curves = new IdentityHashMap<>();
  private final Map<List<Long>, Opening> openings = new HashMap<>();

  Walls(Yard yard, Levels levels, Holes holes) {
    this.yard = yard;
    this.levels = levels;
    this.holes = holes;
  }

  void fill(Run run) {
    Source source = run.panel.source();
    if (yard.answers.level() < Answers.WITH_WALLS) {
      yard.ledger.leaveOut(source, TEXT.get("byLevel"));
      return;
    }
    List<Piece.Hole> within = holes.in(run);
    List<Interval> bays = baysOf(run);
    bays.forEach(bay -> fillBay(run, bay, within));
    double bare =
        run.extent().without(bays, Ends.GAP + run.reach()).stream()
            .mapToDouble(Interval::length)
            .sum();
    if (bare > 0 || bays.isEmpty()) {
      yard.ledger.leaveOut(
          source,
          bays.isEmpty()
              ? TEXT.get("wall.unframed")
              : TEXT.get("wall.partly", Math.rint(bare * 1000)));
    }
    if (run.panel.peak() > run.panel.heights().high() + Levels.REACH) {
      yard.ledger.leaveOut(source, TEXT.get("wall.gable"));
    }
    double shift = Approach.offset(run.plan, run.panel.plan().at(run.panel.plan().length() / 2));
    if (shift > Positions.TOLERANCE && !bays.isEmpty()) {
      yard.ledger.note(source, Ledger.Topic.MOVED, TEXT.get("wall.moved", Math.rint(shift * 1000)));
    }
  }

  /** Those that it reaches from face to face. */
  private List<Interval> baysOf(Run run) {
    List<Interval> bays = new ArrayList<>();
    Optional<Stick> last = Optional.empty();
    for (Stick column : run.columns(yard.sticks)) {
      if (run.extent().distance(run.along(column)) > column.girth() + run.reach()) {
        continue;
      }
      if (last.isPresent()) {
        Interval bay = new Interval(run.along(last.get()), run.along(column));
        Interval heights = run.framedHeights(yard.sticks, levels, bay);
        if (bay.length() >= NARROWEST
            && bay.overlap(run.extent()) > bay.length() / 2
            && heights.length() >= LOWEST
            && isOnFrame(run, bay, heights)) {
          bays.add(bay);
        }
      }
      last = Optional.of(column);
    }
    return bays;
  }

  private boolean isOnFrame(Run run, Interval bay, Interval heights) {
    return Stream.of(bay.low(), bay.high())
        .allMatch(
            along ->
                yard.sticks.holds(run.at(along, heights.low()))
                    && yard.sticks.holds(run.at(along, heights.high())));
  }

  private void fillBay(Run run, Interval bay, List<Piece.Hole> within) {
    Interval heights = run.framedHeights(yard.sticks, levels, bay);
    List<Piece.Hole> open = within.stream().filter(hole -> opens(run, hole, bay)).toList();
    if (yard.answers.level() < Answers.WITH_OPENINGS
        && (!open.isEmpty() || heights.length() < FULL)) {
      Stream.concat(open.stream().map(Piece::source), Stream.of(run.panel.source()))
          .forEach(source -> yard.ledger.leaveOut(source, TEXT.get("wall.small")));
      return;
    }
    double stretch =
        Math.max(
            Math.abs(heights.low() - run.heights.low()),
            Math.abs(heights.high() - run.heights.high()));
    if (stretch > Positions.TOLERANCE) {
      yard.ledger.note(
          run.panel.source(),
          Ledger.Topic.MOVED,
          TEXT.get(
              "wall.stretched",
              Math.rint(1000 * (heights.low() - run.heights.low())),
              Math.rint(1000 * (heights.high() - run.heights.high()))));
    }
    List<Interval> gaps =
        open.stream()
            .map(
                hole ->
                    new Interval(
                        edge(run, bay, hole.heights().low(), -1),
                        edge(run, bay, hole.heights().high(), 1)))
            .toList();
    List<Interval> solids =
        heights.without(gaps, LOWEST).stream().filter(solid -> isOnFrame(run, bay, solid)).toList();
    for (Interval solid : solids) {
      DoubleStream.of(solid.low(), solid.high())
          .filter(z -> z != heights.low() && z != heights.high())
          .forEach(z -> addLintel(run, bay, z, open.getFirst().source()));
      addLayers(run, run.at(bay.low(), solid.low()), run.at(bay.high(), solid.high()));
    }
    for (Interval gap : open.isEmpty() ? List.<Interval>of() : heights.without(solids, NARROWEST)) {
      Opening opening = openingAt(run.at(bay.low(), gap.low()), run.at(bay.high(), gap.high()));
      Stream.concat(open.stream().map(Piece::source), Stream.of(run.panel.source()))
          .forEach(source -> yard.ledger.place(source, String.valueOf(opening.getId())));
    }
    if (!open.isEmpty()
        && !bay.without(
                open.stream()
                    .map(hole -> Approach.shadow(run.plan, hole.diagonal().inPlan()))
                    .toList(),
                Levels.REACH)
            .isEmpty()) {
      open.forEach(
          hole ->
              yard.ledger.note(hole.source(), Ledger.Topic.ASSUMED, TEXT.get("opening.widened")));
    }
  }

  private static boolean opens(Run run, Piece.Hole hole, Interval bay) {
    Interval stretch = Approach.shadow(run.plan, hole.diagonal().inPlan());
    return bay.overlap(stretch) > Math.min(NARROWEST, stretch.length() / 3);
  }

  /**
   * The centre of the lintel, sill or beam at an edge of an opening, which is above it if the sense
   * is 1.
   */
  private double edge(Run run, Interval bay, double z, int sense) {
    return run.railAt(yard.sticks, bay, z, Run.AGAINST)
        .orElseGet(() -> run.nodeNear(yard.sticks, Numbers.rounded(z + sense * LINTEL / 2, 2)));
  }

  private void addLintel(Run run, Interval bay, double z, Source opening) {
    if (run.rails(yard.sticks, bay)
        .noneMatch(rail -> Math.abs(rail.z() - z) <= Positions.TOLERANCE)) {
      yard.sticks.add(
          Stick.assumed(
              opening,
              Role.LINTEL,
              new Segment(run.at(bay.low(), z), run.at(bay.high(), z)),
              LINTEL));
    }
  }

  private void addLayers(Run run, Vec3 start, Vec3 end) {
    Source source = run.panel.source();
    Optional<Wall> given = yard.givenAs(source, Wall.class);
    if (given.isPresent()) {
      yard.place(Places.between(given.get(), start, end), "W", source);
      return;
    }
    List<String> layers =
        curves.computeIfAbsent(
            run.panel,
            panel ->
                yard.curvesOf(source, Rule.Kind.WALL, panel.layers(), panel.names(), Usual.WALL));
    if (layers.isEmpty()) {
      yard.ledger.leaveOut(source, TEXT.get("byRule"));
    }
    for (String curve : layers) {
      Wall wall =
          yard.place(Places.between(KigumiFactory.eINSTANCE.createWall(), start, end), "W", source);
      yard.stock.refer(wall, Literals.WALL__CURVE, curve);
      yard.stock
          .find(Curve.class, curve)
          .ifPresent(
              found -> new StatedMultiplier(yard, run.panel).apply(wall, found, layers.size()));
    }
  }

  /** One for all the layers of a bay. */
  private Opening openingAt(Vec3 start, Vec3 end) {
    return openings.computeIfAbsent(
        Arrays.stream(start.plus(end).toArray())
            .mapToObj(value -> Math.round(value * 100))
            .toList(),
        key -> yard.add(Places.between(KigumiFactory.eINSTANCE.createOpening(), start, end), "O"));
  }
}
