package org.kigumi.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.push.CapacityPush;
import org.kigumi.checks.code.WallTables;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.shaking.TwoMasses;
import org.kigumi.checks.uplift.WallFrames;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.Axis;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;

/** The simplified methods of the design checks beside their publications and the 3D analysis. */
final class DesignFigures {
  private static final int[] STATIONS = {0, 910, 1820, 3640, 4550, 5460};

  private DesignFigures() {}

  static List<Figure> kawai() throws Exception {
    MotionComponent kobe =
        RecordLoader.all(
                Checkout.thirdParty("motions/plain/kob.ns"),
                new RecordHints(Optional.of(RecordUnit.GAL), OptionalDouble.empty()))
            .components()
            .get(Axis.X)
            .times(-1);
    TwoMasses model = new TwoMasses(200, 1741, 277.5e3, 7612, 5709);
    return List.of(
        Figure.near(
            "Time history, 50 %",
            223, 1000 * model.history(List.of(kobe.times(0.5))).backward(), 0.2),
        Figure.near(
            "Time history, 50 % R",
            92, 1000 * model.history(List.of(kobe.times(-0.5))).forward(), 0.2),
        Figure.near(
                "Time history, 100 % R",
                234, 1000 * model.history(List.of(kobe.times(-1))).forward(), 0.2)
            .asAim(),
        Figure.near(
            "Linearised slide, 50 % R",
            49, 1000 * model.linearSlide(kobe.times(-0.5)).orElseThrow(), 0.2),
        Figure.near(
            "Linearised slide, 100 % R",
            114, 1000 * model.linearSlide(kobe.times(-1)).orElseThrow(), 0.2),
        Figure.near("Linearised drift", 25, 1000 * model.slidingDrift(), 0.02));
  }

  static List<Figure> hirokawa() throws Exception {
    MeasuredHouse building = MeasuredHouse.of(Runs.parse(twoWalls()), ElementTypes.installed());
    WallFrames frames = new WallFrames(building, 0);
    WallFrames.Solved wall = frames.frames().getFirst();
    double shear =
        building.storeys().getFirst().bays().stream()
            .mapToDouble(
                bay ->
                    WallTables.UNIT_SHEAR
                        * (bay.sheathing() + bay.smallWalls())
                        * bay.plan().length())
            .sum();
    SettledHouse house = Runs.settle(building.house(), StepOptions.AUTOMATIC);
    List<Probe> feet = wall.columns().stream().map(column -> footOf(house, column)).toList();
    List<double[]> readings = new ArrayList<>(List.of(new double[feet.size()]));
    List<CapacityPush.Step> steps =
        new CapacityPush(Vec3.X, 1.0 / 40)
            .whole(
                house,
                ProgressMonitor.NONE,
                step ->
                    readings.add(
                        feet.stream().mapToDouble(foot -> foot.force().getAsDouble()).toArray()));
    double[] pushed =
        readings.get(
            IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).shears()[0] >= shear)
                .findFirst()
                .orElseThrow());
    List<Figure> figures = new ArrayList<>();
    for (int j = 0; j < feet.size(); j++) {
      String name = "At " + STATIONS[j] + " mm";
      double tension =
          Math.max(0, wall.forces().feet()[j] - frames.weightOn(wall.columns().get(j))) / 1000;
      figures.add(
          pushed[j] > 0
              ? Figure.near(name, pushed[j] / 1000, tension, 0.3).asAim()
              : Figure.same(name, "0", Figure.show(tension)));
    }
    return figures;
  }

  private static Probe footOf(SettledHouse house, StoreyColumn column) {
    int part =
        IntStream.range(0, house.built().parts().size())
            .filter(
                i ->
                    house.built().parts().get(i).kind().equals("joint")
                        && column.elements().contains(house.built().parts().get(i).element()))
            .findFirst()
            .orElseThrow();
    return house.simulation().elements().probes(part).stream()
        .filter(probe -> probe.quantity() == Probe.Quantity.TENSION)
        .findFirst()
        .orElseThrow();
  }

  /** Side by side and with no cross wall, so that each acts as a plane frame. */
  private static String twoWalls() {
    StringBuilder rows =
        new StringBuilder("kigumi-house,1\nlevel,1F,0,5\nlevel,2F,2730,12\nlevel,RF,5460,8\n");
    for (int z = 0; z <= 5460; z += 2730) {
      for (int at : new int[] {0, 1}) {
        rows.append(
            "member,B%1$d-%2$d,0,%3$d,%2$d,5460,%3$d,%2$d,105,%4$d,douglas-fir\nmember,G%1$d-%2$d,%5$d,0,%2$d,%5$d,2730,%2$d,105,%4$d,douglas-fir\n"
                .formatted(at, z, 2730 * at, z == 0 ? 105 : 240, 5460 * at));
        rows.append(z < 5460 ? storeyOfWall(2730 * at, z) : "");
      }
      rows.append(z > 0 ? "floor,F%1$d,0,0,%1$d,5460,2730,%1$d,plywood-floor\n".formatted(z) : "");
    }
    return rows.toString();
  }

  private static String storeyOfWall(int y, int z) {
    StringBuilder rows = new StringBuilder();
    String panel = "wall,W%1$d-%2$d-%4$d,%1$d,%2$d,%4$d,%3$d,%2$d,%5$d,plywood\n";
    for (int j = 0; j < STATIONS.length; j++) {
      int x = STATIONS[j];
      rows.append(
          "member,C%1$d-%2$d-%3$d,%1$d,%2$d,%3$d,%1$d,%2$d,%4$d,105,105,sugi,hold-down-25,hold-down-25\n"
              .formatted(x, y, z, z + 2730));
      if (x == 1820) {
        rows.append(panel.formatted(x, y, 3640, z, z + 900))
            .append(panel.formatted(x, y, 3640, z + 2000, z + 2730));
      } else if (j + 1 < STATIONS.length) {
        rows.append(panel.formatted(x, y, STATIONS[j + 1], z, z + 2730));
      }
    }
    return rows.toString();
  }
}
