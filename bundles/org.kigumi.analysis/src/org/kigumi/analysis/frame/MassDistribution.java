package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Floor;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.PointWeight;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.load.RoofLoads;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Structure;

/**
 * Shares each level's weight out over the frame. A place belongs to the nearest level. The level's
 * own weight goes to its places within half a metre of it, by their tributary length of beams; what
 * elements weigh goes where they put it. Both include the timber, which is moved to the places
 * around it.
 */
public final class MassDistribution {
  private static final Messages TEXT = Messages.of(MassDistribution.class);
  private static final double TIMBER_DENSITY = 500;
  private static final double LEVEL_REACH = 0.5;

  /** With eaves of 0.5 m and a pitch of 4 in 10, as in the example of HOWTEC's workbook. */
  private static final double ROOF_PER_PLAN = 1.33;

  private final TimberFrame frame;
  private final double[] mass;
  private final double[] beamLength;
  private final double[] beamBearing;

  /** The part of the mass that lies on beams, and not on the place itself. */
  private final double[] spread;

  private final int[] levelOf;
  private final List<LevelWeight> weights = new ArrayList<>();

  public MassDistribution(TimberFrame frame, PlacedWeights placed, ProblemCollector problems) {
    this.frame = frame;
    mass = new double[frame.placeCount()];
    beamLength = new double[frame.placeCount()];
    beamBearing = new double[frame.placeCount()];
    spread = new double[frame.placeCount()];
    levelOf = IntStream.range(0, frame.placeCount()).map(this::nearestLevel).toArray();
    frame.lengths().forEach(this::addTimber);
    for (int level = 0; level < frame.levels().size(); level++) {
      addRest(level, placed, problems);
    }
  }

  public List<LevelWeight> weights() {
    return List.copyOf(weights);
  }

  double mass(int place) {
    return mass[place];
  }

  private int nearestLevel(int place) {
    return IntStream.range(0, frame.levels().size())
        .boxed()
        .min(Comparator.comparingDouble(level -> gap(place, level)))
        .orElse(0);
  }

  /** Rounded, so that a place half way between levels goes to the lower whatever their height. */
  private double gap(int place, int level) {
    return Math.rint(1e6 * Math.abs(frame.point(place).z() - frame.levels().get(level).getZ()))
        / 1e6;
  }

  /** The timber of a piece from a place to its middle. */
  double timberMass(Member member, int place, int toward) {
    return TIMBER_DENSITY * member.getWidth() * member.getDepth() * half(place, toward);
  }

  /**
   * What lies on that half of the piece, of the loads that are spread. The beams at a place share
   * them by their length and section modulus, since a load finds the beam that can carry it.
   */
  double loadMass(Member member, int place, int toward) {
    return Positions.isUpright(member)
        ? 0
        : spread[place] * bearing(member, place, toward) / beamBearing[place];
  }

  private double bearing(Member member, int place, int toward) {
    return half(place, toward) * member.getWidth() * member.getDepth() * member.getDepth();
  }

  private double half(int place, int toward) {
    return frame.point(toward).minus(frame.point(place)).length() / 2;
  }

  private void addTimber(TimberLength timber, int[] stations) {
    for (int i = 1; i < stations.length; i++) {
      addTimber(timber.section(), stations[i - 1], stations[i]);
      addTimber(timber.section(), stations[i], stations[i - 1]);
    }
  }

  private void addTimber(Member member, int place, int toward) {
    mass[place] += timberMass(member, place, toward);
    if (!Positions.isUpright(member)) {
      beamLength[place] += half(place, toward);
      beamBearing[place] += bearing(member, place, toward);
    }
  }

