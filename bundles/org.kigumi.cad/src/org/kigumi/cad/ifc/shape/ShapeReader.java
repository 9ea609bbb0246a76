package org.kigumi.cad.ifc.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.io.Messages;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Reads the shapes of a file's products, in the world's coordinates and in metres. */
public final class ShapeReader {
  private static final Messages TEXT = Messages.of(ShapeReader.class);

  /** In m: beyond any map's coordinates. */
  private static final double FARTHEST = 1e8;

  private static final int MOST_MAPS = 200;

  private final PlacementReader placements = new PlacementReader();
  private final ParseBudget effort = new ParseBudget();
  private final MeshReader meshes = new MeshReader(effort);
  private final ProfileReader profiles;
  private final AffineMap toMetres;
  private final Map<Long, List<SolidBody>> maps = new HashMap<>();
  private AffineMap toBuilding = AffineMap.NONE;

  public ShapeReader(ProjectUnits units) {
    profiles = new ProfileReader(units, effort);
    toMetres = AffineMap.NONE.scaled(units.length(), units.length(), units.length());
  }

  /** From now on, coordinates are a building's own, wherever it has been put on a map. */
  public void measureFrom(StepEntity building) {
    toBuilding = placements.of(building).inverse();
  }

  public Vec3 origin(StepEntity product) {
    return checked(product, List.of(toWorld(product).origin())).getFirst();
  }

  /** One for each solid of its body; none if it has no body. */
  public List<SolidBody> bodies(StepEntity product) {
    return read(product, this::solids);
  }

  /** The solids that are subtracted from its body, which in a wall or slab are openings. */
  public List<SolidBody> cuts(StepEntity product) {
    return read(product, this::subtracted);
  }

  private List<SolidBody> read(StepEntity product, Function<StepEntity, List<SolidBody>> reading) {
    effort.startElement();
    AffineMap toWorld = toWorld(product);
    List<SolidBody> bodies =
        // In the Reference View an opening is already cut, and has its shape only for reference.
        items(
                product,
                product.type().startsWith("IFCOPENING")
                    ? "(?i)body|reference|"
                    : "(?i)body|facetation|")
            .stream()
            .flatMap(item -> reading.apply(item).stream())
            .filter(body -> body.faces().stream().anyMatch(face -> face.outline().size() > 2))
            .map(body -> body.moved(toWorld))
            .toList();
    bodies.forEach(
        body -> body.faces().forEach(face -> face.mapped(ring -> checked(product, ring))));
    return bodies;
  }

  /** The points of its representation of some name, if that is a line or a point. */
  public List<Vec3> line(StepEntity product, String identifier) {
    effort.startElement();
    return checked(
        product,
        items(product, identifier).stream()
            .filter(item -> item.type().matches("IFCPOLYLINE|IFCCARTESIANPOINT"))
            .flatMap(item -> profiles.curve(item).stream())
            .map(toWorld(product)::point)
            .toList());
  }

  private AffineMap toWorld(StepEntity product) {
    return toMetres.after(toBuilding.after(placements.of(product)));
  }

  private static List<Vec3> checked(StepEntity product, List<Vec3> points) {
    if (!points.stream().allMatch(point -> point.length() < FARTHEST)) {
      throw StepFault.local(TEXT.get("nowhere", product.label()));
    }
    return points;
  }

  private static List<StepEntity> items(StepEntity product, String identifiers) {
    return product.optional(6).stream()
        .flatMap(shape -> shape.entities(2).stream())
        .filter(representation -> representation.text(1).matches(identifiers))
        .findFirst()
        .map(representation -> representation.entities(3))
        .orElse(List.of());
  }

  private List<SolidBody> solids(StepEntity item) {
    return effort.through(
        item,
        () ->
            switch (item.type()) {
              case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED" ->
                  List.of(extrusion(item));
              case "IFCMAPPEDITEM" -> moved(item, solidsOfMap(item.entity(0)));
              case "IFCBOOLEANCLIPPINGRESULT", "IFCBOOLEANRESULT" -> combined(item);
              case "IFCCSGSOLID" -> solids(item.entity(0));
              case "IFCBLOCK" -> List.of(block(item));
              case "IFCFACETEDBREP",
                  "IFCFACETEDBREPWITHVOIDS",
                  "IFCADVANCEDBREP",
                  "IFCSHELLBASEDSURFACEMODEL",
                  "IFCFACEBASEDSURFACEMODEL" ->
                  List.of(new SolidBody(meshes.shells(item.entities(0)), false));
              case "IFCTRIANGULATEDFACESET" ->
                  List.of(new SolidBody(meshes.triangles(item), false));
              case "IFCPOLYGONALFACESET" -> List.of(new SolidBody(meshes.polygons(item), false));
              default -> throw StepFault.local(TEXT.get("unsupported", item.type()));
            });
  }

