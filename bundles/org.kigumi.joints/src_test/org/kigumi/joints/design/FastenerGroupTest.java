package org.kigumi.joints.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.geometry.PlanePoint;

class FastenerGroupTest {
  private static final DowelFastener BOLT =
      new DowelFastener(new GrainProperty(10, 4), new GrainProperty(30, 20));
  private static final List<Double> STEEL = List.of(0.0);
  private static final List<Double> SQUARE = List.of(0.0, Math.PI / 2);
  private static final List<PlanePoint> CROSS =
      List.of(
          new PlanePoint(2, 0), new PlanePoint(0, 1), new PlanePoint(-2, 0), new PlanePoint(0, -1));

  private static List<PlanePoint> scattered(Random random) {
    return Stream.generate(() -> new PlanePoint(random.nextDouble(-1, 3), random.nextDouble(-2, 1)))
        .limit(random.nextInt(2, 12))
        .toList();
  }

  @Test
  void hankinsonGivesTheHarmonicMeanAtFortyFiveDegrees() {
    assertEquals(2 * 10 * 4 / 14.0, BOLT.slipModulus().at(Math.PI / 4), 1e-12);
    assertEquals(4, BOLT.slipModulus().at(-Math.PI / 2), 1e-12);
  }

  @Test
  void againstSteelThoseOnTheAxisSlipAcrossTheGrain() {
    FastenerGroup group = new FastenerGroup(CROSS, BOLT, 2, STEEL);
    assertEquals(2 * (2 * 4 * 4 + 2 * 10), group.rotationalStiffness(), 1e-9);
    List<FastenerGroup.Share> shares = group.shares(104, 16, 8);
    assertEquals(0, shares.get(0).force().distance(new PlanePoint(1, 8 + 2)), 1e-9);
    assertEquals(0, shares.get(1).force().distance(new PlanePoint(-10 + 1, 2)), 1e-9);
    assertEquals(30 * 20 * 101 / (30.0 * 100 + 20 * 1), shares.get(0).strength(), 1e-9);
    assertEquals(104 * 20 / 8.0, group.momentCapacity(), 1e-9);
  }

  /** Equation 29, K = K0 K90/(K0 + K90). */
  @Test
  void doubledBeamAtARightAngleHasOneModulusWhereverItsFastenersStand() {
    Random random = new Random(29);
    for (int trial = 0; trial < 200; trial++) {
      List<PlanePoint> places = scattered(random);
      PlanePoint middle =
          places.stream().reduce(PlanePoint.ZERO, PlanePoint::plus).times(1.0 / places.size());
      FastenerGroup group = new FastenerGroup(places, BOLT, 2, SQUARE);
      assertEquals(
          2
              * 40
              / 14.0
              * places.stream().mapToDouble(place -> Math.pow(middle.distance(place), 2)).sum(),
          group.rotationalStiffness(),
          1e-9);
      assertEquals(2 * 40 / 14.0 * places.size(), group.stiffness(random.nextDouble(7)), 1e-9);
    }
  }

  @Test
  void forcesOfAnyLayoutBalanceTheLoads() {
    Random random = new Random(6);
    for (int trial = 0; trial < 500; trial++) {
      List<PlanePoint> places = scattered(random);
      DowelFastener any =
          new DowelFastener(new GrainProperty(10, random.nextDouble(1, 20)), BOLT.strength());
      List<FastenerGroup.Share> shares =
          new FastenerGroup(
                  places, any, 2, trial % 2 == 0 ? STEEL : List.of(0.0, random.nextDouble(Math.PI)))
              .shares(7, 3, -2);
      PlanePoint middle =
          places.stream().reduce(PlanePoint.ZERO, PlanePoint::plus).times(1.0 / places.size());
      assertEquals(
          0,
          shares.stream()
              .map(FastenerGroup.Share::force)
              .reduce(PlanePoint.ZERO, PlanePoint::plus)
              .distance(new PlanePoint(-1, 1.5)),
          1e-6);
      assertEquals(
          3.5,
          shares.stream()
              .mapToDouble(share -> share.place().minus(middle).left().dot(share.force()))
              .sum(),
          1e-6);
    }
  }

  @Test
  void doubledBeamIsAsStrongAsItsWeakerTimber() {
    assertEquals(2 * 4 * 20, new FastenerGroup(CROSS, BOLT, 2, SQUARE).strength(0), 1e-9);
  }

  @Test
  void measuredConnectorGivesItsOwnSlopeBackBetweenLikeTimbers() {
    FastenerGroup group =
        new FastenerGroup(
            CROSS, DowelFastener.Measured.SPLIT_RING.fastener(), 1, List.of(0.0, 0.0));
    assertEquals(4 * 800 * 9806.65, group.stiffness(0), 1e-6);
    assertEquals(4 * 3500 * 9.80665, group.strength(Math.PI / 2), 1e-6);
  }
}
