package org.kigumi.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;
import org.kigumi.io.Messages;

/**
 * Gives each element of a house its solids. A plug-in's element with no shape of its own is a bar
 * between its two points, or a mark.
 */
final class SceneBuilder {
  private static final Messages TEXT = Messages.of(SceneBuilder.class);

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

  private final House house;
  private final NodeLookup rig;
  private final List<Level> floors;
  private final List<SceneSolid> solids = new ArrayList<>();
  private final Map<List<Long>, Integer> layers = new HashMap<>();
  private final Vec3 middle;

  SceneBuilder(House house, NodeLookup rig) {
    this.house = house;
    this.rig = rig;
    floors = ElementPoints.levels(house).stream().filter(level -> !level.isIntermediate()).toList();
    middle =
        centre(
            ElementPoints.placed(house, Member.class).stream()
                .flatMap(member -> ElementPoints.of(member).stream())
                .toList());
  }

  Scene build() {
    ElementPoints.placed(house, Element.class).forEach(this::add);
    GroundSolids grounds = new GroundSolids(house);
    solids.addAll(grounds.solids());
    List<Vec3> points = new ArrayList<>();
    for (SceneSolid solid : solids) {
      if (solid.category() != SolidCategory.GROUND && solid.category() != SolidCategory.MARKS) {
        // Three of its corners say well enough where it is.
        List.of(
                solid.points().getFirst(),
                solid.points().get(2),
                solid.points().get(Math.min(6, solid.points().size() - 1)))
            .forEach(point -> points.add(rig.position(point.node()).plus(point.offset())));
      }
    }
    Vec3 centre = centre(points);
    List<String> storeys =
        IntStream.range(0, Math.max(1, floors.size()))
            .mapToObj(
                i -> i + 1 < floors.size() ? TEXT.get("storey", i + 1) : TEXT.get("storey.top"))
            .toList();
    return new Scene(
        rig.rest(),
        rig.rollPoints(),
        List.copyOf(solids),
        storeys,
        grounds.height(),
        centre,
        Math.max(
            1, points.stream().mapToDouble(point -> point.minus(centre).length()).max().orElse(0)));
  }

  private void add(Element element) {
    if (!solids.addAll(PluginShape.of(element, rig, this::storeyOf))) {
      addBuiltIn(element);
    }
  }

  private void addBuiltIn(Element element) {
    switch (element) {
      case Member member -> member(member);
      case Wall wall -> wall(wall);
      case Floor floor ->
          panel(
              floor,
              SolidCategory.FLOORS,
              FLOOR,
              new Polygon(
                  List.of(
                      Geometry.start(floor),
                      new Vec3(
                          Geometry.end(floor).x(),
                          Geometry.start(floor).y(),
                          Geometry.start(floor).z()),
                      Geometry.end(floor),
                      new Vec3(
                          Geometry.start(floor).x(),
                          Geometry.end(floor).y(),
                          Geometry.end(floor).z()))),
              Vec3.Z.times(LAYER + NEXT_LAYER * layer(floor)));
      case Roof roof -> roof(roof);
      case Opening opening -> {}
      case Brace brace -> bar(brace, SolidCategory.BRACES, BRACE, 0.09, 0.09);
      case Span span -> bar(span, SolidCategory.BRACES, DEVICE, 0.09, 0.07);
      default ->
          Arrays.stream(rig.parts(element, kind -> true))
              .forEach(
                  part ->
                      mark(element, part, rig.part(part).nodes().getLast(), DamageState.YIELDED));
    }
  }

