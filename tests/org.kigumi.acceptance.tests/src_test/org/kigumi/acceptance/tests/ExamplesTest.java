package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Position;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.geometry.Positions;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.RunListener;
import org.kigumi.solver.Vec3;

class ExamplesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"modern-house", "old-two-storey-retrofit", "stone-base", "temple-hall", "pagoda"})
  void exampleSurvivesTheTableHasNoProblemsAndStandsARareEarthquake(String name) throws Exception {
    House house = Runs.house(Checkout.example(name + ".kigumi"));
    assertEquals(List.of(), HouseFiles.write(house, folder.resolve("table.csv")));
    assertEquals(
        HouseFile.print(house).lines().sorted().toList(),
        HouseFile.print(Runs.house(folder.resolve("table.csv"))).lines().sorted().toList());
    ProblemCollector problems = new ProblemCollector();
    Optional<SettledHouse> settled =
        new GravitySettlement(
                StructureBuilder.build(house, ElementTypes.installed(), problems).orElseThrow(),
                problems,
                ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC);
    assertEquals(List.of(), problems.list());
    assertEquals(
        List.of(),
        new ShakeAnalysis(BuiltInWave.RARE.motion().window(4, 8), false)
            .run(settled.orElseThrow(), RunListener.NONE, ProgressMonitor.NONE)
            .failures());
  }

  @Test
  void templeCarriesThePublishedWeight() throws Exception {
    assertEquals(
        482e3,
        Runs.build(Runs.house(Checkout.example("temple-hall.kigumi"))).weights().getLast().total(),
        20);
  }

  @Test
  void retrofitStandsWhatFellsTheOldHouse() throws Exception {
    assertFalse(
        Runs.shake(
                Runs.house(Checkout.example("old-two-storey-retrofit.kigumi")),
                BuiltInWave.VERY_RARE.motion().window(0, 20),
                StepOptions.AUTOMATIC)
            .collapsed());
  }

  @Test
  void tableHoldsEveryClassAndAttribute() throws Exception {
    House house = Runs.house(Checkout.data("formats/1/everything.kigumi"));
    assertEquals(List.of(), HouseFiles.write(house, folder.resolve("table.csv")));
    house
        .getElements()
        .forEach(
            element ->
                List.copyOf(element.eContents())
                    .forEach(
                        part -> {
                          Vec3 at = Geometry.point((Position) part);
                          EcoreUtil.replace(
                              part,
                              Positions.at(
                                  house, at.x(), at.y(),
                                  at.z())); // a table ties each point to the nearest lines
                        }));
    assertEquals(HouseFile.print(house), HouseFile.print(Runs.house(folder.resolve("table.csv"))));
  }
}
