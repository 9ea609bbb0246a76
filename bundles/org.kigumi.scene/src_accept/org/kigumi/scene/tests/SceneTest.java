package org.kigumi.scene.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Opening;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.RunChart;
import org.kigumi.report.html.RunReport;
import org.kigumi.result.DamageState;
import org.kigumi.result.ShakeResult;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.SolidCategory;
import org.kigumi.solver.Vec3;

/** The solids of a house, and how they follow a result. */
class SceneTest {
  @TempDir static Path folder;
  private static Playback fall;

  @BeforeAll
  static void shakeTheHutDown() throws Exception {
    fall =
        Runs.record(
            Runs.reference("hut"), BuiltInWave.VERY_RARE.motion().scaled(4).window(3, 9), folder);
  }

  @AfterAll
  static void close() throws IOException {
    fall.close();
  }

  private static double extent(SceneFrame still, String element, ToDoubleFunction<Vec3> axis) {
    DoubleSummaryStatistics range =
        IntStream.range(0, 4 * still.count())
            .filter(
                corner ->
                    still
                        .scene()
                        .solids()
                        .get(still.solids()[corner / 4])
                        .element()
                        .equals(element))
            .mapToDouble(corner -> axis.applyAsDouble(still.corner(corner / 4, corner % 4)))
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }

  @Test
  void beamHasItsTrueSection() throws Exception {
    SceneFrame still =
        Scene.of(
                Runs.with(
                    Runs.reference("hut"), "member,deep,0,1820,2730,3640,1820,2730,120,330,sugi\n"))
            .atRest(SceneStyle.PLAIN);
    assertEquals(0.12, extent(still, "deep", Vec3::y), 1e-3);
    assertEquals(0.33, extent(still, "deep", Vec3::z), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"modern-house", "stone-base", "temple-hall", "pagoda"})
  void everyTimberPanelAndRoofOfAnExampleIsSeen(String name) throws Exception {
    House house = Runs.house(Checkout.example(name + ".kigumi"));
    SceneFrame still = Scene.of(house).atRest(SceneStyle.PLAIN);
    Set<String> seen =
        Arrays.stream(still.solids(), 0, still.count())
            .mapToObj(solid -> still.scene().solids().get(solid).element())
            .collect(Collectors.toSet());
    assertEquals(
        List.of(),
        house.getElements().stream()
            .filter(
                element ->
                    element instanceof Span && !(element instanceof Opening)
                        || element instanceof Roof)
            .map(Element::getId)
            .filter(id -> !seen.contains(id))
            .toList());
  }

  @Test
  void solidsFollowAnyRigidMotionOfTheNodes() {
    Scene scene = fall.scene();
    Random random = new Random(5);
    SceneFrame rest = scene.atRest(SceneStyle.PLAIN);
    for (int trial = 0; trial < 10; trial++) {
      Matrix3d turn =
          new Matrix3d()
              .rotationXYZ(
                  6 * random.nextDouble(), 6 * random.nextDouble(), 6 * random.nextDouble());
      float[] nodes = new float[scene.rest().length];
      IntStream.range(0, nodes.length)
          .forEach(
              i ->
                  nodes[i] =
                      (float)
                          (turn.transform(
                                      new Vector3d(
                                          scene.rest()[i - i % 3],
                                          scene.rest()[i - i % 3 + 1],
                                          scene.rest()[i - i % 3 + 2]))
                                  .get(i % 3)
                              + 2));
      SceneFrame moved = SceneFrame.of(scene, nodes, part -> DamageState.INTACT, SceneStyle.PLAIN);
      assertEquals(rest.count(), moved.count());
      for (int corner = 0; corner < 4 * rest.count(); corner++) {
        Vec3 was = rest.corner(corner / 4, corner % 4);
        Vector3d expected = turn.transform(new Vector3d(was.toArray())).add(2, 2, 2);
        assertEquals(
            0,
            expected.distance(new Vector3d(moved.corner(corner / 4, corner % 4).toArray())),
            1e-4);
      }
    }
  }

