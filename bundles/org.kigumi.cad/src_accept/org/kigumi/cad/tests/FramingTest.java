package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Numbers;
import org.kigumi.model.Crossing;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.solver.Vec3;

class FramingTest extends CadBox {

  @Test
  void nukiRunsThroughAColumnButABeamIsCutAtIt() throws Exception {
    ifc.bar("IFCMEMBER", "thin", at(0, 0, 1000), at(3640, 0, 1000), 27, 105);
    ifc.bar("IFCMEMBER", "stout", at(0, 0, 1900), at(3640, 0, 1900), 105, 150);
    ImportResult imported = imported();
    Crossing crossing = ElementPoints.placed(imported.house(), Crossing.class).getFirst();
    assertEquals(named(imported, "thin"), List.of(crossing.getMember()));
    assertAt(at(1820, 0, 1000), Geometry.point(crossing.getAt()));
    assertEquals(2, named(imported, "stout").size());
  }

  @Test
  void lappedHalvesOfABeamMeetInOneSplice() throws Exception {
    ifc.bar("IFCBEAM", "half", at(1820, 52.5, 2910), at(1820, 1500, 2910), 105, 180);
    ifc.bar("IFCBEAM", "half", at(1820, 1350, 2910), at(1820, 3587.5, 2910), 105, 180);
    List<Member> halves = named(imported(), "half");
    assertEquals(
        3.64, halves.stream().mapToDouble(half -> Geometry.extent(half).length()).sum(), 1e-6);
    assertEquals(
        List.of("nailed-tenon", "nailed-tenon", "pinned-tenon"),
        halves.stream()
            .flatMap(half -> Stream.of(half.getStartJoint(), half.getEndJoint()))
            .filter(Objects::nonNull)
            .map(Item::getId)
            .sorted()
            .toList());
  }

  @Test
  void stackedLengthsNamedAsAThroughColumnAreOne() throws Exception {
    for (Vec3 foot : List.of(at(0, 0, 3000), at(3640, 0, 3000), at(0, 3640, 3000))) {
      ifc.bar("IFCCOLUMN", "", foot, foot.plus(at(0, 0, 2800)), 105, 105);
    }
    ifc.bar("IFCCOLUMN", "通し柱", at(0, 1820, 0), at(0, 1820, 2900), 120, 120);
    ifc.bar("IFCCOLUMN", "通し柱", at(3, 1822, 2900), at(3, 1822, 5800), 120, 120);
    ImportResult imported = imported();
    Member column = named(imported, "通し柱").getFirst();
    assertEquals(Role.THROUGH_COLUMN, column.getRole());
    assertAt(at(0, 0, 5800), Geometry.extent(column));
    assertTrue(imported.importLog().accounts().stream().allMatch(ImportLog.Account::isPlaced));
  }

  @Test
  void skewBeamMeetsItsColumnsAndItsBaysAreClosed() throws Exception {
    Vec3 along = at(1820, 3640, 0).unit();
    ifc.bar(
        "IFCBEAM",
        "skew",
        at(1824, 0, 2850).plus(along.times(60)),
        at(3636, 3640, 2850).minus(along.times(80)),
        105,
        180);
    ImportResult imported = imported();
    assertAt(at(1820, 0, 3000), Geometry.start(named(imported, "skew").getFirst()));
    assertAt(at(3640, 3640, 3000), Geometry.end(named(imported, "skew").getFirst()));
    assertEquals(
        List.of(3.64 * (1.82 + 3.64) / 2),
        ElementPoints.placed(imported.house(), Roof.class).stream()
            .filter(roof -> roof.getCurve() != null)
            .map(roof -> Numbers.rounded(Polygon.of(roof).area(), 4))
            .toList());
  }

  @Test
  void strongerOfTwoFittingsCountsAndUnknownOnesAreListed() throws Exception {
    ifc.hardware("かど金物", at(1820, -55, 60));
    ifc.hardware("HD-B25", at(1890, 0, 250));
    ifc.hardware("釘", at(0, 0, 100));
    ImportResult imported = imported();
    assertEquals(
        1, Imports.census(imported.house()).get("column[hold-down-25, nailed-tenon, sugi]"));
    assertTrue(remarksOn(imported, "かど金物").contains("other hardware"));
    assertTrue(remarksOn(imported, "釘").contains("no rule"));
  }

  @Test
  void whatFloatsRepeatsOrLiesUndergroundIsListed() throws Exception {
    ifc.bar("IFCBEAM", "afloat", at(1000, 1000, 1500), at(2000, 1000, 1500), 105, 105);
    ifc.bar("IFCCOLUMN", "again", at(1830, 0, 0), at(1830, 0, 2760), 100, 100);
    ifc.bar("IFCCOLUMN", "below", at(900, 0, -500), at(900, 0, -105), 90, 90);
    ImportResult imported = imported();
    assertEquals(13, ElementPoints.placed(imported.house(), Member.class).size());
    Map.of("afloat", "ground", "again", "lie within", "below", "below the lowest")
        .forEach((name, reason) -> assertTrue(remarksOn(imported, name).contains(reason), name));
  }

