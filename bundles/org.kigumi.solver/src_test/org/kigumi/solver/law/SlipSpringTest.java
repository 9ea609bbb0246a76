package org.kigumi.solver.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.solver.Damage;

class SlipSpringTest {
  private static final Skeleton PLYWOOD = Skeleton.of(10, 3, 60, 9.5, 120, 10.5, 300, 0);

  private static SlipSpring spring(Skeleton curve, double share, double gain) {
    return spring(curve, share, gain, false);
  }

  private static SlipSpring spring(Skeleton curve, double share, double gain, boolean oneSided) {
    SlipSpring spring = new SlipSpring(new ElementState(), curve, share, oneSided);
    spring.setGain(gain);
    return spring;
  }

  private static double[] forces(SlipSpring spring, double... path) {
    return Arrays.stream(path).map(spring::drive).toArray();
  }

  @Test
  void followsTheWorkedTable() {
    assertArrayEquals(
        new double[] {1.5, 9.5, 3.5, -0.5, -0.6, -5.6, 0.68, 7.1, 9.5, 10, 5.25, -1.12, 0, 0},
        forces(spring(PLYWOOD, 0.8, 0), 5, 60, 40, 20, 0, -30, 0, 50, 60, 90, 210, 0, 310, 0),
        1e-12);
  }

  @Test
  void oneSidedFollowsTheWorkedTable() {
    SlipSpring brace = spring(Skeleton.of(2, 2, 50, 8.2, 100, 8.8, 140, 0), 0.8, 0, true);
    assertArrayEquals(
        new double[] {8.2, 3.2, 0, 0, 0, 1.64, 4.2, 8.5},
        forces(brace, 50, 45, 20, -30, 1, 20, 45, 75),
        1e-12);
  }

  @Test
  void curveThatSteepensIsElasticUntilItsFirstCornerAndThenUnloadsSteeply() {
    Skeleton mortar = Skeleton.of(1, 1, 2, 3, 8, 5.5, 30, 5.8, 400, 0);
    assertArrayEquals(
        new double[] {0.5, -0.9, 0.2, 3, 2},
        forces(spring(mortar, 0.85, 0), 0.5, -0.9, 0.2, 2, 1.5),
        1e-12);
  }

  @Test
  void dampsInProportionToARisingSlopeAndNotOnAFallingOne() {
    double[] force = forces(spring(PLYWOOD, 0.8, 10), 20, 21, 200, 201);
    assertEquals(PLYWOOD.force(21) + 10 * 0.13, force[1], 1e-12);
    assertEquals(PLYWOOD.force(201), force[3], 1e-12);
  }

  @Test
  void dampingNeverMakesAOneSidedSpringPush() {
    SlipSpring brace = spring(PLYWOOD, 0.8, 10, true);
    assertEquals(0, forces(brace, 5, 1)[1]);
  }

  @ParameterizedTest
  @CsvSource({"9, INTACT", "11, YIELDED", "-121, PAST_PEAK", "300, LOST"})
  void remembersItsWorstState(double reached, Damage expected) {
    SlipSpring spring = spring(PLYWOOD, 0.8, 0);
    forces(spring, reached, 0);
    assertEquals(expected, spring.owner.damage());
  }

  @Test
  void noRandomPathGetsMoreWorkOutThanItPutIn() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Skeleton curve = randomSkeleton(random);
      SlipSpring spring = spring(curve, random.nextDouble(), trial % 2 * 5, trial % 3 == 0);
      double at = 0;
      double work = 0;
      double last = 0;
      for (double target : randomPath(random, curve)) {
        double[] steps = finely(at, target, 400);
        for (double force : forces(spring, steps)) {
          work += (last + force) / 2 * (target - at) / steps.length;
          last = force;
          assertTrue(work > -1e-3 * curve.peakForce() * curve.firstCorner(), "trial " + trial);
        }
        at = target;
      }
    }
  }

  @Test
  void noRandomClosedCycleReturnsEnergy() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Skeleton curve = randomSkeleton(random);
      SlipSpring spring = spring(curve, random.nextDouble(), 0);
      double[] path = randomPath(random, curve);
      forces(spring, path);
      double home = path[path.length - 1];
      double away = home + curve.end() * (random.nextDouble() - 0.5);
      forces(spring, away, home); // so that the state, too, comes back to where it was
      double before = spring.owner.work();
      forces(spring, finely(home, away, 500));
      forces(spring, finely(away, home, 500));
      assertTrue(
          spring.owner.work() - before > -1e-4 * curve.peakForce() * curve.end(), "trial " + trial);
    }
  }

  @Test
  void forceOnARandomPathDoesNotDependOnTheStepSize() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      Skeleton curve = randomSkeleton(random);
      double share = random.nextDouble();
      SlipSpring coarse = spring(curve, share, 0);
      SlipSpring fine = spring(curve, share, 0);
      double at = 0;
      for (double target : randomPath(random, curve)) {
        double[] stepped = forces(fine, finely(at, target, 1 + random.nextInt(200)));
        assertEquals(
            forces(coarse, target)[0], stepped[stepped.length - 1], 1e-9, "trial " + trial);
        at = target;
      }
    }
  }

  @Test
  void skeletonFromSlopesEndsWhereItsLastSlopeReachesZero() {
    Skeleton holdDown = Skeleton.ofSlopes(6, 1, -0.5, 5, 25);
    assertEquals(50, holdDown.peakForce(), 1e-12);
    assertEquals(125, holdDown.end(), 1e-12);
  }

  @Test
  void skeletonRefusesToRunBackwardsOrNotToEnd() {
    assertThrows(IllegalArgumentException.class, () -> Skeleton.of(10, 3, 5, 4, 20, 0));
    assertThrows(IllegalArgumentException.class, () -> Skeleton.of(10, 3, 20, 4));
  }

  private static Skeleton randomSkeleton(Random random) {
    double[] corners = new double[2 * (2 + random.nextInt(4))];
    double deformation = 0;
    for (int i = 0; i < corners.length; i += 2) {
      deformation += 2 + 30 * random.nextDouble();
      corners[i] = deformation;
      corners[i + 1] = i + 2 == corners.length ? 0 : 0.5 + 10 * random.nextDouble();
    }
    return Skeleton.of(corners);
  }

  private static double[] randomPath(Random random, Skeleton curve) {
    return IntStream.rangeClosed(1, 12)
        .mapToDouble(leg -> curve.end() * leg / 11 * (2 * random.nextDouble() - 1))
        .toArray();
  }

  private static double[] finely(double from, double to, int steps) {
    return IntStream.rangeClosed(1, steps)
        .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
        .toArray();
  }
}
