package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Footing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Closes the bays between beams: as the file's slabs cover them, or all of them at a level for
 * which it has none (Nakagawa 2019, section 6.4.3).
 */
final class FloorLayout {
  private static final Messages TEXT = Messages.of(FloorLayout.class);

  /** How far the top of a slab may lie from the centre of its beams. */
  private static final double REACH = 0.6;

  /** How far under a level the eaves of a lean-to may be. */
  private static final double LOWER_EAVES = 1.2;

  /** In m². */
  private static final double SMALLEST = 0.05;

  // Of a bay, the shares that a slab must cover to count at all, and in full.
  private static final double LEAST_COVER = 0.3;
  private static final double FULL_COVER = 0.9;

  private record Slab(CadSolid.Deck deck, PlaneRegion plan, List<String> curves) {}

  private final ImportContext context;
  private final LevelDetection levels;
  private final List<CadSolid.Deck> decks;
  private final SortedMap<Double, List<Segment>> beams = new TreeMap<>();
  private final SortedMap<Double, List<PlaneRegion>> bays = new TreeMap<>();
  private final Map<Level, PlaneRegion> outlines = new HashMap<>();

  FloorLayout(ImportContext context, LevelDetection levels, List<CadSolid.Deck> decks) {
    this.context = context;
    this.levels = levels;
    this.decks = decks;
    context
        .drafts
        .those(
            draft ->
                draft.isLevel()
                    && (!draft.isSecondary()
                        || levels.near(draft.z(), Positions.TOLERANCE).isPresent()))
        .forEach(
            draft ->
                beams
                    .computeIfAbsent(Numbers.rounded(draft.z(), 4), z -> new ArrayList<>())
                    .add(draft.axis));
    beams.keySet().forEach(z -> bays.put(z, baysAt(z)));
    bays.values().removeIf(List::isEmpty);
  }

  /**
   * The beams of a lean-to may end at the columns of the main house, whose own beams then close its
   * bays in plan.
   */
  private List<PlaneRegion> baysAt(double z) {
    List<PlaneRegion> own = PlaneRegion.enclosedBy(beams.get(z));
    List<Segment> higher = beamsOver(z);
    if (higher.isEmpty()) {
      return own;
    }
    PlaneRegion main = PlaneRegion.union(PlaneRegion.enclosedBy(higher));
    return Stream.concat(
            own.stream().filter(bay -> main.holds(bay.innerPoint())),
            PlaneRegion.enclosedBy(Stream.concat(beams.get(z).stream(), higher.stream()).toList())
                .stream()
                .filter(bay -> !main.holds(bay.innerPoint())))
        .toList();
  }

  /**
   * If a height could be that of a lean-to's eaves, those from there up to the level of the main
   * house.
   */
  private List<Segment> beamsOver(double z) {
    return levels.floors().stream()
        .skip(1)
        .filter(
            level -> level.getZ() > z + LevelDetection.REACH / 2 && level.getZ() <= z + LOWER_EAVES)
        .findFirst()
        .map(level -> beamsIn(z + Positions.TOLERANCE, level.getZ() + REACH))
        .orElse(List.of());
  }

  private List<Segment> beamsIn(double low, double high) {
    return beams.subMap(low, high).values().stream().flatMap(List::stream).toList();
  }

  /** In plan, the file's slabs and rooms at a level. */
  PlaneRegion slabsAt(Level level) {
    return PlaneRegion.union(
        decks.stream()
            .filter(deck -> Math.abs(deck.place().z() - level.getZ()) <= REACH)
            .map(CadSolid.Deck::plan)
            .toList());
  }

  /** What a level's beams enclose. */
  PlaneRegion outline(Level level) {
    return outlines.computeIfAbsent(level, this::enclosedAt);
  }

