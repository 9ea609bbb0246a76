package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.ifc.IfcReader;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Member;
import org.kigumi.solver.Vec3;

/** Solids whose axis and section are known in closed form. */
class IfcShapesTest {
  private static final String SECTION = "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,200.)";

  private final IfcText ifc = new IfcText();

  private static CadModel survey(String text) throws InputException {
    return IfcReader.read(text.getBytes(StandardCharsets.UTF_8), "");
  }

  private String product(String type, String item) {
    return ifc.product(type, "", ifc.placement(Vec3.ZERO, Vec3.Z, Vec3.X), item);
  }

  private String polyline(String... points) {
    return ifc.add(
        "IFCPOLYLINE((%s))",
        Arrays.stream(points)
            .map(point -> ifc.add("IFCCARTESIANPOINT((%s))", point))
            .collect(Collectors.joining(",")));
  }

  /** In mm. */
  private static void assertBar(CadSolid piece, Vec3 one, Vec3 other, double thin, double thick) {
    CadSolid.Bar bar = (CadSolid.Bar) piece;
    Stream.of(one, other)
        .forEach(
            end ->
                assertEquals(
                    0,
                    Math.min(
                        bar.axis().start().times(1000).minus(end).length(),
                        bar.axis().end().times(1000).minus(end).length()),
                    0.01,
                    bar.toString()));
    assertEquals(thin, 1000 * Math.min(bar.width(), bar.depth()), 0.005 * thin);
    assertEquals(thick, 1000 * Math.max(bar.width(), bar.depth()), 0.005 * thick);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)|1000",
        "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#4);#4=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(25.4),#3)|25.4"
      })
  void onlyTheAssignedUnitCounts(String unit, double millimetres) throws Exception {
    product("IFCCOLUMN", ifc.extrusion("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.5,1.)", 10));
    CadModel survey = survey(ifc.text().replace("((#3));", "((#5));#5=" + unit + ";"));
    assertBar(
        survey.pieces().getFirst(),
        Vec3.ZERO,
        Vec3.Z.times(10 * millimetres),
        millimetres / 2,
        millimetres);
  }

  @Test
  void placementsNestAndMappedItemsTurnAndStretch() throws Exception {
    String map =
        ifc.add(
            "IFCREPRESENTATIONMAP(%s,%s)",
            ifc.axes(Vec3.ZERO, Vec3.Z, Vec3.X),
            ifc.add("IFCSHAPEREPRESENTATION($,'Body','',(%s))", ifc.extrusion(SECTION, 1000)));
    String operator =
        ifc.add(
            "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(%s,$,%s,1.,%s,1.,3.)",
            ifc.add("IFCDIRECTION((0.,1.,0.))"),
            ifc.add("IFCCARTESIANPOINT((10.,0.,0.))"),
            ifc.add("IFCDIRECTION((1.,0.,0.))"));
    String inner =
        ifc.add(
            "IFCLOCALPLACEMENT(%s,%s)",
            ifc.placement(new Vec3(1000, 0, 0), Vec3.Z, Vec3.Y),
            ifc.axes(new Vec3(500, 0, 2000), Vec3.Z, Vec3.X));
    ifc.product("IFCBEAM", "", inner, ifc.add("IFCMAPPEDITEM(%s,%s)", map, operator));
    assertBar(
        survey(ifc.text()).pieces().getFirst(),
        new Vec3(1000, 510, 2000),
        new Vec3(1000, 3510, 2000),
        100,
        200);
  }

  @ParameterizedTest
  @CsvSource({"F,0,1000", "T,1000,3000"})
  void halfSpaceClipsTheSideThatItsFlagSays(String flag, double low, double high) throws Exception {
    String half =
        ifc.add(
            "IFCHALFSPACESOLID(%s,.%s.)",
            ifc.add("IFCPLANE(%s)", ifc.axes(Vec3.Z.times(1000), Vec3.Z, Vec3.X)), flag);
    product(
        "IFCCOLUMN",
        ifc.add(
            "IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", ifc.extrusion(SECTION, 3000), half));
    assertBar(
        survey(ifc.text()).pieces().getFirst(), Vec3.Z.times(low), Vec3.Z.times(high), 100, 200);
  }

  @Test
  void roundLogIsASquareOfItsArea() throws Exception {
    product("IFCCOLUMN", ifc.extrusion("IFCCIRCLEPROFILEDEF(.AREA.,$,$,100.)", 3000));
    assertBar(
        survey(ifc.text()).pieces().getFirst(),
        Vec3.ZERO,
        Vec3.Z.times(3000),
        Math.sqrt(Math.PI) * 100,
        Math.sqrt(Math.PI) * 100);
  }

  @Test
  void tenonAndNotchDoNotChangeTheSection() throws Exception {
    String side =
        polyline(
            "0.,0.",
            "1400.,0.",
            "1400.,60.",
            "1600.,60.",
            "1600.,0.",
            "3000.,0.",
            "3000.,150.",
            "3080.,150.",
            "3080.,240.",
            "0.,240.",
            "0.,0.");
    product("IFCBEAM", ifc.extrusion("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + side + ")", 105));
    assertBar(
        survey(ifc.text()).pieces().getFirst(),
        new Vec3(0, 120, 52.5),
        new Vec3(3080, 120, 52.5),
        105,
        240);
  }

  @Test
  void gableWithAWindowCutIntoItsOwnShapeGivesBoth() throws Exception {
    String outline = polyline("0.,0.", "4000.,0.", "4000.,2500.", "2000.,3500.", "0.,2500.");
    String solid =
        ifc.extrusion(
            "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,%s,(%s))"
                .formatted(
                    outline, polyline("1000.,900.", "2500.,900.", "2500.,2000.", "1000.,2000.")),
            120);
    ifc.product("IFCWALL", "", ifc.placement(Vec3.ZERO, Vec3.Y.times(-1), Vec3.X), solid);
    List<CadSolid> pieces = survey(ifc.text()).pieces();
    CadSolid.Hole window = (CadSolid.Hole) pieces.getFirst();
    CadSolid.Panel wall = (CadSolid.Panel) pieces.getLast();
    assertArrayEquals(
        new double[] {1.5, 0.9, 2},
        new double[] {
          window.diagonal().inPlan().length(), window.heights().low(), window.heights().high()
        },
        1e-6);
    assertArrayEquals(
        new double[] {4, 2.5, 3.5, 0.12},
        new double[] {wall.plan().length(), wall.heights().high(), wall.peak(), wall.thickness()},
        1e-6);
  }

  @Test
  void cedxmPropertySetGivesRoleSpeciesAndSize() throws Exception {
    List<String> sets =
        List.of(
            "syurui=IFCLABEL('moya');jyusyu=IFCLABEL('\\X2\\7C73677E\\X0\\');w=IFCLABEL('105');h=IFCLABEL('210');mokuzai=IFCBOOLEAN(.T.)",
            "syurui=IFCLABEL('kuda');mokuzai=IFCBOOLEAN(.F.)",
            "syurui=IFCLABEL('mabasira')");
    List<String> products =
        List.of(
            ifc.bar(
                "IFCBUILDINGELEMENTPROXY",
                "",
                new Vec3(0, 0, 3000),
                new Vec3(2000, 0, 3000),
                100,
                200),
            ifc.bar("IFCMEMBER", "", Vec3.ZERO, Vec3.Z.times(2900), 105, 105),
            ifc.bar("IFCMEMBER", "", new Vec3(900, 0, 0), new Vec3(900, 0, 2900), 105, 105));
    for (int i = 0; i < sets.size(); i++) {
      String properties =
          Arrays.stream(sets.get(i).split(";"))
              .map(
                  pair ->
                      ifc.add("IFCPROPERTYSINGLEVALUE('%s',$,%s,$)", (Object[]) pair.split("=")))
              .collect(Collectors.joining(","));
      ifc.add(
          "IFCRELDEFINESBYPROPERTIES('r',$,$,$,(%s),%s)",
          products.get(i), ifc.add("IFCPROPERTYSET('s',$,'Cedxm_Pset_param',$,(%s))", properties));
    }
    assertEquals(
        List.of("purlin douglas-fir 0.105 0.21", "column not-timber 0.105 0.105"),
        ElementPoints.placed(Imports.of(ifc.text(), ImportOptions.USUAL).house(), Member.class)
            .stream()
            .map(
                member ->
                    member.getRole().getLiteral()
                        + " "
                        + member.getTimber().getId()
                        + " "
                        + member.getWidth()
                        + " "
                        + member.getDepth())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "IFCSWEPTDISKSOLID($)|IFCSWEPTDISKSOLID",
        "IFCEXTRUDEDAREASOLID(#999,$,$,1.)|#999",
        "IFCEXTRUDEDAREASOLID('x',$,$,1.)|wrong kind"
      })
  void unreadableShapeCostsOnlyItsElement(String item, String reason) throws Exception {
    product("IFCBEAM", ifc.add(item));
    product("IFCCOLUMN", ifc.extrusion(SECTION, 3000));
    CadModel survey = survey(ifc.text());
    assertEquals(1, survey.pieces().size());
    assertTrue(survey.importLog().accounts().getFirst().remarks().toString().contains(reason));
  }
}
