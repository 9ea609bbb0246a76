package org.kigumi.cad.tests;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Floor;
import org.kigumi.model.Level;
import org.kigumi.solver.Vec3;

/**
 * IFC written as another program would, sharing no code with Kigumi's own writer. Lengths are in
 * mm.
 */
final class IfcText {
  private final StringBuilder data = new StringBuilder();
  private final String site;
  private final boolean meshes;
  private int count = 10;

  /** With the whole building turned by an angle, in rad, and moved. */
  IfcText(boolean meshes, double angle, Vec3 offset) {
    this.meshes = meshes;
    site =
        add(
            "IFCLOCALPLACEMENT($,%s)",
            axes(offset, Vec3.Z, new Vec3(Math.cos(angle), Math.sin(angle), 0)));
  }

  IfcText() {
    this(false, 0, Vec3.ZERO);
  }

  /** A whole file around some entities, whose numbers must be above 10. */
  static String file(String entities) {
    return """
        ISO-10303-21;
        HEADER;
        FILE_SCHEMA(('IFC4'));
        ENDSEC;
        DATA;
        #1=IFCPROJECT('p',$,'p',$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((#3));
        #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        %sENDSEC;
        END-ISO-10303-21;
        """
        .formatted(entities);
  }

  String text() {
    return file(data.toString());
  }

  int length() {
    return data.length();
  }

  IfcText add(Precut precut, Vec3 shift) {
    precut.timbers.forEach(
        timber ->
            material(
                bar(
                    timber.isUpright() ? "IFCCOLUMN" : "IFCMEMBER",
                    timber.name(),
                    timber.start().plus(shift),
                    timber.end().plus(shift),
                    timber.width(),
                    timber.depth()),
                timber.species()));
    for (Precut.Board board : precut.boards) {
      String wall = slab("IFCWALL", "", board.start().plus(shift), board.end().plus(shift), 12);
      material(wall, board.material());
      board
          .openings()
          .forEach(gap -> opening(wall, gap.start().plus(shift), gap.end().plus(shift)));
    }
    precut.fittings.forEach(fitting -> hardware(fitting.name(), fitting.at().plus(shift)));
    for (Level level : precut.house.getLevels()) {
      double z = 1000 * level.getZ();
      List<Floor> floors =
          ElementPoints.placed(precut.house, Floor.class).stream()
              .filter(floor -> ElementPoints.low(floor) == level.getZ())
              .toList();
      for (Floor floor : floors) {
        material(
            deck(
                "",
                Geometry.start(floor).times(1000).plus(shift),
                Geometry.end(floor).times(1000).plus(shift)),
            "構造用合板 24mm");
      }
      add(
          "IFCBUILDINGSTOREY('s',$,'%s',$,$,%s,$,$,.ELEMENT.,%s)",
          level.getId(), placement(Vec3.Z.times(z), Vec3.Z, Vec3.X), z);
    }
    return this;
  }

  String bar(String type, String name, Vec3 start, Vec3 end, double width, double depth) {
    Vec3 along = end.minus(start);
    return box(
        type,
        name,
        start,
        along,
        Math.abs(along.unit().z()) > 0.99 ? Vec3.X : Vec3.Z.cross(along),
        new Vec3(width, depth, along.length()));
  }

  /** An upright one, by its diagonal. */
  String slab(String type, String name, Vec3 start, Vec3 end, double thickness) {
    Vec3 along = Segment.flat(end.minus(start));
    return box(
        type,
        name,
        start.plus(along.times(0.5)),
        Vec3.Z,
        along,
        new Vec3(along.length(), thickness, end.z() - start.z()));
  }

  /** A level one, by two corners of its underside. */
  String deck(String name, Vec3 start, Vec3 end) {
    return box(
        "IFCSLAB",
        name,
        start.plus(end).times(0.5),
        Vec3.Z,
        Vec3.X,
        new Vec3(Math.abs(end.x() - start.x()), Math.abs(end.y() - start.y()), 24));
  }

  void opening(String wall, Vec3 start, Vec3 end) {
    add(
        "IFCRELVOIDSELEMENT('r',$,$,$,%s,%s)",
        wall, slab("IFCOPENINGELEMENT", "", start, end, 400));
  }

  void hardware(String name, Vec3 at) {
    add(
        "IFCDISCRETEACCESSORY('h%d',$,'%s',$,$,%s,$,$,$)",
        count, name, placement(at, Vec3.Z, Vec3.X));
  }

  void material(String product, String name) {
    add("IFCRELASSOCIATESMATERIAL('r',$,$,$,(%s),%s)", product, add("IFCMATERIAL('%s',$,$)", name));
  }

  String add(String format, Object... values) {
    data.append('#').append(++count).append("= ").append(format.formatted(values)).append(";\n");
    return "#" + count;
  }

  /** With one item of any kind as its body. */
  String product(String type, String name, String placement, String item) {
    String shape =
        add(
            "IFCPRODUCTDEFINITIONSHAPE($,$,(%s))",
            add("IFCSHAPEREPRESENTATION($,'Body','',(%s))", item));
    return add("%s('1%021d',$,'%s',$,$,%s,%s,$,$)", type, count, name, placement, shape);
  }

  String placement(Vec3 origin, Vec3 z, Vec3 x) {
    return add("IFCLOCALPLACEMENT(%s,%s)", site, axes(origin, z, x));
  }

  String axes(Vec3 origin, Vec3 z, Vec3 x) {
    return add(
        "IFCAXIS2PLACEMENT3D(%s,%s,%s)",
        add("IFCCARTESIANPOINT(%s)", triple(origin)),
        add("IFCDIRECTION(%s)", triple(z)),
        add("IFCDIRECTION(%s)", triple(x)));
  }

  String extrusion(String profile, double length) {
    return add(
        "IFCEXTRUDEDAREASOLID(%s,$,%s,%s)", add(profile), add("IFCDIRECTION((0.,0.,1.))"), length);
  }

  private String box(String type, String name, Vec3 origin, Vec3 z, Vec3 x, Vec3 size) {
    if (!meshes) {
      return product(
          type,
          name,
          placement(origin, z, x),
          extrusion(
              "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s,%s)".formatted(size.x(), size.y()), size.z()));
    }
    // In the building's own coordinates, so that the placement tells nothing.
    Vec3 deep = z.cross(x).unit();
    Vec3 wide = deep.cross(z).unit();
    String corners =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    origin
                        .plus(wide.times(size.x() * (i % 2 - 0.5)))
                        .plus(deep.times(size.y() * (i / 2 % 2 - 0.5)))
                        .plus(z.unit().times(i < 4 ? 0 : size.z())))
            .map(IfcText::triple)
            .collect(Collectors.joining(","));
    return product(
        type,
        name,
        site,
        add(
            "IFCTRIANGULATEDFACESET(%s,$,.T.,((1,3,2),(2,3,4),(5,6,7),(6,8,7),(1,2,5),(2,6,5),(3,7,4),(4,7,8),(1,5,3),(3,5,7),(2,4,6),(4,8,6)),$)",
            add("IFCCARTESIANPOINTLIST3D((%s))", corners)));
  }

  private static String triple(Vec3 point) {
    return "(%s,%s,%s)".formatted(point.x(), point.y(), point.z());
  }
}
