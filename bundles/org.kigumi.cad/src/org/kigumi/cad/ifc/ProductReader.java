package org.kigumi.cad.ifc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.cad.ifc.shape.BarFit;
import org.kigumi.cad.ifc.shape.DeckFit;
import org.kigumi.cad.ifc.shape.ShapeReader;
import org.kigumi.cad.ifc.shape.SolidBody;
import org.kigumi.cad.ifc.shape.WallFit;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.solver.Vec3;

/**
 * Turns products into pieces. A member's class does not tell its role, so that is left to the
 * framing.
 */
final class ProductReader {
  private static final Messages TEXT = Messages.of(ProductReader.class);

  /** The CEDXM council's property set. */
  private static final String CEDXM = "Cedxm_Pset_param";

  /** buildingSMART Japan's sets for timber, of which the general one has species and grade. */
  private static final String TIMBER = "JPPset_TimberElement";

  // In m: beyond these a solid is bent, or is no single timber or wall.
  private static final double THICKEST_BAR = 1.5;
  private static final double THICKEST_WALL = 0.8;

  /** The cosine of a slope of 3°, from which a slab is a roof. */
  private static final double LEVEL = 0.9986;

  private final ShapeReader shapes;
  private final IfcRelations relations;
  private final ImportLog importLog;
  private final UnitPlausibility sizes = new UnitPlausibility();
  private final List<CadSolid> all = new ArrayList<>();

  ProductReader(ShapeReader shapes, IfcRelations relations, ImportLog importLog) {
    this.shapes = shapes;
    this.relations = relations;
    this.importLog = importLog;
  }

  List<CadSolid> all() {
    return all;
  }

  UnitPlausibility proportions() {
    return sizes;
  }

  void add(StepEntity product) {
    CadElement source = ProductKind.sourceOf(product);
    ProductKind kind = ProductKind.of(product);
    importLog.open(source);
    if ((kind == ProductKind.WALL || kind == ProductKind.SLAB) && isAssembled(product)) {
      importLog.leaveOut(source, TEXT.get("whole"));
      return;
    }
    switch (kind) {
      case MEMBER -> addBars(product, source);
      case WALL -> addWall(product, source, withParts(product));
      case SLAB -> addSlab(product, source);
      case PLATE -> addPlate(product, source);
      case FILLING -> addFilling(product, source);
      case HARDWARE -> addHardware(product, source);
      case PROXY -> addProxy(product, source);
      case PART -> importLog.leaveOut(source, TEXT.get("part"));
      case OPENING -> noteOpening(product, source);
      default -> importLog.leaveOut(source, TEXT.get("other"));
    }
  }

  /** One in a wall is read with that wall. */
  private void noteOpening(StepEntity opening, CadElement source) {
    ProductKind host = relations.hostOf(opening).map(ProductKind::of).orElse(ProductKind.OTHER);
    if (host != ProductKind.WALL && host != ProductKind.PLATE) {
      importLog.leaveOut(source, TEXT.get(host == ProductKind.SLAB ? "well" : "mortise"));
    }
  }

  private void addProxy(StepEntity product, CadElement source) {
    if (relations.properties(product, CEDXM).containsKey("syurui")) {
      addBars(product, source);
    } else {
      importLog.leaveOut(source, TEXT.get("proxy"));
    }
  }

