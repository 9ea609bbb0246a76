package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.GravitySettlement;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.elements.FloorType;
import org.kigumi.elements.MemberType;
import org.kigumi.elements.WallType;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Opening;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.modes.FundamentalModes;

/** A firm's element type, written against the public packages alone. */
class PluginTypeTest {
  /** A spring that holds a place to the ground along X. */
  private record Tether(
      int node, double rest, double stiffness, double claimedStiffness, double[] work)
      implements ElementSet {
    @Override
    public int[] nodes(int element) {
      return new int[] {node};
    }

    @Override
    public StiffnessBound stiffnessBound(int element) {
      return new StiffnessBound(claimedStiffness, 0);
    }

    @Override
    public void addForces(int from, int to, Nodes nodes, Loads loads) {
      double stretch = nodes.x(node) - rest;
      work[0] = stiffness * stretch * stretch / 2;
      loads.addForce(node, -stiffness * stretch, 0, 0);
    }

    @Override
    public double work(int element) {
      return work[0];
    }

    @Override
    public Damage damage(int element) {
      return Damage.INTACT;
    }
  }

  private record TetherType(double stiffness, double claimedStiffness)
      implements ElementType<Opening> {
    @Override
    public Class<Opening> modelClass() {
      return Opening.class;
    }

    @Override
    public List<Vec3> anchors(Opening element) {
      return List.of(Geometry.start(element), Geometry.end(element));
    }

    @Override
    public void build(Opening element, Assembly assembly) {
      for (Vec3 at : anchors(element)) {
        assembly.add(
            "tether",
            at,
            (nodes, atRest, damping) ->
                new Tether(nodes.getFirst(), at.x(), stiffness, claimedStiffness, new double[1]),
            assembly.mainNode(at));
      }
    }
  }

  private final ProblemCollector problems = new ProblemCollector();

  private static House hut() throws Exception {
    return Runs.box(2730, 2730, "wall,w%d,%s,0,%s,H,linear\n");
  }

  private Optional<HouseStructure> tetheredHut(ElementType<?>... extra) throws Exception {
    House hut = hut();
    Opening element = KigumiFactory.eINSTANCE.createOpening();
    element.setId("T1");
    element.setStart(Positions.at(hut, 0, 0, 2.73));
    element.setEnd(Positions.at(hut, 0, 2.73, 2.73));
    hut.getElements().add(element);
    return StructureBuilder.build(
        hut,
        new ElementTypes(
            Stream.concat(
                    Stream.of(new MemberType(), new WallType(), new FloorType()), Stream.of(extra))
                .toList()),
        problems);
  }

  @Test
  void itsStiffnessCountsInThePeriod() throws Exception {
    FundamentalModes sway =
        new GravitySettlement(
                tetheredHut(new TetherType(1e4, 1e4)).orElseThrow(), problems, ProgressMonitor.NONE)
            .settle(StepOptions.AUTOMATIC)
            .orElseThrow()
            .sway();
    double added =
        sway.omegaSquaredX() - Runs.settle(hut(), StepOptions.AUTOMATIC).sway().omegaSquaredX();
    // Two springs of k each add 2k/m to ω².
    assertEquals(1, added / (2e4 / (30e3 / 9.80665)), 0.05);
  }

  @Test
  void oneThatUnderstatesItsStiffnessStopsTheRunAndIsNamed() throws Exception {
    GravitySettlement settling =
        new GravitySettlement(
            tetheredHut(new TetherType(1e11, 1)).orElseThrow(), problems, ProgressMonitor.NONE);
    String message =
        assertThrows(UnsoundRunException.class, () -> settling.settle(StepOptions.AUTOMATIC))
            .getMessage();
    assertTrue(message.contains("T1") && message.matches(".*X1-Y. \\(0, \\d+, 2730\\).*"), message);
  }

  @Test
  void houseWithAnElementOfNoInstalledTypeDoesNotRun() throws Exception {
    assertTrue(tetheredHut().isEmpty());
    assertEquals("T1", problems.list().getFirst().element());
  }
}
