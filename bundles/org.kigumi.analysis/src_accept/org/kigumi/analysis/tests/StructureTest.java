package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.motion.Motion;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.RestNode;

/** From a house to a structure, against figures worked by hand. */
class StructureTest {
  private static final double G = 9.80665;

  @ParameterizedTest
  @CsvSource({"910, 2730", "2730, 2730", "1820, 1500"})
  void wallsScaleWithTheirSizeAndGravitySoftensThem(int width, int height) throws Exception {
    FundamentalModes sway =
        Runs.settle(Runs.box(width, height, "wall,w%d,%s,0,%s,H,linear\n"), StepOptions.AUTOMATIC)
            .sway();
    double stiffness = 2 * 100e3 * (width / 910.0) * (2730.0 / height) - 30e3 / (height / 1000.0);
    assertEquals(1, sway.omegaSquaredX() / (stiffness / (30e3 / G)), 0.02);
  }

  @Test
  void layersOnOneRectangleAddUp() throws Exception {
    FundamentalModes sway =
        Runs.settle(
                Runs.box(
                    2730,
                    2730,
                    "wall,a%1$d,%2$s,0,%3$s,H,linear\nwall,b%1$d,%3$s,0,%2$s,H,linear\n"),
                StepOptions.AUTOMATIC)
            .sway();
    assertEquals(1, sway.omegaSquaredY() / ((4 * 300e3 - 30e3 / 2.73) / (30e3 / G)), 0.02);
  }

  @Test
  void pinnedBoxWithNoWallsIsRefused() throws Exception {
    ProblemCollector problems = new ProblemCollector();
    assertTrue(
        new GravitySettlement(Runs.build(Runs.box(2730, 2730, "")), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .isEmpty());
    assertTrue(problems.list().getFirst().message().contains("own weight"));
  }

  @Test
  void hutCornerCarriesItsTimberAndItsShareByLengthOfBeams() throws Exception {
    HouseStructure hut = Runs.build(Runs.reference("hut"));
    double column = 500 * 0.105 * 0.105 * 2.73 / 2;
    double beamPerMetre = 500 * 0.105 * 0.24;
    double rest = 60e3 / G - 12 * column - 5 * 3.64 * beamPerMetre;
    double expected = column + 0.91 * beamPerMetre + rest * 0.91 / (5 * 3.64);
    double[] masses =
        hut.structure().nodes().stream()
            .filter(node -> node.position().minus(new Vec3(0, 0, 2.73)).length() < 1e-9)
            .mapToDouble(RestNode::mass)
            .toArray();
    assertEquals(expected, Arrays.stream(masses).sum(), 1e-9);
    // The two beams are alike, and the column's head has nothing but the least that a node gets.
    assertEquals(50, masses[1], 1e-9);
    assertEquals(masses[0], masses[2], column);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hut", "two-storey", "old-two-storey"})
  void everyLevelKeepsItsWeightInARun(String name) throws Exception {
    House house = Runs.reference(name);
    Simulation simulation = Runs.settle(house, StepOptions.AUTOMATIC).simulation();
    double[] weights = new double[house.getLevels().size()];
    List<RestNode> nodes = simulation.structure().nodes();
    IntStream.range(0, nodes.size())
        .forEach(
            node -> {
              double z = nodes.get(node).position().z();
              Level nearest =
                  Collections.min(
                      house.getLevels(),
                      Comparator.comparingDouble(level -> Math.abs(level.getZ() - z)));
              weights[house.getLevels().indexOf(nearest)] +=
                  G * (nodes.get(node).moves() ? simulation.mass(node) : nodes.get(node).mass());
            });
    assertArrayEquals(
        house.getLevels().stream().mapToDouble(Level::getWeight).toArray(), weights, 1e-6);
  }

  @Test
  void bracePullsOnColumnEndsAndPushesOnMainNodes() throws Exception {
    HouseStructure house = Runs.build(Runs.reference("two-storey"));
    Map<String, List<Integer>> nodes =
        house.parts().stream()
            .filter(part -> part.element().equals("B135"))
            .collect(Collectors.toMap(ElementPart::kind, ElementPart::nodes));
    FrameMesh mesh = house.mesh();
    Vec3 foot = new Vec3(9.1, 0, 2.85);
    Vec3 head = new Vec3(8.19, 0, 5.65);
    assertEquals(List.of(mesh.mainNode(foot), mesh.mainNode(head)), nodes.get("brace-compression"));
    assertEquals(
        mesh.mainNode(foot),
        nodes.get("brace-tension").getFirst(),
        "a through column has no end here");
    assertTrue(
        house.parts().stream()
            .anyMatch(
                part ->
                    part.kind().equals("joint")
                        && part.nodes()
                            .equals(
                                List.of(
                                    mesh.mainNode(head), nodes.get("brace-tension").getLast()))));
  }

  @Test
  void houseMovedFarFromTheOriginAndListedBackwardsShakesTheSame() throws Exception {
    House moved = Runs.reference("hut");
    moved.getGridLinesX().forEach(line -> line.setCoordinate(line.getCoordinate() - 500));
    moved.getLevels().forEach(level -> level.setZ(level.getZ() + 12));
    ECollections.reverse(moved.getElements());
    Motion motion = Runs.burst().scaled(0.5).window(0, 5);
    assertEquals(
        Runs.shake(Runs.reference("hut"), motion, StepOptions.AUTOMATIC)
            .storeys()
            .getFirst()
            .driftMm()
            .x()
            .getLast(),
        Runs.shake(moved, motion, StepOptions.AUTOMATIC)
            .storeys()
            .getFirst()
            .driftMm()
            .x()
            .getLast(),
        0.05);
  }
}