  private void addBars(StepEntity product, CadElement source) {
    List<SolidBody> bodies = required(shapes.bodies(product));
    sizes.add(product, SolidBody.joined(bodies));
    Map<String, String> cedxm = relations.properties(product, CEDXM);
    List<String> names =
        Stream.concat(
                Stream.of(cedxm.getOrDefault("syurui", "")).filter(name -> !name.isBlank()),
                relations.namesOf(product).stream())
            .toList();
    List<String> materials = new ArrayList<>();
    if (cedxm.getOrDefault("mokuzai", "").matches("(?i)f|false|0")) {
      materials.add("mokuzai=false");
    }
    materials.add(
        (cedxm.getOrDefault("jyusyu", "") + " " + cedxm.getOrDefault("toukyuu", "")).strip());
    Map<String, String> timber = relations.properties(product, TIMBER);
    materials.add(
        (timber.getOrDefault("TimberSpecies", "") + " " + timber.getOrDefault("StrengthClass", ""))
            .strip());
    materials.addAll(relations.materialsOf(product));
    if (bodies.stream().anyMatch(body -> body.thinWalled() || BarFit.isMostlyAir(body))) {
      materials.add("thin-walled");
    }
    materials.removeIf(String::isBlank);
    for (BarFit fit : BarFit.of(bodies)) {
      if (Math.max(fit.width(), fit.depth()) > THICKEST_BAR || !(fit.axis().length() > 0)) {
        importLog.leaveOut(source, TEXT.get("notBar"));
        continue;
      }
      Interval sides = statedSides(cedxm, source, fit);
      boolean flat = fit.width() > fit.depth();
      all.add(
          new CadSolid.Bar(
              source,
              fit.axis(),
              fit.across(),
              flat ? sides.high() : sides.low(),
              flat ? sides.low() : sides.high(),
              names,
              List.copyOf(materials)));
    }
  }

  /**
   * The thinner and the thicker side. Stated sizes are the timber's as it is ordered, and are taken
   * unless the solid belies them.
   */
  private Interval statedSides(Map<String, String> cedxm, CadElement source, BarFit fit) {
    Interval measured = Interval.between(fit.width(), fit.depth());
    if (fit.rounded()) {
      importLog.note(source, ImportLog.Topic.ASSUMED, TEXT.get("rounded"));
      return measured;
    }
    for (List<String> keys : List.of(List.of("hasira_w1", "hasira_w2"), List.of("w", "h"))) {
      double[] sizes =
          keys.stream()
              .mapToDouble(
                  key -> NumberStyle.UNSHOWN.parse(cedxm.getOrDefault(key, "")).orElse(0) / 1000)
              .toArray();
      Interval stated = Interval.between(sizes[0], sizes[1]);
      if (stated.low() > 0) {
        if (Math.abs(stated.low() / measured.low() - 1) < 0.2
            && Math.abs(stated.high() / measured.high() - 1) < 0.2) {
          return stated;
        }
        importLog.note(
            source,
            ImportLog.Topic.ASSUMED,
            TEXT.get("sizeDiffers", sizes[0] * 1000, sizes[1] * 1000));
      }
    }
    return measured;
  }

  private void addPlate(StepEntity product, CadElement source) {
    List<SolidBody> bodies = required(shapes.bodies(product));
    if (DeckFit.isUpright(SolidBody.joined(bodies))) {
      addWall(product, source, bodies);
    } else {
      addSlab(product, source);
    }
  }

  private void addWall(StepEntity product, CadElement source, List<SolidBody> bodies) {
    SolidBody body = SolidBody.joined(required(bodies));
    sizes.add(product, body);
    WallFit fit = WallFit.of(body);
    if (fit.thickness() > THICKEST_WALL || !(fit.plan().length() > 0)) {
      throw StepFault.local(TEXT.get("notWall"));
    }
    // If an opening cannot be read the wall is left out, since without it it would be too strong.
    List<CadSolid> holes = new ArrayList<>();
    cutsIn(product)
        .forEach(
            (cutter, cuts) ->
                cuts.forEach(
                    cut ->
                        holes.add(
                            new CadSolid.Hole(
                                cutter, WallFit.along(cut, fit.plan().extent()).diagonal()))));
    fit.gapsIn(body).forEach(gap -> holes.add(new CadSolid.Hole(source, gap)));

    all.addAll(holes);
    all.add(
        new CadSolid.Panel(
            source,
            fit.plan(),
            fit.heights(),
            fit.peak(),
            fit.thickness(),
            relations.namesOf(product),
            layersOf(product)));
  }

  private void addFilling(StepEntity product, CadElement source) {
    if (relations.openingFilledBy(product).isPresent()) {
      importLog.leaveOut(source, TEXT.get("filling"));
    } else {
      all.add(
          new CadSolid.Hole(
              source, WallFit.of(SolidBody.joined(required(shapes.bodies(product)))).diagonal()));
    }
  }

