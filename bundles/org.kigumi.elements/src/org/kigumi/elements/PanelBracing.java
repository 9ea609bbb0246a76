package org.kigumi.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.Brace;
import org.kigumi.model.Damper;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Roof;
import org.kigumi.model.Wall;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;

/** What the walls, braces, floors and roof planes of a house do for the members that they hold. */
final class PanelBracing {
  /** In m: a member this near to a panel is nailed to it. */
  private static final double REACH = 0.005;

  /** The sine of the angle within which a direction lies in a panel's plane. */
  private static final double IN_PLANE = 0.3;

  private static final double CELL_SIZE = 2;

  private record Cell(int x, int y) {}

  private final Map<Cell, List<Polygon>> faces = new HashMap<>();

  /** By a column's node: the strength of each wall or brace that ends there, along its plane. */
  private final Map<Integer, List<Vec3>> shears = new HashMap<>();

  private PanelBracing(Assembly assembly) {
    for (Element element : assembly.house().getElements()) {
      switch (element) {
        case Wall wall when BasisRules.carries(wall) -> addWall(wall, assembly);
        case Brace brace -> addBrace(brace, assembly);
        case Damper damper -> addDamper(damper, assembly);
        case Floor floor -> addFace(FloorType.corners(floor));
        case Roof roof when roof.getCurve() != null -> addFace(Polygon.of(roof).corners());
        default -> {}
      }
    }
  }

  static PanelBracing of(Assembly assembly) {
    return assembly.shared(PanelBracing.class, () -> new PanelBracing(assembly));
  }

  /** Whether a panel keeps a member at a point from bowing in a direction. */
  boolean braces(Vec3 point, Vec3 axis, Vec3 direction) {
    return faces.getOrDefault(new Cell(cell(point.x()), cell(point.y())), List.of()).stream()
        .anyMatch(face -> holds(face, point, axis, direction));
  }

  /**
   * What walls and braces add to the shear strength of a column's joint. Their diagonals end on the
   * column, so their shear passes through its joint; but a real wall is fixed to the sill and beam
   * too, and its curve was measured with its tenons.
   */
  double shearPassing(int columnNode, Vec3 direction) {
    return shears.getOrDefault(columnNode, List.of()).stream()
        .mapToDouble(shear -> Math.abs(shear.dot(direction)))
        .sum();
  }

  private void addWall(Wall wall, Assembly assembly) {
    WallFace face = WallFace.of(wall);
    addFace(face.corners());
    if (!WallType.isSkin(wall)) {
      Vec3 shear = face.along().times(face.bay().skeleton(wall.getCurve()).peakForce());
      face.corners()
          .forEach(corner -> addShear(assembly.columnNode(corner, face.middle().z()), shear));
    }
  }

  private void addBrace(Brace brace, Assembly assembly) {
    WallFace face = WallFace.of(brace);
    Vec3 shear = face.along().times(face.bay().braceSkeleton(brace.getTensionCurve()).peakForce());
    for (Vec3 end : List.of(Geometry.start(brace), Geometry.end(brace))) {
      addShear(assembly.columnNode(end, face.middle().z()), shear);
    }
  }

  /** Its fittings are taken to be as strong as it is. */
  private void addDamper(Damper damper, Assembly assembly) {
    DamperRating rating = damper.getRating();
    double force =
        rating.isSetSlipForce()
            ? rating.getSlipForce()
            : rating.getStiffness() * rating.getStroke();
    Vec3 shear = Geometry.extent(damper).unit().times(force);
    for (Vec3 end : List.of(Geometry.start(damper), Geometry.end(damper))) {
      addShear(assembly.columnNode(end, Geometry.middle(damper).z()), shear);
    }
  }

  private void addShear(int node, Vec3 shear) {
    shears.computeIfAbsent(node, key -> new ArrayList<>()).add(shear);
  }

  private void addFace(List<Vec3> corners) {
    var xs = corners.stream().mapToDouble(Vec3::x).summaryStatistics();
    var ys = corners.stream().mapToDouble(Vec3::y).summaryStatistics();
    for (int x = cell(xs.getMin() - REACH); x <= cell(xs.getMax() + REACH); x++) {
      for (int y = cell(ys.getMin() - REACH); y <= cell(ys.getMax() + REACH); y++) {
        faces.computeIfAbsent(new Cell(x, y), key -> new ArrayList<>()).add(new Polygon(corners));
      }
    }
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(coordinate / CELL_SIZE);
  }

  private static boolean holds(Polygon face, Vec3 point, Vec3 axis, Vec3 direction) {
    Vec3 normal = face.areaVector().unit();
    return Math.abs(normal.dot(direction)) < IN_PLANE
        && Math.abs(normal.dot(axis)) < IN_PLANE
        && covers(face, point);
  }

  /** Whether a point lies in a convex face or on its edge. */
  static boolean covers(Polygon face, Vec3 point) {
    List<Vec3> corners = face.corners();
    Vec3 normal = face.areaVector().unit();
    return face.distanceFromPlane(point) <= REACH
        && IntStream.range(0, corners.size())
            .allMatch(
                i ->
                    normal
                            .cross(
                                corners.get((i + 1) % corners.size()).minus(corners.get(i)).unit())
                            .dot(point.minus(corners.get(i)))
                        >= -REACH);
  }
}
