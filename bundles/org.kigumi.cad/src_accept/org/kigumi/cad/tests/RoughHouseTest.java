package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The two-storey house, roughened as CAD would give it, against itself. */
class RoughHouseTest {
  private static House exact;
  private static double[] drifts;

  @BeforeAll
  static void shakeTheExactHouse() throws Exception {
    exact = Runs.reference("two-storey");
    drifts = Imports.drifts(exact, Runs.burst());
  }

  /**
   * Two of its windows pass a column, at which an import cuts their lintels and their four small
   * walls.
   */
  private static Map<String, Long> expectedCensus() {
    Map<String, Long> census = Imports.census(exact);
    Stream.of("Wall[gypsum]", "Wall[siding]", "lintel[lintel-nail, lintel-nail, sugi]")
        .forEach(kind -> census.merge(kind, 2L, Long::sum));
    return census;
  }

  private static String ifc(long seed) {
    return new IfcText().add(new Precut(exact, seed, true), Vec3.ZERO).text();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void driftsStayWithinTenPerCent(boolean keepHeights) throws Exception {
    double[] found =
        Imports.drifts(
            Imports.of(ifc(1), Imports.knowing(exact, 4, keepHeights)).house(), Runs.burst());
    IntStream.range(0, drifts.length)
        .forEach(i -> assertEquals(drifts[i], found[i], 0.1 * drifts[i]));
  }

  /** As extrusions or meshes, with or without lintels, square or turned and on a map. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void everyMemberJointAndPanelIsFoundAgain(int way) throws Exception {
    boolean turned = way >= 4;
    String text =
        new IfcText(
                way % 2 == 1, turned ? 0.1 * way : 0, turned ? new Vec3(3e7, -2e7, 4e5) : Vec3.ZERO)
            .add(new Precut(exact, 20 + way, way % 4 < 2), Vec3.ZERO)
            .text();
    ImportResult imported = Imports.of(text, Imports.knowing(exact, 4, false));
    assertEquals(List.of(), imported.problems());
    assertEquals(expectedCensus(), Imports.census(imported.house()));
    assertTrue(imported.importLog().accounts().stream().allMatch(ImportLog.Account::isPlaced));
    if (!turned) {
      assertEquals(frameOf(exact), frameOf(imported.house()));
    }
  }

  private static Set<List<Object>> frameOf(House house) {
    return ElementPoints.placed(house, Member.class).stream()
        .filter(member -> member.getRole() != Role.LINTEL)
        .map(
            member ->
                List.<Object>of(
                    ElementPoints.of(member).stream()
                        .map(end -> Positions.describe(house, end.x(), end.y(), end.z()))
                        .collect(Collectors.toSet()),
                    member.getWidth(),
                    member.getDepth()))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({"true,UTF-8", "false,windows-31j"})
  void cedxmGivesTheSameFrameWhicheverItsBeamsHeightsAre(boolean byTop, String charset)
      throws Exception {
    String text =
        CedxmText.of(new Precut(exact, 3, true), byTop)
            .replace("UTF-8", byTop ? "UTF-8" : "Shift_JIS");
    ImportResult imported =
        Imports.of(text.getBytes(Charset.forName(charset)), Imports.knowing(exact, 4, false));
    assertEquals(List.of(), imported.problems());
    assertTrue(
        new ImportReport(imported).summary().contains(byTop ? "is its top" : "is its centre"));
    IntStream.range(0, 3)
        .forEach(
            i ->
                assertEquals(
                    exact.getLevels().get(i).getZ(),
                    imported.house().getLevels().get(i).getZ(),
                    0.006));
    for (Class<? extends Element> type :
        List.of(Member.class, Wall.class, Brace.class, Floor.class)) {
      assertEquals(
          ElementPoints.placed(exact, type).size()
              + (type == Member.class ? 2 : type == Wall.class ? 4 : 0),
          ElementPoints.placed(imported.house(), type).size(),
          type.getName());
    }
  }

  @Test
  void oneFileAlwaysGivesOneHouse() throws Exception {
    assertEquals(
        HouseFile.print(Imports.of(ifc(5), ImportOptions.USUAL).house()),
        HouseFile.print(Imports.of(ifc(5), ImportOptions.USUAL).house()));
  }

  /** Table 6.2.1 of the thesis. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void lowerLevelsLeaveOutWhatTheThesisDoes(int level) throws Exception {
    ImportResult imported = Imports.of(ifc(2), Imports.knowing(exact, level, false));
    Map<String, Long> census = Imports.census(imported.house());
    long fullWalls =
        ElementPoints.placed(exact, Wall.class).stream()
            .filter(wall -> Geometry.extent(wall).z() > 2.5)
            .count();
    assertEquals(
        List.of(0L, fullWalls, 192L).get(level - 1),
        ElementPoints.placed(imported.house(), Wall.class).size());
    assertEquals(31, ElementPoints.placed(imported.house(), Brace.class).size());
    assertEquals(level == 3, census.keySet().stream().anyMatch(kind -> kind.startsWith("lintel")));
    assertEquals(87, census.get("column[sugi, unbreakable-joint, unbreakable-joint]"));
    assertEquals(30, census.get("Floor[rigid-floor]"));
    assertFalse(imported.hasErrors());
    assertTrue(imported.house().getNote().contains("may stand where a real one falls"));
  }

  @Test
  void roughTableIsTidiedWhetherOrNotItGoesThroughIfc(@TempDir Path folder) throws Exception {
    House rough = EcoreUtil.copy(exact);
    Iterator<Precut.Timber> timbers = new Precut(exact, 4, true).timbers.iterator();
    for (Span span :
        Stream.concat(
                ElementPoints.placed(rough, Member.class).stream(),
                ElementPoints.placed(rough, Brace.class).stream())
            .toList()) {
      Precut.Timber timber = timbers.next();
      UnanchoredPoints.between(span, timber.start().times(1e-3), timber.end().times(1e-3));
    }
    rough.getElements().getFirst().setStrengthFactor(0.5);
    GridLayoutBuilder.apply(rough); // a table takes a dropped beam for a lintel
    IfcWriter.write(rough, Optional.empty(), folder.resolve("rough.ifc"));
    ImportOptions tidy =
        new ImportOptions(
            4,
            false,
            ImportOptions.COMMON_MODULES,
            Optional.empty(),
            List.of(),
            MappingTable.EMPTY,
            List.of(),
            true);
    for (ImportResult imported :
        List.of(
            HouseFramer.run(CadModel.of(rough), tidy),
            Imports.of(folder.resolve("rough.ifc"), ImportOptions.USUAL))) {
      assertEquals(List.of(), imported.problems());
      assertEquals(frameOf(exact), frameOf(imported.house()));
      assertEquals(
          List.of("M1"),
          imported.house().getElements().stream()
              .filter(element -> element.getStrengthFactor() == 0.5)
              .map(Item::getId)
              .toList());
      Map<String, Long> census = Imports.census(exact);
      Stream.of("Wall[gypsum]", "Wall[siding]").forEach(kind -> census.merge(kind, 2L, Long::sum));
      assertEquals(census, Imports.census(imported.house()));
    }
  }
}
