package org.kigumi.cad.ifc.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kigumi.cad.step.Entity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.survey.Footprint;
import org.kigumi.cad.survey.Placement;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;

/** Reads the shapes of a file's products, in the world's coordinates and in metres. */
public final class Shapes {
  private static final Messages TEXT = Messages.of(Shapes.class);

  /** In m: beyond any map's coordinates. */
  private static final double FARTHEST = 1e8;

  private static final int MOST_MAPS = 200;

  private final Placements placements = new Placements();
  private final Effort effort = new Effort();
  private final Meshes meshes = new Meshes(effort);
  private final Profiles profiles;
  private final Placement toMetres;
  private final Map<Long, List<Body>> maps = new HashMap<>();
  private Placement toBuilding = Placement.NONE;

  public Shapes(Units units) {
    profiles = new Profiles(units, effort);
    toMetres = Placement.NONE.scaled(units.length(), units.length(), units.length());
  }

  /** From now on, coordinates are a building's own, wherever it has been put on a map. */
  public void measureFrom(Entity building) {
    toBuilding = placements.of(building).inverse();
  }

  public Vec3 origin(Entity product) {
    return checked(product, List.of(toWorld(product).origin())).getFirst();
  }

  /** One for each solid of its body; none if it has no body. */
  public List<Body> bodies(Entity product) {
    return read(product, this::solids);
  }

  /** The solids that are subtracted from its body, which in a wall or slab are openings. */
  public List<Body> cuts(Entity product) {
    return read(product, this::subtracted);
  }

  private List<Body> read(Entity product, Function<Entity, List<Body>> reading) {
    effort.startElement();
    Placement toWorld = toWorld(product);
    List<Body> bodies =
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
  public List<Vec3> line(Entity product, String identifier) {
    effort.startElement();
    return checked(
        product,
        items(product, identifier).stream()
            .filter(item -> item.type().matches("IFCPOLYLINE|IFCCARTESIANPOINT"))
            .flatMap(item -> profiles.curve(item).stream())
            .map(toWorld(product)::point)
            .toList());
  }

  private Placement toWorld(Entity product) {
    return toMetres.after(toBuilding.after(placements.of(product)));
  }

  private static List<Vec3> checked(Entity product, List<Vec3> points) {
    if (!points.stream().allMatch(point -> point.length() < FARTHEST)) {
      throw StepFault.local(TEXT.get("nowhere", product.label()));
    }
    return points;
  }

  private static List<Entity> items(Entity product, String identifiers) {
    return product.optional(6).stream()
        .flatMap(shape -> shape.entities(2).stream())
        .filter(representation -> representation.text(1).matches(identifiers))
        .findFirst()
        .map(representation -> representation.entities(3))
        .orElse(List.of());
  }

  private List<Body> solids(Entity item) {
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
                  List.of(new Body(meshes.shells(item.entities(0)), false));
              case "IFCTRIANGULATEDFACESET" -> List.of(new Body(meshes.triangles(item), false));
              case "IFCPOLYGONALFACESET" -> List.of(new Body(meshes.polygons(item), false));
              default -> throw StepFault.local(TEXT.get("unsupported", item.type()));
            });
  }

  private Body extrusion(Entity solid) {
    Face section = profiles.face(solid.entity(0));
    effort.spend(solid, 6L * section.outline().size());
    return Body.prism(
            section,
            Placements.vector(solid.entity(2)).unit().times(solid.number(3)),
            Profiles.isThinWalled(solid.entity(0), section))
        .moved(Placements.axes(solid, 1));
  }

  private static Body block(Entity block) {
    Vec3 middle = new Vec3(block.number(1) / 2, block.number(2) / 2, 0);
    return Body.prism(
            new Face(
                Profiles.rectangle(block.number(1), block.number(2)).stream()
                    .map(middle::plus)
                    .toList()),
            Vec3.Z.times(block.number(3)),
            false)
        .moved(Placements.axes(block, 0));
  }

  private List<Body> subtracted(Entity item) {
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
                Entity second = item.entity(2);
                List<Body> own =
                    item.text(0).equals("DIFFERENCE") && !second.type().contains("HALFSPACE")
                        ? solids(second)
                        : subtracted(second);
                yield Stream.concat(subtracted(item.entity(1)).stream(), own.stream()).toList();
              }
              default -> List.of();
            });
  }

  /** Read once, however many elements are of its type. */
  private List<Body> solidsOfMap(Entity map) {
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

  private List<Body> moved(Entity item, List<Body> bodies) {
    effort.spend(
        item,
        bodies.stream()
            .flatMap(body -> body.faces().stream())
            .mapToLong(face -> 1 + face.outline().size())
            .sum());
    Placement move = Placements.operator(item.entity(1)).after(Placements.axes(item.entity(0), 0));
    return bodies.stream().map(body -> body.moved(move)).toList();
  }

  /**
   * Only a half space is taken away: other cuts are mortises and notches, for which a timber has
   * its section factor.
   */
  private List<Body> combined(Entity result) {
    List<Body> first = solids(result.entity(1));
    Entity second = result.entity(2);
    if (result.text(0).equals("UNION")) {
      return Stream.concat(first.stream(), solids(second).stream()).toList();
    }
    if (!second.type().contains("HALFSPACE")) {
      return first;
    }
    Placement plane = Placements.axes(second.entity(0), 0);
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
  private boolean reaches(Entity halfSpace, Body body, Vec3 origin, Vec3 removed) {
    if (!halfSpace.type().equals("IFCPOLYGONALBOUNDEDHALFSPACE")) {
      return true;
    }
    double margin = Positions.TOLERANCE / toMetres.x().x();
    Footprint bounds = Footprint.of(profiles.ring(halfSpace.entity(3))).grown(margin);
    return body.points().stream()
        .filter(point -> point.minus(origin).dot(removed) > margin)
        .map(Placements.axes(halfSpace, 2)::local)
        .allMatch(bounds::holds);
  }
}
