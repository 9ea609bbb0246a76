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
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Curve;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Fills the bays between a wall's columns. A bay with an opening gets lintels, and small walls
 * above and below (Nakagawa 2019, sections 6.4.2 and 6.4.4).
 */
final class WallLayout {
  private static final Messages TEXT = Messages.of(WallLayout.class);

  private static final double NARROWEST = 0.1;
  private static final double LOWEST = 0.25;

  /** A wall lower than this is a small wall. */
  private static final double FULL = 2;

  private static final double LINTEL = 0.045;

  private final ImportContext context;
  private final LevelDetection levels;
  private final OpeningLayout holes;
  private final Map<CadSolid.Panel, List<String>> curves = new IdentityHashMap<>();
  private final Map<List<Long>, Opening> openings = new HashMap<>();

  WallLayout(ImportContext context, LevelDetection levels, OpeningLayout holes) {
    this.context = context;
    this.levels = levels;
    this.holes = holes;
  }

  void fill(DraftWall run) {
    CadElement source = run.panel.source();
    if (context.answers.level() < ImportOptions.WITH_WALLS) {
      context.importLog.leaveOut(source, TEXT.get("byLevel"));
      return;
    }
    List<CadSolid.Hole> within = holes.in(run);
    List<Interval> bays = baysOf(run);
    bays.forEach(bay -> fillBay(run, bay, within));
    double bare =
        run.extent().without(bays, EndExtension.GAP + run.reach()).stream()
            .mapToDouble(Interval::length)
            .sum();
    if (bare > 0 || bays.isEmpty()) {
      context.importLog.leaveOut(
          source,
          bays.isEmpty()
              ? TEXT.get("wall.unframed")
              : TEXT.get("wall.partly", Math.rint(bare * 1000)));
    }
    if (run.panel.peak() > run.panel.heights().high() + LevelDetection.REACH) {
      context.importLog.leaveOut(source, TEXT.get("wall.gable"));
    }
    double shift =
        ClosestApproach.offset(run.plan, run.panel.plan().at(run.panel.plan().length() / 2));
    if (shift > Positions.TOLERANCE && !bays.isEmpty()) {
      context.importLog.note(
          source, ImportLog.Topic.MOVED, TEXT.get("wall.moved", Math.rint(shift * 1000)));
    }
  }

  /** Those that it reaches from face to face. */
  private List<Interval> baysOf(DraftWall run) {
    List<Interval> bays = new ArrayList<>();
    Optional<DraftMember> last = Optional.empty();
    for (DraftMember column : run.columns(context.drafts)) {
      if (run.extent().distance(run.along(column)) > column.girth() + run.reach()) {
        continue;
      }
      if (last.isPresent()) {
        Interval bay = new Interval(run.along(last.get()), run.along(column));
        Interval heights = run.framedHeights(context.drafts, levels, bay);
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

  private boolean isOnFrame(DraftWall run, Interval bay, Interval heights) {
    return Stream.of(bay.low(), bay.high())
        .allMatch(
            along ->
                context.drafts.holds(run.at(along, heights.low()))
                    && context.drafts.holds(run.at(along, heights.high())));
  }

  private void fillBay(DraftWall run, Interval bay, List<CadSolid.Hole> within) {
    Interval heights = run.framedHeights(context.drafts, levels, bay);
    List<CadSolid.Hole> open = within.stream().filter(hole -> opens(run, hole, bay)).toList();
    if (context.answers.level() < ImportOptions.WITH_OPENINGS
        && (!open.isEmpty() || heights.length() < FULL)) {
      Stream.concat(open.stream().map(CadSolid::source), Stream.of(run.panel.source()))
          .forEach(source -> context.importLog.leaveOut(source, TEXT.get("wall.small")));
      return;
    }
    double stretch =
        Math.max(
            Math.abs(heights.low() - run.heights.low()),
            Math.abs(heights.high() - run.heights.high()));
    if (stretch > Positions.TOLERANCE) {
      context.importLog.note(
          run.panel.source(),
          ImportLog.Topic.MOVED,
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
      Stream.concat(open.stream().map(CadSolid::source), Stream.of(run.panel.source()))
          .forEach(source -> context.importLog.place(source, String.valueOf(opening.getId())));
    }
    if (!open.isEmpty()
        && !bay.without(
                open.stream()
                    .map(hole -> ClosestApproach.shadow(run.plan, hole.diagonal().inPlan()))
                    .toList(),
                LevelDetection.REACH)
            .isEmpty()) {
      open.forEach(
          hole ->
              context.importLog.note(
                  hole.source(), ImportLog.Topic.ASSUMED, TEXT.get("opening.widened")));
    }
  }

  private static boolean opens(DraftWall run, CadSolid.Hole hole, Interval bay) {
    Interval stretch = ClosestApproach.shadow(run.plan, hole.diagonal().inPlan());
    return bay.overlap(stretch) > Math.min(NARROWEST, stretch.length() / 3);
  }

  /**
   * The centre of the lintel, sill or beam at an edge of an opening, which is above it if the sense
   * is 1.
   */
  private double edge(DraftWall run, Interval bay, double z, int sense) {
    return run.railAt(context.drafts, bay, z, DraftWall.AGAINST)
        .orElseGet(() -> run.nodeNear(context.drafts, Numbers.rounded(z + sense * LINTEL / 2, 2)));
  }

  private void addLintel(DraftWall run, Interval bay, double z, CadElement opening) {
    if (run.rails(context.drafts, bay)
        .noneMatch(rail -> Math.abs(rail.z() - z) <= Positions.TOLERANCE)) {
      context.drafts.add(
          DraftMember.assumed(
              opening,
              Role.LINTEL,
              new Segment(run.at(bay.low(), z), run.at(bay.high(), z)),
              LINTEL));
    }
  }

  private void addLayers(DraftWall run, Vec3 start, Vec3 end) {
    CadElement source = run.panel.source();
    Optional<Wall> given = context.givenAs(source, Wall.class);
    if (given.isPresent()) {
      context.place(UnanchoredPoints.between(given.get(), start, end), "W", source);
      return;
    }
    List<String> layers =
        curves.computeIfAbsent(
            run.panel,
            panel ->
                context.curvesOf(
                    source,
                    MappingRule.Kind.WALL,
                    panel.layers(),
                    panel.names(),
                    DefaultSpecification.WALL));
    if (layers.isEmpty()) {
      context.importLog.leaveOut(source, TEXT.get("byRule"));
    }
    for (String curve : layers) {
      Wall wall =
          context.place(
              UnanchoredPoints.between(KigumiFactory.eINSTANCE.createWall(), start, end),
              "W",
              source);
      context.resolver.refer(wall, Literals.WALL__CURVE, curve);
      context
          .resolver
          .find(Curve.class, curve)
          .ifPresent(
              found -> new StatedMultiplier(context, run.panel).apply(wall, found, layers.size()));
    }
  }

  /** One for all the layers of a bay. */
  private Opening openingAt(Vec3 start, Vec3 end) {
    return openings.computeIfAbsent(
        Arrays.stream(start.plus(end).toArray())
            .mapToObj(value -> Math.round(value * 100))
            .toList(),
        key ->
            context.add(
                UnanchoredPoints.between(KigumiFactory.eINSTANCE.createOpening(), start, end),
                "O"));
  }
}
