package org.kigumi.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.chart.Chart;
import org.kigumi.model.Curve;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.RunChart;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.PushResult;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;

/** What the charts show, against statics and the curves that were put in. */
class GaugesTest {
  private static final double G = 9.80665;

  @TempDir Path folder;

  /** Rises smoothly for 4 s to a share of g along an axis, and stays there for 3 s. */
  private static Motion slowPush(Axis axis, double share) {
    return new Motion(
        Map.of(
            axis,
            new MotionComponent(
                "ramp",
                0.02,
                IntStream.rangeClosed(0, 350)
                    .mapToDouble(
                        i ->
                            share * G * Math.pow(Math.sin(Math.min(1, i / 200.0) * Math.PI / 2), 2))
                    .toArray())));
  }

  private static House stiffHut() throws Exception {
    House hut = Runs.reference("hut");
    hut.getSpecifications().stream()
        .filter(Curve.class::isInstance)
        .flatMap(curve -> ((Curve) curve).getPoints().stream())
        .forEach(point -> point.setForce(20 * point.getForce()));
    return hut;
  }

  private static double meanBetween(Chart.Series series, double[] values, double from, double to) {
    return IntStream.range(0, values.length)
        .filter(i -> series.times()[i] > from && series.times()[i] < to)
        .mapToDouble(i -> values[i])
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"X, SHEAR_X, SHEAR_Y", "Y, SHEAR_Y, SHEAR_X"})
  void storeyShearBalancesTheInertiaOfAllAbove(Axis axis, RunChart along, RunChart across)
      throws Exception {
    House house = Runs.reference("two-storey");
    List<Level> levels = HouseLevels.all(house);
    try (Playback run = Runs.record(house, slowPush(axis, 0.1), folder)) {
      for (int storey = 0; storey < 2; storey++) {
        double above = levels.stream().skip(storey + 1).mapToDouble(Level::getWeight).sum() / 1000;
        Chart.Series shear = along.of(run, 0).orElseThrow().series().get(storey);
        Chart.Series other = across.of(run, 0).orElseThrow().series().get(storey);
        assertEquals(-0.1 * above, meanBetween(shear, shear.y(), 5, 7), 0.003 * above);
        assertEquals(0, meanBetween(other, other.y(), 5, 7), 0.001 * above);
        assertTrue(meanBetween(shear, shear.x(), 5, 7) < 0, "it leans the way of its shear");
      }
    }
  }

  @Test
  void loopOfAWallFollowsItsCurveAndTheWallsCarryTheStorey() throws Exception {
    // The curve is of a wall 910 wide: 10 kN at 100 mm. Two such walls of twice the width hold 30
    // kN.
    try (Playback run =
        Runs.record(
            Runs.box(1820, 2730, "wall,P%d,%s,0,%s,H,linear\n"), slowPush(Axis.X, 0.1), folder)) {
      Chart.Series loop = LoopCharts.of(run, "P0").getFirst().series().getFirst();
      double racking = meanBetween(loop, loop.x(), 5, 7);
      double shear = meanBetween(loop, loop.y(), 5, 7);
      assertEquals(0.2 * racking, shear, 0.015);
      assertEquals(
          0.1 * 30 / (0.4 - 30.0 / 2730), Math.abs(racking), 0.25, "with the softening of P-Δ");
    }
  }

  @Test
  void noJointPassesItsCapacityAndOneThatIsPulledOutReachesIt() throws Exception {
    House hut = stiffHut();
    try (Playback run = Runs.record(hut, slowPush(Axis.X, 4).window(0, 4), folder)) {
      Chart joints = RunChart.JOINTS.of(run, run.duration()).orElseThrow();
      double[] peaks = joints.series().getFirst().y();
      double[] capacities = joints.series().getLast().y();
      assertTrue(IntStream.range(0, peaks.length).allMatch(i -> peaks[i] <= capacities[i] + 1e-3));
      assertEquals(capacities[0], peaks[0], 0.02 * capacities[0]);
      // K1·D1 + K2·(D2 − D1) of the hold-down and of the strap bolt.
      assertTrue(
          Arrays.stream(capacities)
              .allMatch(
                  force -> Math.abs(force - 52.008) < 0.01 || Math.abs(force - 20.018) < 0.01),
          Arrays.toString(capacities));
    }
  }

  @Test
  void feetOnStonesSlideAsABlockDoes() throws Exception {
    House hut = Runs.reference("hut");
    hut.setBase(Footing.SLIDING);
    hut.setStoneSize(0);
    hut.setStaticFriction(0.1);
    hut.setKineticFriction(0.1);
    try (Playback run = Runs.record(hut, slowPush(Axis.X, 0.12), folder)) {
      List<Chart.Series> tracks = RunChart.SLIDING.of(run, 0).orElseThrow().series();
      assertEquals(4, tracks.size());
      assertEquals(
          tracks.stream()
              .mapToDouble(track -> -Arrays.stream(track.x()).min().orElseThrow())
              .max()
              .orElseThrow(),
          run.result().summary().orElseThrow().furthestSlideMm(),
          5);
      for (Chart.Series track : tracks) {
        DoubleUnaryOperator slide =
            time -> meanBetween(track, track.x(), time - 0.03, time + 0.03) / 1000;
        assertEquals(
            -(0.12 - 0.1) * G,
            slide.applyAsDouble(6.5) - 2 * slide.applyAsDouble(5.5) + slide.applyAsDouble(4.5),
            0.002,
            "its acceleration over the ground");
        assertEquals(0, meanBetween(track, track.y(), 5.97, 6.03), 10);
      }
    }
  }

  @Test
  void peaksAndLoopsEndAtTheMomentOfACollapse() throws Exception {
    House hut = Runs.reference("hut");
    try (Playback run = Runs.record(hut, slowPush(Axis.X, 2).window(0, 4), folder)) {
      double third = run.result().summary().orElseThrow().storeys().getFirst().heightMm() / 3;
      double[] lines =
          RunChart.PEAK_X.of(run, run.duration()).orElseThrow().series().getFirst().y();
      assertEquals(third, Arrays.stream(lines).average().orElseThrow(), 0.05 * third);
      double[] times = LoopCharts.of(run, "W1").getFirst().series().getFirst().times();
      assertTrue(times[times.length - 1] <= run.collapse().orElseThrow());
    }
  }

  @Test
  void reportNamesTiltDecayAndThePushWithItsCautions() throws Exception {
    House hut = Runs.reference("hut");
    hut.setGroundTiltX(0.02);
    hut.setBase(Footing.SLIDING);
    hut.getElements().stream()
        .filter(element -> element.getId().equals("W1"))
        .forEach(wall -> wall.setStrengthFactor(0.55));
    PushResult push = Runs.push(hut, PushDirection.MINUS_Y, PushPattern.AI, 5);
    try (Playback run = Runs.record(hut, slowPush(Axis.X, 0.05).window(2, 3), folder)) {
      new RunReport(
              run,
              DamageColours.USUAL,
              false,
              Optional.of(push),
              Optional.empty(),
              Optional.empty())
          .write(folder.resolve("report.html"));
    }
    String report = Files.readString(folder.resolve("report.html"));
    for (String words :
        List.of(
            "slopes by 0.02",
            " 0.55</td>\n<td>W1<",
            "Y: Ai distribution",
            "kept from sliding",
            "still rising",
            "2 to 3 s of the record")) {
      assertTrue(report.contains(words), words);
    }
  }

  @Test
  void gridLineOnTheWeakSideDriftsMost() throws Exception {
    House hut = Runs.reference("hut");
    hut.getElements().removeIf(element -> element.getId().equals("W3"));
    try (Playback run = Runs.record(hut, slowPush(Axis.X, 0.1), folder)) {
      double[] lines =
          RunChart.PEAK_X.of(run, run.duration()).orElseThrow().series().getFirst().y();
      assertTrue(lines[lines.length - 1] > 1.2 * lines[0], Arrays.toString(lines));
      assertEquals(
          -run.result().summary().orElseThrow().storeys().getFirst().worstDriftMm().x().getFirst(),
          Arrays.stream(lines).max().orElseThrow(),
          0.01);
    }
  }
}
