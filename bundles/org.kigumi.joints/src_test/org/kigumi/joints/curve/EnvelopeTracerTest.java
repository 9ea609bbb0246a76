package org.kigumi.joints.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.io.Numbers;
import org.kigumi.solver.law.Skeleton;

class EnvelopeTracerTest {
  private static final Skeleton WALL = Skeleton.of(10, 3, 60, 9.5, 120, 10.5, 300, 0);

  private static EnvelopeCurve traced(double... readings) {
    return EnvelopeTracer.of(TestReadings.of(RulesTest.line(readings).points())).orElseThrow();
  }

  /** Through each turning point in turn. */
  static double[] path(int steps, double... turns) {
    return IntStream.range(0, steps * turns.length)
        .mapToDouble(
            i -> {
              double from = i < steps ? 0 : turns[i / steps - 1];
              return from + (turns[i / steps] - from) * (i % steps + 1) / steps;
            })
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void findsTheSkeletonUnderAnyCyclesAndFitsItsShare(long seed) {
    Random random = new Random(seed);
    double share = Numbers.rounded(random.nextDouble(0.5, 1), 2);
    double[] turns =
        DoubleStream.iterate(
                4 + random.nextDouble(),
                reach -> reach < 280,
                reach -> reach * random.nextDouble(1.2, 1.6))
            .flatMap(reach -> DoubleStream.of(reach, -reach, reach, -reach))
            .toArray();
    TestReadings test = SingleSpring.slipping(WALL, share, false).follow(path(200, turns));
    EnvelopeCurve envelope = EnvelopeTracer.of(test.scaled(-1, -1)).orElseThrow();
    Skeleton fitted = SkeletonFit.polyline(SkeletonFit.completed(envelope));
    for (double at : new double[] {8, 30, 60, 100, 160}) {
      assertEquals(WALL.force(at), envelope.forceAt(at), 0.03 * WALL.force(at));
      assertEquals(WALL.force(at), fitted.force(at), 0.06 * WALL.force(at));
    }
    assertEquals(
        share, new TestReplay(fitted, false).bestSlipShare(List.of(test)).orElseThrow(), 0.02);
  }

  @Test
  void weakRepeatThatOvershootsALittleIsNoFallInLoad() {
    assertEquals(
        List.of(
            CurveSample.ORIGIN,
            new CurveSample(5, 6),
            new CurveSample(10, 10),
            new CurveSample(15, 11),
            new CurveSample(20, 12)),
        traced(5, 6, 10, 10, 0, 0, 10.3, 6, 0, 0, 11, 7, 15, 11, 20, 12).points());
  }

  @Test
  void brittleFailureIsNotBridgedEvenIfTheGaugeJumpsBack() {
    EnvelopeCurve envelope = traced(5, 50, 10, 100, 9.8, 5, 11, 20, 30, 22);
    assertEquals(10.25, envelope.ultimate().deformation(), 1e-9);
  }

  @Test
  void failureAtTheVeryEndIsKeptAndEndsTheCurve() {
    EnvelopeCurve envelope = traced(5, 50, 10, 100, 10.1, 10);
    assertTrue(SkeletonFit.completed(envelope).last().deformation() < 10.2);
  }

  @Test
  void failureEarlyInTheLastLongPushIsNotBridged() {
    EnvelopeCurve envelope =
        traced(10, 15, 20, 20, 0, 0, -20, -20, 0, 0, 20.5, 17, 22, 19, 23, 11, 40, 12, 67, 12);
    assertEquals(22.375, envelope.ultimate().deformation(), 1e-9);
  }

  @Test
  void snapThatThrowsTheGaugeBackEndsTheCurve() {
    assertTrue(
        SkeletonFit.completed(traced(5, 50, 10, 100, 9.9, 5, 4, 0)).last().deformation() < 10.3);
  }

  @Test
  void slowFallAtTheEndIsKeptWhole() {
    assertEquals(new CurveSample(67, 90), traced(10, 100, 64, 91, 67, 90, 60, 0).last());
  }

  @Test
  void residualStrengthDoesNotProlongABrittleJoint() {
    Skeleton fitted =
        SkeletonFit.threeSlopes(SkeletonFit.completed(RulesTest.line(2, 12, 5, 20, 6, 5, 40, 5)));
    assertEquals(5 + 20 / 15.0, fitted.end(), 1e-9);
  }

  @Test
  void neitherNoiseNorLoopsOnOneSideGiveAWallASlipShare() {
    Random random = new Random(5);
    double[] noisy =
        Arrays.stream(path(20_000, 200)).map(at -> at + random.nextGaussian(0, 0.1)).toArray();
    List<TestReadings> tests =
        Stream.of(noisy, path(50, 40, 0, 80, 0, 120, 0))
            .map(at -> SingleSpring.slipping(WALL, 0.8, false).follow(at))
            .toList();
    assertTrue(new TestReplay(WALL, false).bestSlipShare(tests).isEmpty());
  }

  @Test
  void peakIsKeptWhereTheGaugeShowsNoAdvance() {
    assertEquals(new CurveSample(2, 30), traced(1, 10, 2, 20, 2, 30, 3, 25, 4, 24).peak());
  }

  @Test
  void whatWasNotReachedEndsByHalfAsFarAgain() {
    assertEquals(
        new CurveSample(30, 0), SkeletonFit.completed(RulesTest.line(5, 8, 20, 10)).last());
    assertEquals(
        new CurveSample(25, 0), SkeletonFit.completed(RulesTest.line(10, 15, 20, 5)).last());
  }

  @Test
  void threeSlopesAreFoundAgain() {
    Skeleton joint = Skeleton.ofSlopes(5, 0.875, -1.2, 7, 15);
    assertArrayEquals(
        joint.corners(), SkeletonFit.threeSlopes(EnvelopeCurve.of(joint)).corners(), 1e-9);
  }

  @Test
  void anyWalkThatCarriesLoadGivesSkeletonsWithItsPeak() {
    Random random = new Random(10);
    for (int walk = 0; walk < 400; walk++) {
      List<CurveSample> readings = new ArrayList<>(List.of(new CurveSample(0.5, 0.5)));
      for (int i = 2 + random.nextInt(40); i > 0; i--) {
        CurveSample last = readings.getLast();
        readings.add(
            new CurveSample(
                last.deformation() + random.nextInt(-2, 4), last.force() + random.nextInt(-3, 5)));
      }
      EnvelopeCurve envelope = EnvelopeTracer.of(TestReadings.of(readings)).orElseThrow();
      EnvelopeCurve completed = SkeletonFit.completed(envelope);
      assertEquals(envelope.peak().force(), SkeletonFit.polyline(completed).peakForce(), 1e-9);
      assertEquals(envelope.peak().force(), SkeletonFit.threeSlopes(completed).peakForce(), 1e-9);
      JapaneseRule rule = JapaneseRule.of(envelope, 1000);
      assertTrue(rule.ductileStrength() > 0 && rule.yielding().force() <= envelope.peak().force());
    }
  }
}
