package org.kigumi.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Prism;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.drawing.PanelLayers;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/**
 * Makes the shape that the type of one element picks.
 *
 * @param middle that of the house
 */
record ElementSolids(
    Element element,
    NodeLookup lookup,
    PanelLayers layers,
    Vec3 middle,
    ToIntFunction<Vec3> storeyOf)
    implements Shapes<List<SceneSolid>> {
  // None is yellow, orange or red, which are kept for damage.
  private static final int BRACE = 0xa98d6c;
  private static final int DEVICE = 0x7c6a99;
  private static final int FLOOR = 0xcfc3b0;
  private static final List<Integer> WALLS = List.of(0xe9e6df, 0xd5dde2, 0xdde3d8);

  // In m: how far a layer lies from its centre plane, how far the next lies from it, and the size
  // of a mark.
  private static final double LAYER = 0.025;
  private static final double NEXT_LAYER = 0.008;
  private static final double MARK = 0.13;

  /** With no shape, a span is a bar, and anything else a mark that shows once it is damaged. */
  List<SceneSolid> make() {
    return ElementTypes.installed()
        .shape(element, this)
        .orElseGet(
            () ->
                element instanceof Span span
                    ? device(span)
                    : Arrays.stream(lookup.parts(element, kind -> true))
                        .mapToObj(this::mark)
                        .toList());
  }

  @Override
  public List<SceneSolid> timber(Member member) {
    List<SceneSolid> solids = new ArrayList<>();
    if (Geometry.extent(member).length() < Positions.TOLERANCE) {
      return List.of();
    }
    int[] pieces = lookup.parts(member, "member"::equals);
    MemberSolids timbers = new MemberSolids(member, lookup);
    if (!lookup.isRun()) {
      solids.add(timbers.whole(storeyOf.applyAsInt(Geometry.middle(member))));
    }
    for (int piece : pieces) {
      Vec3 centre =
          SolidFaces.centre(lookup.part(piece).nodes().stream().map(lookup::position).toList());
      SceneSolid solid = timbers.piece(piece, storeyOf.applyAsInt(centre));
      solids.add(solid);
      solids.add(
          new SceneSolid(
              member.getId(),
              SolidCategory.MARKS,
              solid.storey(),
              0,
              solid.parts(),
              DamageState.LOST,
              solid.turn(),
              new int[0],
              SolidFaces.octahedron(
                  solid.turn().from(),
                  centre.minus(lookup.position(solid.turn().from())),
                  MARK + member.getWidth() / 2)));
    }
    Arrays.stream(lookup.parts(member, "joint"::equals)).forEach(joint -> solids.add(mark(joint)));
    return solids;
  }

  private SceneSolid mark(int part) {
    int node = lookup.part(part).nodes().getLast();
    Vec3 at = lookup.position(node);
    // A little way into its member, so that the joints of one place can be told apart.
    Vec3 centre =
        element instanceof Member member
            ? at.plus(Geometry.middle(member).minus(at).unit().times(MARK))
            : at;
    double size =
        MARK
            + (element instanceof Member member
                ? Math.max(0, member.getWidth() - 0.105) / 2
                : 0.04);
    return new SceneSolid(
        element.getId(),
        SolidCategory.MARKS,
        storeyOf.applyAsInt(centre),
        0,
        new int[] {part},
        DamageState.YIELDED,
        SolidRotation.NONE,
        new int[0],
        SolidFaces.octahedron(node, centre.minus(at), size));
  }

  /** The first layer is on the side away from the middle of the house. */
  @Override
  public List<SceneSolid> wall(Span wall) {
    Vec3 start = Geometry.start(wall);
    Vec3 end = Geometry.end(wall);
    Polygon face =
        new Polygon(
            List.of(
                start,
                new Vec3(end.x(), end.y(), start.z()),
                end,
                new Vec3(start.x(), start.y(), end.z())));
    if (face.area() == 0) {
      return List.of();
    }
    int layer = layers.add(wall);
    Vec3 normal = face.areaVector().unit();
    double outward =
        normal.dot(face.centre().minus(middle).plus(new Vec3(0.01, 0.001, 0))) > 0 ? 1 : -1;
    return List.of(
        panel(
            SolidCategory.WALLS,
            WALLS.get(layer % WALLS.size()),
            face,
            normal.times(outward * (layer % 2 == 0 ? 1 : -1) * (LAYER + layer / 2 * NEXT_LAYER))));
  }

  @Override
  public List<SceneSolid> floor(Span floor) {
    Vec3 start = Geometry.start(floor);
    Vec3 end = Geometry.end(floor);
    return List.of(
        panel(
            SolidCategory.FLOORS,
            FLOOR,
            new Polygon(
                List.of(
                    start,
                    new Vec3(end.x(), start.y(), start.z()),
                    end,
                    new Vec3(start.x(), end.y(), end.z()))),
            Vec3.Z.times(LAYER + NEXT_LAYER * layers.add(floor))));
  }

  @Override
  public List<SceneSolid> brace(Span brace) {
    return bar(brace, BRACE, 0.09, 0.09);
  }

  @Override
  public List<SceneSolid> device(Span device) {
    return bar(device, DEVICE, 0.09, 0.07);
  }

  @Override
  public List<SceneSolid> prisms(List<Prism> prisms) {
    return PrismSolids.of(element, prisms, lookup, storeyOf);
  }

  @Override
  public List<SceneSolid> roof(Region roof, boolean boarded, boolean roofed) {
    Polygon plane = Polygon.of(roof);
    if (plane.area() < Positions.TOLERANCE) {
      return List.of();
    }
    List<SceneSolid> solids = new ArrayList<>();
    Vec3 up = plane.areaVector().unit().times(plane.areaVector().z() < 0 ? -1 : 1);
    if (boarded && plane.corners().size() == 4) {
      solids.add(panel(SolidCategory.ROOF, FLOOR, plane, up.times(3 * LAYER)));
    }
    if (roofed) {
      solids.addAll(
          new RoofTiles(
                  roof.getId(), lookup, storeyOf.applyAsInt(plane.centre().plus(Vec3.Z.times(0.3))))
              .over(plane));
    }
    return solids;
  }

  private SceneSolid panel(SolidCategory kind, int colour, Polygon face, Vec3 lift) {
    int[] parts = lookup.parts(element, each -> true);
    int[] nodes =
        face.corners().stream().mapToInt(corner -> lookup.nodeAt(corner, parts)).toArray();
    int[] seams = {nodes[0], nodes[1], nodes[1], nodes[2], nodes[2], nodes[3], nodes[3], nodes[0]};
    return new SceneSolid(
        element.getId(),
        kind,
        storeyOf.applyAsInt(face.centre()),
        colour,
        parts,
        DamageState.INTACT,
        new SolidRotation(nodes[0], nodes[1], nodes[3]),
        seams,
        IntStream.range(0, 4)
            .mapToObj(i -> lookup.point(nodes[i], face.corners().get(i).plus(lift)))
            .toList());
  }

  /** Wider than the layers of its wall, so that it shows from both sides. */
  private List<SceneSolid> bar(Span span, int colour, double width, double depth) {
    Vec3 axis = Geometry.extent(span);
    if (axis.length() < Positions.TOLERANCE) {
      return List.of();
    }
    int[] parts = lookup.parts(span, each -> true);
    int start = lookup.nodeAt(Geometry.start(span), parts);
    int end = lookup.nodeAt(Geometry.end(span), parts);
    Vec3 across = Positions.isUpright(span) ? Vec3.X : Vec3.Z.cross(axis).unit();
    BiFunction<Integer, Vec3, List<SceneSolid.Point>> ring =
        (node, at) ->
            SolidFaces.section(
                    at, across.times(width / 2), axis.unit().cross(across).times(depth / 2))
                .stream()
                .map(point -> lookup.point(node, point))
                .toList();
    return List.of(
        new SceneSolid(
            span.getId(),
            SolidCategory.BRACES,
            storeyOf.applyAsInt(Geometry.middle(span)),
            colour,
            parts,
            DamageState.INTACT,
            start == end ? SolidRotation.NONE : lookup.along(start, end),
            new int[] {start, end},
            SolidFaces.prism(
                ring.apply(start, Geometry.start(span)), ring.apply(end, Geometry.end(span)))));
  }
}