  @Test
  void wallTurnsYellowOrangeAndRedWhenTheResultSaysSo() throws Exception {
    List<Integer> usual = List.of(0xffe11a, 0xff8a12, 0xe0201b);
    String wall =
        fall.result().summary().orElseThrow().failures().stream()
            .filter(failure -> failure.kind().equals("wall"))
            .findFirst()
            .orElseThrow()
            .element();
    for (DamageState state : DamageColours.states()) {
      double time =
          fall.result().damage().stream()
              .filter(
                  event ->
                      event.state() == state
                          && fall.result()
                              .header()
                              .parts()
                              .get(event.part())
                              .element()
                              .equals(wall))
              .findFirst()
              .orElseThrow()
              .time();
      assertNotEquals(usual.get(state.ordinal() - 1), colourOf(wall, time - 1e-3));
      assertEquals(usual.get(state.ordinal() - 1), colourOf(wall, time + 1e-4));
    }
  }

  private static int colourOf(String element, double time) throws Exception {
    SceneFrame still = fall.stillAt(time, SceneStyle.PLAIN);
    return still
        .colours()[
        IntStream.range(0, still.count())
            .filter(
                face -> fall.scene().solids().get(still.solids()[face]).element().equals(element))
            .findFirst()
            .orElseThrow()];
  }

  @Test
  void clickFindsTheNearWallOrWithWallsHiddenNothing() {
    Vec3 eye = new Vec3(0.45, -10, 1.3);
    assertEquals(
        "W1", fall.scene().atRest(SceneStyle.PLAIN).pick(eye, Vec3.Y).orElseThrow().element());
    assertEquals(
        "W3",
        fall.scene()
            .atRest(SceneStyle.PLAIN)
            .pick(new Vec3(0.45, 10, 1.3), Vec3.Y.times(-1))
            .orElseThrow()
            .element());
    assertTrue(
        fall.scene()
            .atRest(SceneStyle.PLAIN.toggling(SolidCategory.WALLS))
            .pick(eye, Vec3.Y)
            .isEmpty());
    assertTrue(fall.scene().atRest(SceneStyle.PLAIN.togglingStorey(0)).pick(eye, Vec3.Y).isEmpty());
  }

  @Test
  void loopOfAChosenFailureComesFirst() throws Exception {
    for (ShakeResult.Failure failure : fall.result().summary().orElseThrow().failures()) {
      assertEquals(
          failure.place(),
          LoopCharts.offered(fall, failure.element(), Optional.of(failure))
              .getFirst()
              .part()
              .place());
    }
  }

  @Test
  void fileCutAnywherePlaysWhatItHoldsAndHasNoVerdict() throws Exception {
    byte[] whole = Files.readAllBytes(fall.file());
    Random random = new Random(7);
    Path cut = folder.resolve("cut.kigumi-result");
    for (int trial = 0; trial < 25; trial++) {
      Files.write(
          cut, Arrays.copyOf(whole, whole.length / 5 + random.nextInt(whole.length * 4 / 5)));
      try (Playback part = Playback.open(cut)) {
        assertTrue(part.result().summary().isEmpty());
        assertArrayEquals(fall.nodesAt(part.duration()), part.nodesAt(1e3));
        assertTrue(RunChart.DRIFT.of(part, 0).isPresent());
      }
    }
    try (Playback part = Playback.open(cut)) {
      new RunReport(
              part,
              DamageColours.USUAL,
              false,
              Optional.empty(),
              Optional.empty(),
              Optional.empty())
          .write(folder.resolve("cut.html"));
      String report = Files.readString(folder.resolve("cut.html"));
      assertTrue(report.contains("No verdict") && report.contains("More may break after that"));
      assertFalse(report.contains("No piece loses"));
      Files.write(cut, whole);
      assertTrue(part.catchUp(), "as for a run that is still going");
      assertEquals(fall.result().summary(), part.result().summary());
      assertEquals(fall.result().damage(), part.result().damage());
    }
  }

  @Test
  void fileCutBeforeItsFirstFrameOrSpoiltIsRefused() throws Exception {
    byte[] bytes = Files.readAllBytes(fall.file());
    Path file = folder.resolve("spoilt.kigumi-result");
    for (int length : new int[] {0, 5, 40, 2000}) {
      Files.write(file, Arrays.copyOf(bytes, length));
      assertTrue(
          assertThrows(InputException.class, () -> Playback.open(file))
              .getMessage()
              .contains("spoilt.kigumi-result"));
    }
    bytes[1000] ^= 1;
    Files.write(file, bytes);
    assertThrows(InputException.class, () -> Playback.open(file));
  }
}
