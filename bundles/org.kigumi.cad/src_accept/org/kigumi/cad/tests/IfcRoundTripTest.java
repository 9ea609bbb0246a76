package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.ifc.write.DamageProperties;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Numbers;
import org.kigumi.model.Crossing;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Role;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.ShakeResult;
import org.kigumi.scene.Playback;
import org.kigumi.solver.Vec3;

class IfcRoundTripTest {
  @TempDir Path folder;

  private Path written(House house) throws InputException {
    assertEquals(List.of(), IfcWriter.write(house, Optional.empty(), folder.resolve("house.ifc")));
    return folder.resolve("house.ifc");
  }

  /** With each point tied to its nearest lines, which is all that IFC does not keep. */
  private static String printed(House house) {
    for (Position position :
        house.getElements().stream()
            .flatMap(element -> ElementPoints.positionsOf(element).stream())
            .toList()) {
      EcoreUtil.replace(
          position,
          Positions.at(
              house,
              Numbers.rounded(Positions.x(position), 7),
              Numbers.rounded(Positions.y(position), 7),
              Numbers.rounded(Positions.z(position), 7)));
    }
    return HouseFile.print(house);
  }

  /** The same house gives the same drifts. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hut.csv",
        "two-storey.kigumi",
        "modern-house.kigumi",
        "old-two-storey.kigumi",
        "old-two-storey-retrofit.kigumi",
        "stone-base.kigumi",
        "temple-hall.kigumi",
        "pagoda.kigumi"
      })
  void exampleComesBackTheSame(String name) throws Exception {
    House house = Runs.house(Checkout.example(name));
    assertEquals(printed(house), printed(Imports.of(written(house), ImportOptions.USUAL).house()));
  }

  @ParameterizedTest
  @CsvSource({"modern-house,1", "temple-hall,4", "pagoda,4", "stone-base,2"})
  void framingItAgainLosesNoTimberAndNoWeight(String name, int level) throws Exception {
    House house = Runs.house(Checkout.example(name + ".kigumi"));
    House again =
        HouseFramer.run(
                CadModel.of(house),
                new ImportOptions(
                    level,
                    false,
                    List.of(),
                    Optional.empty(),
                    List.of(),
                    MappingTable.EMPTY,
                    List.of(),
                    true))
            .house();
    ToDoubleFunction<House> weight =
        each -> Runs.build(each).weights().stream().mapToDouble(LevelWeight::total).sum();
    assertEquals(
        weight.applyAsDouble(house),
        weight.applyAsDouble(again),
        0.002 * weight.applyAsDouble(house));
    if (level == 4) {
      assertEquals(Imports.census(house), Imports.census(again));
      assertEquals(
          ElementPoints.placed(house, Crossing.class).size(),
          ElementPoints.placed(again, Crossing.class).size());
    }
  }

  @Test
  void buildingThatWasPutOnAMapComesBackWhereItWas() throws Exception {
    House hut = Runs.house(Checkout.example("hut.csv"));
    String moved =
        Files.readString(written(hut))
            .replaceFirst(
                "IFCLOCALPLACEMENT\\(\\$,#\\d+\\);",
                "IFCLOCALPLACEMENT(\\$,#90001);#90001=IFCAXIS2PLACEMENT3D(#90002,\\$,#90003);#90002=IFCCARTESIANPOINT((2.E6,0.,0.));#90003=IFCDIRECTION((3.,4.,0.));");
    assertTrue(moved.contains("#90001"));
    assertEquals(printed(hut), printed(Imports.of(moved, ImportOptions.USUAL).house()));
  }

  @Test
  void releasedFileStillGivesEveryClassAndAttribute() throws Exception {
    House house = Runs.house(Checkout.data("formats/1/everything.kigumi"));
    for (Path file : List.of(Checkout.data("formats/1/everything.ifc"), written(house))) {
      House back = Imports.of(file, ImportOptions.USUAL).house();

      assertEquals(printed(house), printed(back));
    }
  }

  @Test
  void geometryAloneGivesTheSameFrame() throws Exception {
    House house = Runs.house(Checkout.example("old-two-storey.kigumi"));
    String stripped = Files.readString(written(house)).replace("Kigumi_", "Other_");
    House back = Imports.of(stripped, ImportOptions.USUAL).house();
    Function<House, Set<Set<Vec3>>> frame =
        each ->
            ElementPoints.placed(each, Member.class).stream()
                .filter(member -> member.getRole() != Role.LINTEL)
                .map(
                    member ->
                        ElementPoints.of(member).stream()
                            .map(
                                end ->
                                    new Vec3(
                                        Math.rint(end.x() * 1e3) + 0.0,
                                        Math.rint(end.y() * 1e3) + 0.0,
                                        Math.rint(end.z() * 1e3) + 0.0))
                            .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    Set<Set<Vec3>> found = frame.apply(back);
    assertEquals(
        List.of(), frame.apply(house).stream().filter(member -> !found.contains(member)).toList());
  }

  @Test
  void sectionChangedInABimProgramIsTaken() throws Exception {
    House hut = Runs.house(Checkout.example("hut.csv"));
    String text = Files.readString(written(hut));
    assertTrue(text.contains("105.0,105.0)"));
    House back =
        Imports.of(text.replace("105.0,105.0)", "120.0,150.0)"), ImportOptions.USUAL).house();
    Member first = ElementPoints.placed(back, Member.class).getFirst();
    assertEquals(List.of(0.12, 0.15), List.of(first.getWidth(), first.getDepth()));
    assertEquals(Imports.census(hut), Imports.census(back));
  }

  @Test
  void importedElementsGoBackUnderTheirOwnGuids() throws Exception {
    ImportResult imported =
        Imports.of(
            new IfcText().add(new Precut(Runs.reference("two-storey"), 1, true), Vec3.ZERO).text(),
            ImportOptions.USUAL);
    List<String> guids =
        Pattern.compile("(?m)^#\\d+=\\w+\\('([\\w$]{22})',\\$")
            .matcher(Files.readString(written(imported.house())))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(guids.size(), Set.copyOf(guids).size());
    assertTrue(
        guids.containsAll(
            imported.importLog().accounts().stream()
                .map(ImportLog.Account::source)
                .filter(source -> source.type().matches("IfcColumn|IfcMember"))
                .map(CadElement::id)
                .toList()));
  }

  @Test
  void damageOfARunIsOnItsElements() throws Exception {
    try (Playback run =
        Runs.record(Runs.house(Checkout.example("hut.csv")), Runs.burst().scaled(3), folder)) {
      IfcWriter.write(
          run.house(),
          Optional.of(new DamageProperties(run.result(), state -> 0xff0000)),
          folder.resolve("run.ifc"));
      StepFile file = new StepFile(Files.readAllBytes(folder.resolve("run.ifc")));
      Map<String, Map<String, String>> sets = new HashMap<>();
      file.all("IFCRELDEFINESBYPROPERTIES")
          .filter(relation -> relation.entity(5).text(2).matches("Kigumi_(Damage|Result)"))
          .forEach(
              relation ->
                  sets.put(
                      relation.entities(4).getFirst().text(2),
                      relation.entity(5).entities(4).stream()
                          .collect(Collectors.toMap(each -> each.text(0), each -> each.text(2)))));
      ShakeResult summary = run.result().summary().orElseThrow();
      Set<String> lost =
          summary.failures().stream().map(ShakeResult.Failure::element).collect(Collectors.toSet());
      assertFalse(lost.isEmpty());
      assertEquals(
          lost,
          sets.keySet().stream()
              .filter(id -> "lost".equals(sets.get(id).get("State")))
              .collect(Collectors.toSet()));
      assertEquals(
          summary.failures().getFirst().timeS(),
          Double.parseDouble(sets.get(summary.failures().getFirst().element()).get("FirstLostAt")),
          0.006);
      assertEquals(
          summary.collapsed() ? "T" : "F", sets.get(run.house().getName()).get("Collapsed"));
    }
  }
}