  private void addRest(int index, PlacedWeights placed, ProblemCollector problems) {
    Level level = frame.levels().get(index);
    int[] places =
        IntStream.range(0, mass.length)
            .filter(place -> levelOf[place] == index && !frame.membersAt(place).isEmpty())
            .toArray();
    double timber =
        Arrays.stream(places).mapToDouble(place -> mass[place]).sum() * Structure.STANDARD_GRAVITY;
    double panels = solarPanelsOn(level, places);
    double total = level.getWeight() + panels + Arrays.stream(places).mapToDouble(placed::at).sum();
    boolean unweighed =
        frame.house().getElements().stream()
            .anyMatch(
                element ->
                    (element instanceof Region || element instanceof PointWeight)
                        && problems.hasError(element));
    if (total == panels && !unweighed && !problems.hasError(level)) {
      problems.error(level, FixableFault.WEIGHTLESS, TEXT.get("level.weightless"));
    } else if (total < timber && !unweighed && !problems.hasError(level)) {
      problems.error(
          level,
          FixableFault.WEIGHTLESS,
          TEXT.get("level.light", total / 1000, Math.ceil(timber / 10) / 100));
    }
    double massPerWeight = (1 - timber / total) / Structure.STANDARD_GRAVITY;
    for (int place : places) {
      mass[place] += massPerWeight * placed.at(place);
      spread[place] = massPerWeight * placed.spreadAt(place);
    }
    spreadOwnWeight(index, places, massPerWeight * (level.getWeight() + panels), placed);
    Map<Weights.Cause, Double> byCause = new EnumMap<>(Weights.Cause.class);
    for (Weights.Cause cause : Weights.Cause.values()) {
      byCause.put(
          cause,
          Arrays.stream(places).mapToDouble(place -> placed.at(place, cause)).sum()
              + (cause == Weights.Cause.GIVEN ? level.getWeight() : 0)
              + (cause == Weights.Cause.DEAD ? panels : 0));
    }
    weights.add(new LevelWeight(String.valueOf(level.getId()), byCause, timber, total));
  }

  /** Where the roof is not drawn, they lie on the top storey, over the rectangle round it. */
  private double solarPanelsOn(Level level, int[] places) {
    double load = RoofLoads.solarPanels(frame.house());
    if (load == 0
        || places.length == 0
        || level != frame.floors().getLast()
        || frame.house().getElements().stream()
            .filter(element -> element instanceof Roof && Geometry.isPlaced(element))
            .flatMap(roof -> Polygon.of((Region) roof).corners().stream())
            .anyMatch(corner -> corner.z() > level.getZ() - LEVEL_REACH)) {
      return 0;
    }
    DoubleSummaryStatistics x =
        Arrays.stream(places).mapToDouble(place -> frame.point(place).x()).summaryStatistics();
    DoubleSummaryStatistics y =
        Arrays.stream(places).mapToDouble(place -> frame.point(place).y()).summaryStatistics();
    return load * ROOF_PER_PLAN * (x.getMax() - x.getMin()) * (y.getMax() - y.getMin());
  }

  private void spreadOwnWeight(int level, int[] places, double levelMass, PlacedWeights placed) {
    int[] near = Arrays.stream(places).filter(place -> gap(place, level) <= LEVEL_REACH).toArray();
    int[] able =
        Arrays.stream(near)
            .filter(place -> placed.canBear(place) && !isCovered(place, level))
            .toArray();
    int[] bearers = able.length > 0 ? able : near;
    double length = Arrays.stream(bearers).mapToDouble(place -> beamLength[place]).sum();
    for (int place : bearers) {
      // A level of bare column feet has no beams to go by.
      double share = length > 0 ? beamLength[place] / length : 1.0 / bearers.length;
      mass[place] += levelMass * share;
      spread[place] += levelMass * share;
    }
  }

  /** As a door head is. The level's weight then lies on that beam or floor. */
  private boolean isCovered(int place, int level) {
    Vec3 point = frame.point(place);
    Vec3 above = new Vec3(point.x(), point.y(), frame.levels().get(level).getZ());
    return point.z() < above.z() - Positions.TOLERANCE
        && (frame.lengths().keySet().stream()
                .anyMatch(timber -> isLevel(timber.line()) && timber.line().holds(above))
            || frame.house().getElements().stream()
                .anyMatch(
                    element ->
                        element instanceof Floor floor
                            && Geometry.isPlaced(floor)
                            && covers(SpanAxis.of(floor), above)));
  }

  private static boolean isLevel(Segment line) {
    return Math.abs(line.extent().z()) <= Positions.TOLERANCE;
  }

  /** Of a level rectangle, by its diagonal. */
  private static boolean covers(Segment diagonal, Vec3 point) {
    Vec3 from = point.minus(diagonal.start());
    Vec3 to = point.minus(diagonal.end());
    return Math.abs(from.z()) <= Positions.TOLERANCE
        && from.x() * to.x() <= 0
        && from.y() * to.y() <= 0;
  }
}