  private SolidBody extrusion(StepEntity solid) {
    PlaneFace section = profiles.face(solid.entity(0));
    effort.spend(solid, 6L * section.outline().size());
    return SolidBody.prism(
            section,
            PlacementReader.vector(solid.entity(2)).unit().times(solid.number(3)),
            ProfileReader.isThinWalled(solid.entity(0), section))
        .moved(PlacementReader.axes(solid, 1));
  }

  private static SolidBody block(StepEntity block) {
    Vec3 middle = new Vec3(block.number(1) / 2, block.number(2) / 2, 0);
    return SolidBody.prism(
            new PlaneFace(
                ProfileReader.rectangle(block.number(1), block.number(2)).stream()
                    .map(middle::plus)
                    .toList()),
            Vec3.Z.times(block.number(3)),
            false)
        .moved(PlacementReader.axes(block, 0));
  }

  private List<SolidBody> subtracted(StepEntity item) {
    return effort.through(
        item,
        () ->
            switch (item.type()) {
              case "IFCMAPPEDITEM" ->
                  moved(
                      item,
                      item.entity(0).entity(1).entities(3).stream()
                          .flatMap(part -> subtracted(part).stream())
                          .toList());
              case "IFCCSGSOLID" -> subtracted(item.entity(0));
              case "IFCBOOLEANCLIPPINGRESULT", "IFCBOOLEANRESULT" -> {
                StepEntity second = item.entity(2);
                List<SolidBody> own =
                    item.text(0).equals("DIFFERENCE") && !second.type().contains("HALFSPACE")
                        ? solids(second)
                        : subtracted(second);
                yield Stream.concat(subtracted(item.entity(1)).stream(), own.stream()).toList();
              }
              default -> List.of();
            });
  }

  /** Read once, however many elements are of its type. */
  private List<SolidBody> solidsOfMap(StepEntity map) {
    if (!maps.containsKey(map.id())) {
      if (maps.size() >= MOST_MAPS) {
        maps.clear();
      }
      maps.put(
          map.id(),
          map.entity(1).entities(3).stream().flatMap(part -> solids(part).stream()).toList());
    }
    return maps.get(map.id());
  }

  private List<SolidBody> moved(StepEntity item, List<SolidBody> bodies) {
    effort.spend(
        item,
        bodies.stream()
            .flatMap(body -> body.faces().stream())
            .mapToLong(face -> 1 + face.outline().size())
            .sum());
    AffineMap move =
        PlacementReader.operator(item.entity(1)).after(PlacementReader.axes(item.entity(0), 0));
    return bodies.stream().map(body -> body.moved(move)).toList();
  }

  /**
   * Only a half space is taken away: other cuts are mortises and notches, for which a timber has
   * its section factor.
   */
  private List<SolidBody> combined(StepEntity result) {
    List<SolidBody> first = solids(result.entity(1));
    StepEntity second = result.entity(2);
    if (result.text(0).equals("UNION")) {
      return Stream.concat(first.stream(), solids(second).stream()).toList();
    }
    if (!second.type().contains("HALFSPACE")) {
      return first;
    }
    AffineMap plane = PlacementReader.axes(second.entity(0), 0);
    // Where the flag is true, the normal points away from the half space.
    Vec3 removed =
        plane.z().times(second.text(1).equals("T") == result.text(0).equals("DIFFERENCE") ? -1 : 1);
    effort.spend(result, first.stream().mapToLong(body -> body.faces().size()).sum());
    return first.stream()
        .map(
            body ->
                reaches(second, body, plane.origin(), removed)
                    ? body.behind(plane.origin(), removed)
                    : body)
        .toList();
  }

  /** Whether a half space takes all that lies beyond its plane, and not only a notch. */
  private boolean reaches(StepEntity halfSpace, SolidBody body, Vec3 origin, Vec3 removed) {
    if (!halfSpace.type().equals("IFCPOLYGONALBOUNDEDHALFSPACE")) {
      return true;
    }
    double margin = Positions.TOLERANCE / toMetres.x().x();
    PlaneRegion bounds = PlaneRegion.of(profiles.ring(halfSpace.entity(3))).grown(margin);
    return body.points().stream()
        .filter(point -> point.minus(origin).dot(removed) > margin)
        .map(PlacementReader.axes(halfSpace, 2)::local)
        .allMatch(bounds::holds);
  }
}