  /**
   * A missing beam leaves a part unenclosed, which must still weigh: then it is all that lies
   * between the columns.
   */
  private PlaneRegion enclosedAt(Level level) {
    PlaneRegion enclosed =
        PlaneRegion.union(
            PlaneRegion.enclosedBy(beamsIn(level.getZ() - LOWER_EAVES, level.getZ() + REACH)));
    PlaneRegion around = enclosed.grown(EndExtension.GAP);
    List<Vec3> heads =
        context
            .drafts
            .those(
                draft ->
                    draft.isUpright()
                        && draft.heights().low() < level.getZ() - DraftMember.TALL
                        && draft.heights().high() >= level.getZ() - LOWER_EAVES)
            .stream()
            .map(column -> column.axis.start())
            .toList();
    List<Vec3> outside = heads.stream().filter(head -> !around.holds(head)).toList();
    if (outside.isEmpty()) {
      return enclosed;
    }
    if (!context.own) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED,
          TEXT.get(
              "floor.unenclosed",
              String.valueOf(level.getId()),
              outside.size(),
              Positions.describe(
                  context.house, outside.getFirst().x(), outside.getFirst().y(), level.getZ())));
    }
    return PlaneRegion.union(List.of(enclosed, PlaneRegion.hullOf(heads)));
  }

  /** That of the next level up; none for the top one. */
  PlaneRegion storeyOn(Level level) {
    return levels.floors().stream()
        .filter(other -> other.getZ() > level.getZ())
        .findFirst()
        .map(this::outline)
        .orElse(PlaneRegion.EMPTY);
  }

  void close() {
    Map<Double, List<CadSolid.Deck>> byHeight = new HashMap<>();
    for (CadSolid.Deck deck : decks) {
      double z = deck.place().z();
      bays.subMap(z - REACH, z + REACH)
          .keySet()
          .forEach(height -> byHeight.computeIfAbsent(height, key -> new ArrayList<>()).add(deck));
    }
    List<Double> floored =
        context.house.getElements().stream()
            .filter(Floor.class::isInstance)
            .map(floor -> Positions.z(((Floor) floor).getStart()))
            .distinct()
            .toList();
    bays.forEach(
        (z, all) -> {
          List<CadSolid.Deck> slabs = byHeight.getOrDefault(z, List.of());
          if (z <= levels.lowest() + Positions.TOLERANCE
              && context.house.getBase() == Footing.FIXED) {
            slabs.forEach(
                deck -> context.importLog.leaveOut(deck.source(), TEXT.get("floor.ground")));
          } else if (!slabs.isEmpty()
              || levels.near(z, LevelDetection.REACH).isPresent()
                  && floored.stream().noneMatch(other -> Math.abs(other - z) <= REACH)) {
            closeAt(z, all, slabs);
          } else if (!context.own && !beamsOver(z).isEmpty()) {
            PlaneRegion main = PlaneRegion.union(PlaneRegion.enclosedBy(beamsOver(z)));
            closeAt(z, all.stream().filter(bay -> !main.holds(bay.innerPoint())).toList(), slabs);
          }
        });
  }

  private void closeAt(double z, List<PlaneRegion> all, List<CadSolid.Deck> over) {
    SpatialIndex<Slab> slabs = new SpatialIndex<>();
    over.forEach(deck -> slabs.addOver(slabOf(deck), deck.plan()));
    PlaneRegion indoors = levels.near(z, REACH).map(this::storeyOn).orElse(PlaneRegion.EMPTY);
    boolean rigid = context.answers.level() < ImportOptions.WITH_JOINTS;
    boolean known =
        context.own && !rigid; // a house that Kigumi wrote has all the floors that it should
    int assumed = 0;
    int open = 0;
    for (PlaneRegion bay : all.stream().filter(each -> each.size() >= SMALLEST).toList()) {
      Map<Slab, Double> cover = new LinkedHashMap<>();
      slabs.over(bay).forEach(slab -> cover.put(slab, bay.shareUnder(slab.plan)));
      cover.values().removeIf(share -> share < 0.02);
      boolean roofed = !indoors.holds(bay.innerPoint());
      if (cover.values().stream().mapToDouble(Double::doubleValue).sum() >= LEAST_COVER) {
        lay(z, bay, cover, rigid);
      } else if (!known && (over.isEmpty() || roofed)) {
        for (String curve :
            rigid
                ? List.of(EntryResolver.RIGID_FLOOR)
                : MappingLookup.ids(
                    context.choices.usual(
                        roofed ? DefaultSpecification.ROOF_PLANE : DefaultSpecification.FLOOR))) {
          panels(z, bay, curve).forEach(panel -> context.add(panel, "F"));
        }
        assumed++;
      } else {
        open += known ? 0 : 1;
      }
    }
    if (assumed > 0) {
      context.importLog.note(
          ImportLog.Topic.ASSUMED, TEXT.get("floor.assumed", assumed, Math.rint(z * 1000)));
    }
    if (open > 0) {
      context.importLog.note(
          ImportLog.Topic.READ, TEXT.get("floor.open", open, Math.rint(z * 1000)));
    }
  }

  /** A slab may stop at the faces of its beams. */
  private Slab slabOf(CadSolid.Deck deck) {
    List<String> curves =
        context
            .givenAs(deck.source(), Floor.class)
            .map(Floor::getCurve)
            .map(curve -> List.of(String.valueOf(curve.getId())))
            .orElseGet(
                () ->
                    context.curvesOf(
                        deck.source(),
                        MappingRule.Kind.FLOOR,
                        deck.layers(),
                        deck.names(),
                        DefaultSpecification.FLOOR));
    if (curves.isEmpty()) {
      context.importLog.leaveOut(deck.source(), TEXT.get("byRule"));
    }
    return new Slab(deck, deck.plan().grown(LineAlignment.REACH), curves);
  }

  /** Each kind of layer once, and as strong as the share of the bay that it covers. */
  private void lay(double z, PlaneRegion bay, Map<Slab, Double> cover, boolean rigid) {
    Map<String, List<Slab>> layers = new LinkedHashMap<>();
    cover
        .keySet()
        .forEach(
            slab ->
                slab.curves.stream()
                    .map(curve -> rigid ? EntryResolver.RIGID_FLOOR : curve)
                    .distinct()
                    .forEach(
                        curve ->
                            layers.computeIfAbsent(curve, key -> new ArrayList<>()).add(slab)));
    layers.forEach(
        (curve, slabs) -> {
          double share =
              slabs.size() == 1
                  ? cover.get(slabs.getFirst())
                  : bay.shareUnder(PlaneRegion.union(slabs.stream().map(Slab::plan).toList()));
          for (Element panel : share < LEAST_COVER ? List.<Element>of() : panels(z, bay, curve)) {
            context.place(panel, "F", slabs.getFirst().deck.source());
            slabs.forEach(
                slab -> context.importLog.place(slab.deck.source(), String.valueOf(panel.getId())));
            context
                .givenAs(slabs.getFirst().deck.source(), Element.class)
                .ifPresent(given -> panel.setStrengthFactor(given.getStrengthFactor()));
            if (share < FULL_COVER) {
              panel.setStrengthFactor(panel.getStrengthFactor() * Numbers.rounded(share, 2));
              context.importLog.note(
                  slabs.getFirst().deck.source(),
                  ImportLog.Topic.ASSUMED,
                  TEXT.get("floor.partly", String.valueOf(panel.getId()), Math.rint(100 * share)));
            }
          }
        });
  }

  /**
   * A rectangle square to the axes is a floor, and any other four corners a level roof. A triangle
   * of beams is stiff by itself.
   */
  private List<Element> panels(double z, PlaneRegion bay, String curve) {
    List<Element> panels = new ArrayList<>();
    List<List<Vec3>> whole = bay.outlines();
    for (List<Vec3> outline :
        whole.size() == 1 && whole.getFirst().size() == 4 ? whole : bay.trapezia()) {
      List<Vec3> corners =
          outline.stream().map(corner -> UnanchoredPoints.atHeight(corner, z)).toList();
      if (corners.size() == 4
          && corners.stream().allMatch(context.drafts::holds)
          && sides(corners).allMatch(side -> side.length() >= LineAlignment.REACH)) {
        boolean square =
            sides(corners)
                .allMatch(
                    side ->
                        Math.min(Math.abs(side.x()), Math.abs(side.y())) < Positions.TOLERANCE / 4);
        Element panel =
            square
                ? UnanchoredPoints.between(
                    KigumiFactory.eINSTANCE.createFloor(), corners.get(0), corners.get(2))
                : UnanchoredPoints.around(KigumiFactory.eINSTANCE.createRoof(), corners);
        context.resolver.refer(panel, square ? Literals.FLOOR__CURVE : Literals.ROOF__CURVE, curve);
        panels.add(panel);
      }
    }
    return panels;
  }

  private static Stream<Vec3> sides(List<Vec3> corners) {
    return IntStream.range(0, 4).mapToObj(i -> corners.get((i + 1) % 4).minus(corners.get(i)));
  }
}