  @ParameterizedTest
  @CsvSource({"910,910", "none,940", "auto,940"})
  void columnGoesToTheModuleOnlyWhenAsked(String module, double x) throws Exception {
    ifc.bar("IFCCOLUMN", "off", at(940, 0, 0), at(940, 0, 2760), 105, 105);
    ImportResult imported =
        Imports.of(
            ifc.text(),
            new ImportOptions(
                4,
                false,
                ImportOptions.modulesOf(module),
                Optional.empty(),
                List.of(),
                MappingTable.EMPTY,
                List.of(),
                false));
    assertAt(at(x, 0, 0), Geometry.start(named(imported, "off").getFirst()));
  }

  @Test
  void steelIsShownButDoesNotRunAsTimber() throws Exception {
    ifc.material(
        ifc.bar("IFCBEAM", "girder", at(1820, 52.5, 2880), at(1820, 3587.5, 2880), 100, 200),
        "Steel S235");
    ImportResult imported = Imports.of(ifc.text(), ImportOptions.USUAL);
    assertEquals("steel", named(imported, "girder").getFirst().getTimber().getId());
    assertTrue(imported.hasErrors());
  }

  @Test
  void columnsOnStonesKeepTheirFeetWhateverTheStoreysSay() throws Exception {
    IfcText hall = new IfcText();
    List<Vec3> corners =
        List.of(at(0, 0, 0), at(3640, 0, 0), at(3640, 3640, 0), at(0, 3640, 0), at(0, 0, 0));
    for (int i = 0; i < 4; i++) {
      hall.bar(
          "IFCCOLUMN",
          "",
          corners.get(i).plus(at(0, 0, 100)),
          corners.get(i).plus(at(0, 0, 3400)),
          150,
          150);
      for (double z : new double[] {310, 3310}) {
        hall.bar(
            "IFCBEAM",
            "",
            corners.get(i).plus(at(0, 0, z)),
            corners.get(i + 1).plus(at(0, 0, z)),
            120,
            180);
      }
    }
    hall.add(
        "IFCBUILDINGSTOREY('s',$,'1FL',$,$,%s,$,$,$,$)",
        hall.placement(at(0, 0, 400), Vec3.Z, Vec3.X));
    House house =
        Imports.of(
                hall.text(),
                new ImportOptions(
                    4,
                    false,
                    List.of(),
                    Optional.of(Footing.SLIDING),
                    List.of(),
                    MappingTable.EMPTY,
                    List.of(),
                    false))
            .house();
    assertEquals(
        Set.of(0.1, 0.31, 3.4),
        ElementPoints.placed(house, Member.class).stream()
            .map(member -> Numbers.rounded(ElementPoints.low(member), 3))
            .collect(Collectors.toSet()));
    assertNull(ElementPoints.placed(house, Member.class).getFirst().getStartJoint());
  }

  /** Whatever bars are thrown at the box, each is accounted for and the frame holds together. */
  @Test
  void anyHeapOfTimbersGivesASoundFrame(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      FramingTest heap = new FramingTest();
      heap.buildABox();
      Random random = new Random(seed);
      Supplier<Vec3> node =
          () -> at(910 * random.nextInt(5), 910 * random.nextInt(5), 1000 * random.nextInt(5));
      for (int i = 0; i < 25; i++) {
        Vec3 start = node.get();
        Vec3 far = node.get();
        Vec3 end =
            List.of(
                    at(far.x(), start.y(), start.z()),
                    at(start.x(), far.y(), start.z()),
                    at(start.x(), start.y(), far.z()),
                    at(far.x(), start.y(), far.z()),
                    far)
                .get(i % 5);
        Vec3 noise =
            at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(seed);
        if (!start.equals(end)) {
          heap.ifc.bar(
              "IFCMEMBER",
              "",
              start.plus(noise),
              end.plus(noise),
              105,
              105 + 45 * random.nextInt(4));
        }
        if (i % 5 == 3 && far.x() != start.x() && far.z() > start.z()) {
          heap.ifc.slab("IFCWALL", "", start.plus(noise), end.plus(noise), 120);
        }
      }
      ImportResult imported = Imports.framed(heap.ifc.text(), folder);
      assertEquals(
          List.of(),
          Imports.errorsOfFrame(imported).stream()
              .filter(problem -> !problem.message().startsWith("Level"))
              .toList(),
          "seed " + seed);
    }
  }
}
