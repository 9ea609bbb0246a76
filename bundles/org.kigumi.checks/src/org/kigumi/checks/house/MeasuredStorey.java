package org.kigumi.checks.house;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.geometry.Segment;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;

/** One storey, as the law measures it. Lengths are in m and weights in N. */
public final class MeasuredStorey {
  private final Level level;
  private final double top;
  private final List<RestNode> carried;
  private final double weight;
  private final double snow;
  private final FloorAreas areas;
  private final PlanOutline footprint;
  private final PlanOutline outline;
  private final PlanOutline walled;
  private final List<RatedPanel> panels;
  private final List<Segment> timbers;
  private final BaySurvey survey;
  private final List<StoreyColumn> columns;

  MeasuredStorey(HouseStructure built, ElementTypes types, Level level, double top) {
    this.level = level;
    this.top = top;
    double bottom = level.getZ();
    House house = built.house();
    panels =
        RatedPanel.of(house, types).stream()
            .filter(
                panel ->
                    panel.head().z() > bottom + FloorAreas.REACH
                        && panel.foot().z() < top - FloorAreas.REACH)
            .toList();
    timbers =
        house.getElements().stream()
            .filter(Member.class::isInstance)
            .map(member -> SpanAxis.of((Span) member))
            .filter(
                member ->
                    Math.abs(member.extent().z()) <= Positions.TOLERANCE
                        && member.start().z() > bottom - FloorAreas.REACH
                        && member.start().z() < top + FloorAreas.REACH)
            .toList();
    survey = new BaySurvey(bottom, top, panels, timbers);
    columns = StoreyColumn.of(built, bottom, top);
    List<Vec3> wallEnds =
        panels.stream().flatMap(panel -> Stream.of(panel.foot(), panel.head())).toList();
    walled = PlanOutline.around(wallEnds);
    PlanOutline enclosure =
        PlanOutline.around(
            Stream.concat(wallEnds.stream(), columns.stream().map(StoreyColumn::at)).toList());
    areas = new FloorAreas(house, bottom, top, enclosure);
    footprint = areas.floors().stream().reduce(PlanOutline.NONE, PlanOutline::with);
    outline = footprint.within(enclosure);
    double cut = lowestCarried(house);
    carried = built.structure().nodes().stream().filter(node -> node.position().z() > cut).toList();
    weight = Structure.STANDARD_GRAVITY * carried.stream().mapToDouble(RestNode::mass).sum();
    List<Level> levels = built.mesh().frame().levels();
    snow =
        IntStream.range(0, levels.size())
            .filter(i -> levels.get(i).getZ() > cut)
            .mapToDouble(
                i -> built.weights().get(i).byCause().getOrDefault(Weights.Cause.SNOW, 0.0))
            .sum();
  }

  /**
   * Its mid-height, or under a skip floor that is lower: that shakes the storey as the floor above
   * does.
   */
  private double lowestCarried(House house) {
    return DoubleStream.concat(house.getLevels().stream().mapToDouble(Level::getZ), areas.heights())
        .filter(z -> z > level.getZ() + FloorAreas.GALLERY)
        .map(z -> z - FloorAreas.REACH)
        .reduce((level.getZ() + top) / 2 + 1e-9, Math::min);
  }

  /** In plan. */
  public static boolean isSame(Vec3 one, Vec3 other) {
    return Segment.flat(one.minus(other)).length() <= 2 * Positions.TOLERANCE;
  }

  /** Whether, in plan, a timber lies along a line and over a point of it. */
  static boolean runsOver(Segment timber, Vec3 point, Segment line) {
    Segment plan = timber.inPlan();
    return plan.holds(point) && plan.isInLineWith(line);
  }

  /** The id of the level that it stands on. */
  public String name() {
    return String.valueOf(level.getId());
  }

  public Level level() {
    return level;
  }

  public double top() {
    return top;
  }

  public double height() {
    return top - level.getZ();
  }

  public List<RestNode> carried() {
    return carried;
  }

  public double weight() {
    return weight;
  }

  public double weightWithoutSnow() {
    return weight() - snow;
  }