  private void addSlab(StepEntity product, CadElement source) {
    List<SolidBody> bodies = withParts(product);
    if (bodies.isEmpty() && !relations.partsOf(product).isEmpty()) {
      importLog.leaveOut(source, TEXT.get("whole"));
      return;
    }
    List<String> names = relations.namesOf(product);
    boolean roof =
        names.contains("ROOF")
            || Stream.concat(Stream.of(product), relations.wholeOf(product).stream())
                .anyMatch(each -> each.type().equals("IFCROOF"));
    List<PlaneRegion> wells =
        cutsIn(product).values().stream()
            .flatMap(List::stream)
            .map(cut -> PlaneRegion.hullOf(cut.points()))
            .toList();
    List<DeckFit> planes = DeckFit.of(SolidBody.joined(required(bodies)));
    if (planes.isEmpty()) {
      throw StepFault.local(TEXT.get("notSlab"));
    }
    for (DeckFit plane : planes) {
      all.add(
          new CadSolid.Deck(
              source,
              plane.plan().minus(PlaneRegion.union(wells)),
              plane.top(),
              plane.normal(),
              roof || plane.normal().z() < LEVEL,
              names,
              layersOf(product)));
    }
  }

  private void addHardware(StepEntity product, CadElement source) {
    Vec3 place = shapes.origin(product);
    try {
      List<SolidBody> bodies = shapes.bodies(product);
      place = bodies.isEmpty() ? place : SolidBody.joined(bodies).centre();
    } catch (StepFault fault) {
      importLog.note(source, ImportLog.Topic.ASSUMED, TEXT.get("atOrigin", fault.reasonIfLocal()));
    }
    // The first name is the one that the user is asked about, so it is that of the kind of piece.
    all.add(
        new CadSolid.Hardware(
            source,
            place,
            Stream.of(
                    relations.typeNamesOf(product),
                    List.of(source.name().replaceAll("No\\. ?\\d+|[:#]\\d+(_\\w+)*$", "")),
                    relations.namesOf(product))
                .flatMap(List::stream)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList()));
  }

  /**
   * Its openings, those of the wall or roof that it is part of, and what its own shape subtracts.
   */
  private Map<CadElement, List<SolidBody>> cutsIn(StepEntity product) {
    Map<CadElement, List<SolidBody>> cuts = new LinkedHashMap<>();
    Stream.concat(Stream.of(product), relations.wholeOf(product).stream())
        .flatMap(each -> relations.openingsIn(each).stream())
        .forEach(
            opening -> cuts.put(ProductKind.sourceOf(opening), required(shapes.bodies(opening))));
    cuts.put(ProductKind.sourceOf(product), shapes.cuts(product));
    return cuts;
  }

  /** Whether it has parts that are read for themselves, with which it would count twice. */
  private boolean isAssembled(StepEntity product) {
    return relations.partsOf(product).stream()
        .map(ProductKind::of)
        .anyMatch(Set.of(ProductKind.WALL, ProductKind.SLAB, ProductKind.PLATE)::contains);
  }

  /** Its own body, or else those of the boards that it is made of. */
  private List<SolidBody> withParts(StepEntity product) {
    List<SolidBody> bodies = shapes.bodies(product);
    return bodies.isEmpty()
        ? boardsOf(product).flatMap(part -> shapes.bodies(part).stream()).toList()
        : bodies;
  }

  private List<String> layersOf(StepEntity product) {
    List<String> layers = relations.materialsOf(product);
    return layers.isEmpty()
        ? boardsOf(product).flatMap(part -> relations.materialsOf(part).stream()).toList()
        : layers;
  }

  private Stream<StepEntity> boardsOf(StepEntity product) {
    return relations.partsOf(product).stream()
        .filter(part -> ProductKind.of(part) == ProductKind.PART);
  }

  private static List<SolidBody> required(List<SolidBody> bodies) {
    if (bodies.isEmpty()) {
      throw StepFault.local(TEXT.get("noShape"));
    }
    return bodies;
  }
}