  private void member(Member member) {
    if (Geometry.extent(member).length() < Positions.TOLERANCE) {
      return;
    }
    int[] pieces = rig.parts(member, "member"::equals);
    MemberSolids timbers = new MemberSolids(member, rig);
    if (!rig.isRun()) {
      solids.add(timbers.whole(storeyOf(Geometry.middle(member))));
    }
    for (int piece : pieces) {
      Vec3 centre = centre(rig.part(piece).nodes().stream().map(rig::position).toList());
      SceneSolid solid = timbers.piece(piece, storeyOf(centre));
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
                  centre.minus(rig.position(solid.turn().from())),
                  MARK + member.getWidth() / 2)));
    }
    Arrays.stream(rig.parts(member, "joint"::equals))
        .forEach(
            joint -> mark(member, joint, rig.part(joint).nodes().getLast(), DamageState.YIELDED));
  }

  private void mark(Element element, int part, int node, DamageState from) {
    Vec3 at = rig.position(node);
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
    solids.add(
        new SceneSolid(
            element.getId(),
            SolidCategory.MARKS,
            storeyOf(centre),
            0,
            new int[] {part},
            from,
            SolidRotation.NONE,
            new int[0],
            SolidFaces.octahedron(node, centre.minus(at), size)));
  }

  /** The first layer is on the side away from the middle of the house. */
  private void wall(Wall wall) {
    Vec3 start = Geometry.start(wall);
    Vec3 end = Geometry.end(wall);
    Polygon face =
        new Polygon(
            List.of(
                start,
                new Vec3(end.x(), end.y(), start.z()),
                end,
                new Vec3(start.x(), start.y(), end.z())));
    if (face.area() > 0) {
      int layer = layer(wall);
      Vec3 normal = face.areaVector().unit();
      double outward =
          normal.dot(face.centre().minus(middle).plus(new Vec3(0.01, 0.001, 0))) > 0 ? 1 : -1;
      panel(
          wall,
          SolidCategory.WALLS,
          WALLS.get(layer % WALLS.size()),
          face,
          normal.times(outward * (layer % 2 == 0 ? 1 : -1) * (LAYER + layer / 2 * NEXT_LAYER)));
    }
  }

  /** One with no curve is the roofing, and one with a curve the boards under it. */
  private void roof(Roof roof) {
    Polygon plane = Polygon.of(roof);
    if (plane.area() < Positions.TOLERANCE) {
      return;
    }
    Vec3 up = plane.areaVector().unit().times(plane.areaVector().z() < 0 ? -1 : 1);
    if (roof.getCurve() != null && plane.corners().size() == 4) {
      panel(roof, SolidCategory.ROOF, FLOOR, plane, up.times(3 * LAYER));
    }
    if (roof.getCurve() == null || roof.getFinish() != null) {
      solids.addAll(
          new RoofTiles(roof.getId(), rig, storeyOf(plane.centre().plus(Vec3.Z.times(0.3))))
              .over(plane));
    }
  }

  private void panel(Element element, SolidCategory kind, int colour, Polygon face, Vec3 lift) {
    int[] parts = rig.parts(element, each -> true);
    int[] nodes = face.corners().stream().mapToInt(corner -> rig.nodeAt(corner, parts)).toArray();
    int[] seams = {nodes[0], nodes[1], nodes[1], nodes[2], nodes[2], nodes[3], nodes[3], nodes[0]};
    solids.add(
        new SceneSolid(
            element.getId(),
            kind,
            storeyOf(face.centre()),
            colour,
            parts,
            DamageState.INTACT,
            new SolidRotation(nodes[0], nodes[1], nodes[3]),
            seams,
            IntStream.range(0, 4)
                .mapToObj(i -> rig.point(nodes[i], face.corners().get(i).plus(lift)))
                .toList()));
  }

  /** Wider than the layers of its wall, so that it shows from both sides. */
  private void bar(Span span, SolidCategory kind, int colour, double width, double depth) {
    Vec3 axis = Geometry.extent(span);
    if (axis.length() < Positions.TOLERANCE) {
      return;
    }
    int[] parts = rig.parts(span, each -> true);
    int start = rig.nodeAt(Geometry.start(span), parts);
    int end = rig.nodeAt(Geometry.end(span), parts);
    Vec3 across = Positions.isUpright(span) ? Vec3.X : Vec3.Z.cross(axis).unit();
    BiFunction<Integer, Vec3, List<SceneSolid.Point>> ring =
        (node, at) ->
            SolidFaces.section(at, across.times(width / 2), axis.unit().cross(across).times(depth / 2))
                .stream()
                .map(point -> rig.point(node, point))
                .toList();
    solids.add(
        new SceneSolid(
            span.getId(),
            kind,
            storeyOf(Geometry.middle(span)),
            colour,
            parts,
            DamageState.INTACT,
            start == end ? SolidRotation.NONE : rig.along(start, end),
            new int[] {start, end},
            SolidFaces.prism(
                ring.apply(start, Geometry.start(span)), ring.apply(end, Geometry.end(span)))));
  }

  /** How many panels came before on the same rectangle. */
  private int layer(Span panel) {
    return layers.merge(
            Arrays.stream(Geometry.middle(panel).toArray())
                .mapToObj(value -> Math.round(value * 200))
                .toList(),
            1,
            Integer::sum)
        - 1;
  }

  /** What lies at a level belongs to the storey that stands on it. */
  private int storeyOf(Vec3 point) {
    return (int)
        Math.max(
            0,
            floors.stream().filter(level -> level.getZ() <= point.z() + Positions.TOLERANCE).count()
                - 1);
  }

  /** Of the box around some points. */
  private static Vec3 centre(List<Vec3> points) {
    ToDoubleFunction<ToDoubleFunction<Vec3>> middle =
        axis ->
            (points.stream().mapToDouble(axis).min().orElse(0)
                    + points.stream().mapToDouble(axis).max().orElse(0))
                / 2;
    return new Vec3(
        middle.applyAsDouble(Vec3::x),
        middle.applyAsDouble(Vec3::y),
        middle.applyAsDouble(Vec3::z));
  }
}
