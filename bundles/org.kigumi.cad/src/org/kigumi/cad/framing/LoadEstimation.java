package org.kigumi.cad.framing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.AreaUse;
import org.kigumi.model.Finish;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * The house's weights: as the user gives them, or estimated from its floors, roofs and walls. No
 * CAD file that is read has them.
 */
record LoadEstimation(ImportContext context, LevelDetection levels) {
  private static final Messages TEXT = Messages.of(LoadEstimation.class);

  /** Of a roof that the file lacks. */
  private static final double EAVES = 0.6;

  /** Its sloping area over that in plan, at a pitch of 4 in 10. */
  private static final double SLOPE = 1.08;

  /** That for which the catalogue gives the weight of inner walls. */
  private static final double USUAL_HEIGHT = 2.8;

  /** In m². */
  private static final double SMALLEST = 0.5;

  /** In place of every weight that the house had. */
  void applyGiven() throws InputException {
    List<Double> weights = context.answers.weights();
    if (weights.isEmpty()) {
      return;
    }
    List<Level> all = levels.all();
    if (weights.size() != all.size()) {
      throw TEXT.refusal(
          "weights.count",
          weights.size(),
          all.size(),
          all.stream().map(Level::getId).collect(Collectors.joining(", ")));
    }
    IntStream.range(0, all.size()).forEach(i -> all.get(i).setWeight(weights.get(i)));
    if (context.own) {
      context.importLog.note(ImportLog.Topic.ASSUMED, TEXT.get("weights.added"));
    }
  }

  /**
   * A wall that Kigumi wrote may have been left out, whole or in part, and the house must be no
   * lighter for that.
   */
  void keepThoseOfLostWalls() {
    Map<String, Double> areas =
        context.house.getElements().stream()
            .filter(Wall.class::isInstance)
            .collect(Collectors.toMap(Item::getId, wall -> areaOf((Wall) wall)));
    context.given.forEach(
        (source, element) -> {
          if (element instanceof Wall wall && wall.getFinish() != null && Geometry.isPlaced(wall)) {
            double lost =
                areaOf(wall)
                    - context.importLog.open(source).elements().stream()
                        .mapToDouble(id -> areas.getOrDefault(id, 0.0))
                        .sum();
            if (lost > 0.01 * areaOf(wall)) {
              Stream.of(wall.getStart(), wall.getEnd())
                  .flatMap(
                      corner -> levels.near(Positions.z(corner), Double.POSITIVE_INFINITY).stream())
                  .forEach(
                      level ->
                          level.setWeight(
                              Numbers.rounded(
                                  level.getWeight() + lost * wall.getFinish().getDeadLoad() / 2,
                                  0)));
              context.importLog.note(source, ImportLog.Topic.MOVED, TEXT.get("wall.weight"));
            }
          }
        });
  }

  private static double areaOf(Wall wall) {
    return SpanAxis.of(wall).inPlan().length() * Math.abs(Geometry.extent(wall).z());
  }

  /** Floor areas are added in any case, since the design checks need them. */
  void estimate(FloorLayout floors, RoofLayout roofs) throws InputException {
    boolean weighed = context.answers.weights().isEmpty();
    List<Level> all = levels.floors();
    for (int i = 0; i < all.size(); i++) {
      Level level = all.get(i);
      PlaneRegion storey = floors.storeyOn(level);
      if (i > 0 && storey.size() > 0) { // with any balcony
        storey =
            PlaneRegion.union(
                List.of(
                    storey,
                    floors
                        .slabsAt(level)
                        .within(floors.outline(level))
                        .minus(storey)
                        .grown(-EndExtension.GAP)
                        .grown(EndExtension.GAP)));
      }
      for (List<Vec3> outline : outlines(storey, level)) {
        FloorArea area =
            context.add(
                UnanchoredPoints.around(KigumiFactory.eINSTANCE.createFloorArea(), outline), "FA");
        area.setUse(AreaUse.FLOOR);
        if (weighed) {
          context.resolver.refer(
              area,
              Literals.FLOOR_AREA__FINISH,
              context.choices.usual(DefaultSpecification.FLOOR_LOAD));
        }
      }
      if (weighed && i > 0) {
        addRoof(level, floors.outline(level), storey, roofs.above(level.getZ()));
        addWalls(all.get(i - 1), level, floors.outline(level));
      }
    }
    if (weighed) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "weights.estimated",
              context.choices.usual(DefaultSpecification.FLOOR_LOAD),
              context.choices.usual(DefaultSpecification.OUTER_WALLS),
              context.choices.usual(DefaultSpecification.INNER_WALLS),
              all.stream()
                  .skip(1)
                  .map(level -> Numbers.fixed(floors.outline(level).size(), 1))
                  .collect(Collectors.joining(", "))));
    }
  }

  /** Half to the level above, and half to that below. Openings are not taken off. */
  private void addWalls(Level lower, Level upper, PlaneRegion plan) throws InputException {
    double height = upper.getZ() - lower.getZ();
    double weight =
        height
            * (plan.perimeter() * deadLoad(DefaultSpecification.OUTER_WALLS)
                + plan.size() * deadLoad(DefaultSpecification.INNER_WALLS) / USUAL_HEIGHT);
    for (Level level : List.of(lower, upper)) {
      level.setWeight(Numbers.rounded(level.getWeight() + weight / 2, -1));
      level.setNote(TEXT.get("note.walls"));
    }
  }

  private void addRoof(Level level, PlaneRegion plan, PlaneRegion storey, PlaneRegion roofed)
      throws InputException {
    // A flat sheet would cut through a roof frame, so there the level alone takes the weight.
    boolean framed =
        storey.size() == 0
            && !context
                .drafts
                .those(draft -> draft.heights().high() > level.getZ() + LevelDetection.REACH)
                .isEmpty();
    PlaneRegion bare = plan.minus(storey).minus(roofed).grown(-EndExtension.GAP);
    for (List<Vec3> outline :
        outlines(bare.grown(EndExtension.GAP + EAVES).minus(storey).minus(roofed), level)) {
      String roofing = context.choices.usual(DefaultSpecification.ROOFING);
      if (!framed) {
        context.resolver.refer(
            context.add(
                UnanchoredPoints.around(KigumiFactory.eINSTANCE.createRoof(), outline), "R"),
            Literals.ROOF__FINISH,
            roofing);
      }
      level.setWeight(
          Numbers.rounded(
              level.getWeight()
                  + (framed ? SLOPE : SLOPE - 1)
                      * new Polygon(outline).area()
                      * deadLoad(DefaultSpecification.ROOFING),
              -1));
      context.importLog.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get("roof.assumed", String.valueOf(level.getId()), roofing, EAVES * 1000));
    }
  }

  private static List<List<Vec3>> outlines(PlaneRegion plan, Level level) {
    return plan.outlines().stream()
        .filter(outline -> new Polygon(outline).area() >= SMALLEST)
        .map(
            outline ->
                outline.stream()
                    .map(corner -> UnanchoredPoints.atHeight(corner, level.getZ()))
                    .toList())
        .toList();
  }

  private double deadLoad(DefaultSpecification usual) throws InputException {
    String id = context.choices.usual(usual);
    return context
        .resolver
        .find(Finish.class, id)
        .orElseThrow(() -> TEXT.refusal("finish.unknown", usual.id(), TextFile.excerpt(id)))
        .getDeadLoad();
  }
}
