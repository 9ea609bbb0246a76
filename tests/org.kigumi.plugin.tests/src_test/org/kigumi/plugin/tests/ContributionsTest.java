package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.report.html.CheckReport;
import org.kigumi.result.Json;
import org.kigumi.solver.Vec3;

class ContributionsTest {
  private static final String CHECK = Huts.PLUGIN + ":weight";

  @TempDir Path folder;

  @Test
  void houseTakesACopyOfACatalogueEntryThatNamesItsPlugin() throws Exception {
    Member member =
        (Member)
            Huts.with("member,X,1820,0,0,1820,0,2730,105,105,firm-lvl").getElements().getLast();
    assertEquals(14e9, member.getTimber().getModulus());
    assertEquals(Huts.PLUGIN, member.getTimber().getSource());
  }

  @Test
  void catalogueThatClashesIsLeftOutWhole() {
    List<String> ids = BuiltInCatalogue.entries().stream().map(Specification::getId).toList();
    assertEquals(1, Collections.frequency(ids, "sugi"));
    assertFalse(ids.contains("firm-glulam"));
    assertTrue(BuiltInCatalogue.faults().getFirst().sentence().contains("\"sugi\""));
  }

  @Test
  void recordIsReadInItsUnitsAndDirection() throws Exception {
    Motion motion =
        RecordLoader.all(
            Files.write(folder.resolve("a.ACC"), new byte[] {'!', 0, 50, -120, 10, 0}),
            RecordHints.NONE);
    assertEquals(Set.of(Axis.Y), motion.components().keySet());
    assertEquals(-1.2, motion.components().get(Axis.Y).at(0.04), 1e-12);
  }

  @Test
  void fileThatItDoesNotRecogniseIsLeftToKigumi() throws Exception {
    assertEquals(
        3,
        RecordLoader.all(
                Files.copy(Huts.EXAMPLES.resolve("burst.csv"), folder.resolve("b.acc")),
                RecordHints.NONE)
            .components()
            .size());
    assertEquals(
        "Hut",
        HouseFiles.readWhole(Files.writeString(folder.resolve("b.posts"), Huts.table("")))
            .getName());
  }

  @ParameterizedTest
  @CsvSource({"!, it has no samples", "'', ArrayIndexOutOfBounds"})
  void refusalOrFaultOfAReaderNamesTheFileAndThePlugin(String content, String cause)
      throws Exception {
    Path file = Files.writeString(folder.resolve("c.acc"), content);
    String message =
        assertThrows(InputException.class, () -> RecordLoader.all(file, RecordHints.NONE))
            .getMessage();
    assertTrue(Stream.of("c.acc", Huts.PLUGIN, cause).allMatch(message::contains), message);
  }

  @Test
  void importedHouseGetsItsEntriesAndGridAndTellsItsWarnings() throws Exception {
    List<String> warnings = new ArrayList<>();
    House house =
        HouseFiles.readWhole(
            Files.writeString(folder.resolve("a.posts"), "posts 0 1.82"), warnings::add);
    assertEquals(
        List.of("firm-lvl"), house.getSpecifications().stream().map(Specification::getId).toList());
    assertEquals(2, house.getGridLinesX().size());
    assertEquals(new Vec3(1.82, 0, 3), Geometry.end((Span) house.getElements().getLast()));
    assertTrue(warnings.getFirst().contains("3 m tall"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"posts two", "posts NaN"})
  void importerThatThrowsOrGivesNoNumberIsNamed(String content) throws Exception {
    Path file = Files.writeString(folder.resolve("a.posts"), content);
    assertTrue(
        assertThrows(InputException.class, () -> HouseFiles.readWhole(file))
            .getMessage()
            .contains(Huts.PLUGIN));
  }

  @Test
  void checkIsJudgedAndReportedAndCannotChangeTheHouse() throws Exception {
    House house = Huts.with("");
    CheckResult result = Huts.check(house);
    assertEquals(60.0 / 50, result.check(CHECK).ratio(), 1e-3);
    assertEquals(CheckVerdict.FAIL, result.check(CHECK).verdict());
    assertFalse(house.getElements().isEmpty());
    Path saved = Files.writeString(folder.resolve("check.json"), Json.pretty(result));
    new CheckReport(CheckResult.read(saved), house).write(folder.resolve("check.html"));
    assertTrue(Files.readString(folder.resolve("check.html")).contains("Weight &lt;limit&gt;"));
  }

  @Test
  void checkThatThrowsCannotPass() throws Exception {
    House house = Huts.with("");
    house.setName("failing");
    Check check = Huts.check(house).check(CHECK);
    assertEquals(CheckVerdict.NOT_CHECKED, check.verdict());
    assertTrue(check.needs().getFirst().text().contains(Huts.PLUGIN));
    assertTrue(check.notes().getFirst().text().contains("plug-in " + Huts.PLUGIN + " failed"));
  }
}
