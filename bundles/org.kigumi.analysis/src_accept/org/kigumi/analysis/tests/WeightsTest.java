package org.kigumi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.House;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;

/** Weights against figures worked by hand. */
class WeightsTest {
  private static final double G = 9.80665;

  private static LevelWeight roofLevel(String rows) throws Exception {
    return Runs.build(Runs.with(Runs.reference("hut"), rows)).weights().getLast();
  }

  @ParameterizedTest
  @CsvSource({
    "design, false, 0",
    "design, true, 1050",
    "actual, false, 2000",
    "actual, true, 3000"
  })
  void roofWeighsByItsSlopeAndSnowByItsPlan(String loads, boolean heavy, double snow)
      throws Exception {
    LevelWeight level =
        roofLevel(
            LoadingTest.ROOF
                + "set,site,,snowDepth,1000\nset,site,,heavySnow,"
                + heavy
                + "\nset,house,,loads,"
                + loads
                + "\n");
    assertEquals(990 * 3.64 * 4.55, level.byCause().get(Weights.Cause.DEAD), 1e-6);
    assertEquals(60e3 + 990 * 3.64 * 4.55 + snow * 3.64 * 3.64, level.total(), 1e-6);
  }

  @Test
  void floorsWallsAndColumnsAddToTheirLevel() throws Exception {
    String rows =
        "area,A,house-floor,0.1,0,0,2730,3640,3640,2730\nwall,S,910,0,0,2730,0,2730,siding,siding-outer-wall\nweight,TANK,0,0,2730,7\n";
    double fixed = 60e3 + 7e3 + 710 * 3.64 * 3.64 + 600 * 1.82 * 2.73 / 2;
    assertEquals(fixed + 600 * 3.64 * 3.64, roofLevel(rows).total(), 1e-6);
    assertEquals(
        fixed + 200 * 3.64 * 3.64, roofLevel(rows + "set,house,,loads,actual\n").total(), 1e-6);
  }

  @Test
  void reEntrantAreaLoadsThePlacesNearestToIt() throws Exception {
    House hut =
        Runs.with(
            Runs.box(4000, 2730, LoadingTest.WALLS),
            "area,L,,10,4000,2000,2730,2000,2000,2730,2000,4000,2730,0,4000,2730,0,0,2730,4000,0,2730\n");
    List<RestNode> nodes = Runs.build(hut).structure().nodes();
    ToDoubleFunction<Vec3> weight =
        at ->
            G
                * nodes.stream()
                    .filter(node -> node.position().minus(at).length() < 1e-6)
                    .mapToDouble(RestNode::mass)
                    .sum();
    assertEquals(
        40e3,
        weight.applyAsDouble(new Vec3(0, 0, 2.73)) - weight.applyAsDouble(new Vec3(4, 4, 2.73)),
        1000);
    assertEquals(155e3, G * nodes.stream().mapToDouble(RestNode::mass).sum(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a second layer|roof,X,plywood-floor,,0,0,2730,3640,0,2730,3640,3640,5460,0,3640,5460|0",
        "a layer with eaves|roof,X,,tile-roof,-500,0,2730,3640,0,2730,3640,3640,5460,-500,3640,5460|0.5",
        "a floor indoors|roof,X,plywood-floor,,0,0,2730,3640,3640,2730|0",
        "a canopy half under it|roof,X,,tile-roof,-1000,0,2730,1000,3640,2730|1"
      })
  void snowLiesOnceOnWhatIsOpenToTheSky(String what, String row, double widthAdded)
      throws Exception {
    LevelWeight level =
        roofLevel(LoadingTest.ROOF + row + "\nset,site,,snowDepth,1000\nset,house,,loads,actual\n");
    assertEquals(
        2000 * 3.64 * (3.64 + widthAdded), level.byCause().get(Weights.Cause.SNOW), 200, what);
  }
}