  public Vec3 centreOfMass() {
    return carried.stream()
        .map(node -> node.position().times(node.mass()))
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(Structure.STANDARD_GRAVITY / weight());
  }

  /** With stiffness as length × multiplier. */
  public Optional<StoreyTorsion> torsion(WallSegment.Rules rules) {
    return StoreyTorsion.of(
        bays().stream().map(bay -> bay.quantity(rules)).toList(), centreOfMass());
  }

  /** A gallery adds to the floor under it. */
  public double area() {
    return areas.floors().stream().mapToDouble(PlanOutline::area).sum();
  }

  public double areaBetween(PlanDirection way, double from, double to) {
    return areas.floors().stream().mapToDouble(floor -> floor.between(way, from, to).area()).sum();
  }

  /** All its floor areas. */
  public PlanOutline footprint() {
    return footprint;
  }

  /**
   * Whether a point is at an outer corner (出隅) of its floor, or of its walls: a deck does not make
   * a corner an inner one.
   */
  public boolean isCorner(Vec3 point) {
    return outline.isCorner(point) || walled.isCorner(point);
  }

  /** Its floor areas within its walls and columns, so without balconies. */
  public PlanOutline outline() {
    return outline;
  }

  public List<WallSegment> bays() {
    return survey.bays();
  }

  public List<StoreyColumn> columns() {
    return columns;
  }

  /** Σ length × multiplier, in m. */
  public double quantity(PlanDirection way, WallSegment.Rules rules) {
    return squareness() * sum(way, rules);
  }

  /**
   * The walls' quantity in their weakest direction, over the lesser of those along X and Y. Only
   * oblique walls bring it under 1.
   */
  public double squareness() {
    double x = sum(PlanDirection.X, WallSegment.Rules.FROM_2025);
    double y = sum(PlanDirection.Y, WallSegment.Rules.FROM_2025);
    double cross =
        bays().stream()
            .mapToDouble(
                bay ->
                    bay.multiplier(WallSegment.Rules.FROM_2025)
                        * bay.plan().extent().x()
                        * bay.plan().extent().y()
                        / bay.plan().length())
            .sum();
    return Math.abs(cross) < 1e-6
        ? 1
        : Math.clamp(((x + y) / 2 - Math.hypot((x - y) / 2, cross)) / Math.min(x, y), 0, 1);
  }

  private double sum(PlanDirection way, WallSegment.Rules rules) {
    return bays().stream().mapToDouble(bay -> way.share(bay.quantity(rules))).sum();
  }

  /** The ids of what bears one way, or of the columns if nothing does. */
  public List<String> bearing(PlanDirection way, Predicate<Vec3> where) {
    List<String> walls =
        bays().stream()
            .filter(
                bay ->
                    way.share(bay.quantity(WallSegment.Rules.UNCAPPED)) > 1e-9
                        && where.test(bay.middle()))
            .flatMap(bay -> bay.elements().stream())
            .distinct()
            .toList();
    return walls.isEmpty()
        ? columns.stream()
            .filter(column -> where.test(column.at()))
            .flatMap(column -> column.elements().stream())
            .toList()
        : walls;
  }

  public List<String> bearing(PlanDirection way) {
    return bearing(way, point -> true);
  }

  /** Whether a beam at its top runs along a stretch of the plan. */
  public boolean hasBeamOver(Segment plan) {
    return timbers.stream()
        .anyMatch(
            timber ->
                timber.start().z() > level.getZ() + BaySurvey.LOWEST_BEAM * height()
                    && runsOver(timber, plan.at(plan.length() / 2), plan));
  }

  /**
   * Whether a bay's sheathing is all walls, which are nailed to the sill. A plug-in's device need
   * not be.
   */
  public boolean isNailed(WallSegment bay) {
    return panels.stream()
        .filter(panel -> bay.elements().contains(panel.id()))
        .allMatch(panel -> panel.element() instanceof Wall || panel.isBrace());
  }

  FloorAreas areas() {
    return areas;
  }

  List<RatedPanel> panels() {
    return panels;
  }

  BaySurvey survey() {
    return survey;
  }
}
