package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Checked;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.checks.code.HardwareClass;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.uplift.ColumnValue;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Specification;
import org.kigumi.model.check.AssumedJoints;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.AssessmentText;

/** IFC as Japanese design programs write it. */
class JapaneseExportsTest {
  private static String text(String name) throws Exception {
    return Files.readString(Checkout.data("faults/ifc/" + name + ".ifc"));
  }

  private static ImportResult fault(String name) throws Exception {
    return Imports.of(text(name), ImportOptions.USUAL);
  }

  private static ImportResult real(String name) throws Exception {
    return Imports.of(Checkout.thirdParty("ifc/japanese/" + name + ".ifc"), ImportOptions.USUAL);
  }

  /** How often each entry is used. */
  private static Map<String, Long> uses(ImportResult imported) {
    return imported.house().getElements().stream()
        .flatMap(element -> element.eClass().getEAllReferences().stream().map(element::eGet))
        .filter(Specification.class::isInstance)
        .collect(
            Collectors.groupingBy(entry -> ((Specification) entry).getId(), Collectors.counting()));
  }

  @Test
  void classesInTheNamesOfTypesGiveTheHardware() throws Exception {
    ImportResult imported = fault("hardware-letters");
    assertEquals(
        List.of(12L, 12L),
        List.of(uses(imported).get("hold-down-15"), uses(imported).get("hold-down-20")));
    assertEquals(
        4,
        imported.choices().stream()
            .filter(choice -> choice.rule().kind() == MappingRule.Kind.JOINT)
            .count());
    // Four panels of plywood peak at 42 kN, and the frame adds to that.
    assertEquals(
        50,
        Runs.push(imported.house(), PushDirection.PLUS_X, PushPattern.AI, 150)
            .storeys()
            .getFirst()
            .peak()
            .getLast(),
        8);
    assertFalse(AssumedJoints.anyIn(imported.house()));
  }

  @Test
  void aProjectsCodesAreAskedByTypeAndAssumedUntilAnswered() throws Exception {
    String coded =
        text("hardware-letters")
            .replace("\\X2\\3068\\X0\\", "C1")
            .replace("\\X2\\3061\\X0\\", "C2");
    ImportResult imported = Imports.of(coded, ImportOptions.USUAL);
    assertEquals(
        4,
        new ImportReport(imported)
            .names().rules().stream()
                .filter(rule -> rule.kind() == MappingRule.Kind.JOINT && rule.target().isEmpty())
                .count());
    // Plywood gives N = 1.6 at a corner, which is ほ, and 0.65 elsewhere, which is ろ.
    assertEquals(
        List.of(8L, 16L),
        List.of(
            uses(imported).get("assumed-retrofit-plate-8.5"),
            uses(imported).get("assumed-corner-plate")));
    ShakeResult run = Runs.untilCollapse(imported.house(), Runs.burst());
    assertTrue(AssessmentText.of(run).getFirst().contains("ASSUMED"));
    Check joints = Checked.of(imported.house(), CheckDepth.QUICK, List.of()).check("n-value");
    assertEquals(
        List.of(CheckVerdict.NOT_CHECKED, List.of("need.realHardware")),
        List.of(joints.verdict(), Checked.needs(joints)));
    assertFalse(
        AssumedJoints.anyIn(
            Imports.of(
                    coded, Imports.with(Imports.rules("joint,C1,v-plate", "joint,C2,hold-down-20")))
                .house()));
  }

  @Test
  void sheetsThatFillABayTogetherAreOneWall() throws Exception {
    ImportResult imported = fault("half-sheets");
    assertEquals(8, uses(imported).get("plywood"));
    assertTrue(imported.importLog().accounts().stream().allMatch(ImportLog.Account::isPlaced));
  }

  @ParameterizedTest
  @CsvSource({"species, douglas-fir, 16", "lath, wood-lath, 8", "steel-mesh, not-timber, 1"})
  void materialsAreWhatTheFileSays(String name, String entry, long count) throws Exception {
    assertEquals(count, uses(fault(name)).get(entry));
  }

  @ParameterizedTest
  @CsvSource({"1.5倍, 1.5", "(壁倍率1.0), 1", "(非耐力壁), 0", "(準耐力壁), 0", "3.7倍, 3.7"})
  void aMultiplierInANameIsTheWallsOwnAndSurvivesTheMappingTable(String ending, double multiplier)
      throws Exception {
    String named = text("species").replaceAll("(IFCMATERIAL\\('[^']*)", "$1 " + ending);
    ImportResult first = Imports.of(named, ImportOptions.USUAL);
    MappingTable table = MappingTable.EMPTY;
    for (MappingRule rule : new ImportReport(first).names().rules()) {
      table = table.with(rule);
    }
    for (ImportResult imported : List.of(first, Imports.of(named, Imports.with(table)))) {
      Check walls =
          Checked.of(Runs.with(imported.house(), Checked.SITE), CheckDepth.QUICK, List.of())
              .check("walls");
      assertEquals(4 * 91 * multiplier, Checked.line(walls, "1F", "X").number("provided_cm"), 0.1);
    }
  }

  @Test
  void platesAreKeptAndAnImportFindsWhatValidationDoes() throws Exception {
    assertTrue(
        fault("stud-walls").importLog().accounts().stream().allMatch(ImportLog.Account::isPlaced));
    ImportResult bare = Imports.of(text("stud-walls"), Imports.with(Imports.rules("role,JOIST,-")));
    assertTrue(
        bare.problems().stream()
            .anyMatch(problem -> problem.isError() && problem.message().contains("topples")),
        bare.problems().toString());
  }

  @ParameterizedTest
  @CsvSource({"y-up, Y seems to be its upward axis", "metres-as-mm, They seem to be in m."})
  void aWrongAxisOrUnitIsNamed(String name, String cause) {
    String message = assertThrows(InputException.class, () -> fault(name)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aRealHouseStandsUnderKobeAndItsClassesAreOurs() throws Exception {
    House house = real("two-storey").house();
    assertFalse(
        Runs.untilCollapse(house, Runs.peer("RSN1106_KOBE_KJM000").window(0, 20)).collapsed());
    assertEquals(91, agreeing(house));
    assertEquals(98, agreeing(Runs.with(house, "set,design,,matchAbove,true\n")));
  }

  /**
   * The columns whose class is that of the design program. A foot upstairs matches the head below.
   */
  private static long agreeing(House house) throws Exception {
    MeasuredHouse building = MeasuredHouse.of(house, ElementTypes.installed());
    return ColumnValue.of(building).stream()
        .filter(
            value -> {
              List<StoreyColumn.End> ends =
                  value.column().ends().stream()
                      .sorted(Comparator.comparingDouble(StoreyColumn.End::z))
                      .toList();
              StoreyColumn.End own =
                  value.storey() == building.storeys().getFirst()
                      ? ends.getFirst()
                      : ends.getLast();
              return own.fitted()
                  .orElseThrow()
                  .getId()
                  .equals(HardwareClass.of(value.governingN()).orElseThrow().jointId());
            })
        .count();
  }

  @ParameterizedTest
  @CsvSource({"three-storey, hinoki-a2", "skip-floor, hinoki-ungraded"})
  void realHousesWithCodesHaveTheirTimberAndAssumedHardware(String name, String timber)
      throws Exception {
    ImportResult imported = real(name);
    assertFalse(imported.hasErrors(), imported.problems().toString());
    assertTrue(
        uses(imported)
            .keySet()
            .containsAll(List.of(timber, "assumed-hold-down-15", "assumed-strap-bolt")));
  }
}
