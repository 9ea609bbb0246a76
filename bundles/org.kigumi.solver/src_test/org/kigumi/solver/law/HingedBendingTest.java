package org.kigumi.solver.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kigumi.solver.Damage;

class HingedBendingTest {
  private static final double STIFFNESS = 100e3;
  private static final double STRENGTH = 6e3;
  private static final double BREAKS_AT = 0.15;

  private final HingedBending plane = bending(STIFFNESS);
  private final HingedBending otherPlane = bending(STIFFNESS);

  private static HingedBending bending(double stiffness) {
    HingedBending bending = new HingedBending(1);
    bending.define(0, stiffness, STRENGTH, BREAKS_AT, 0);
    return bending;
  }

  private static double[] moments(
      HingedBending bending, HingedBending other, double start, double end) {
    double[] atStart = {start};
    double[] atEnd = {end};
    bending.drive(0, 1, atStart, atEnd, other);
    return new double[] {atStart[0], atEnd[0]};
  }

  @Test
  void isRigidUpToItsStrength() {
    assertArrayEquals(new double[] {4000, 2000}, moments(plane, otherPlane, 0.01, 0), 1e-9);
    assertEquals(Damage.INTACT, plane.damage(0));
  }

  @Test
  void strengthFallsLinearlyAndDoesNotComeBack() {
    double half = STRENGTH / 2;
    double elastic = half / (6 * STIFFNESS);
    assertArrayEquals(
        new double[] {half, half},
        moments(plane, otherPlane, BREAKS_AT / 2 + elastic, BREAKS_AT / 2 + elastic),
        1e-6);
    assertArrayEquals(new double[] {-half, -half}, moments(plane, otherPlane, 0, 0), 1e-6);
    assertEquals(Damage.PAST_PEAK, plane.damage(0));
  }

  @Test
  void brokenEndIsAPinInBothPlanes() {
    moments(plane, otherPlane, 0.2, 0);
    assertEquals(Damage.LOST, plane.damage(0));
    assertArrayEquals(
        new double[] {0, 3 * STIFFNESS * 0.01}, moments(otherPlane, plane, -0.4, 0.01), 1e-6);
  }

  @Test
  void noRandomPathCreatesEnergyEvenInABeamSoSlenderThatItSnaps() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      double stiffness = 3e3 * Math.pow(100, random.nextDouble());
      HingedBending bending = bending(stiffness);
      double[] at = new double[2];
      for (int leg = 1; leg <= 8; leg++) {
        double reach = leg * (0.02 + STRENGTH / stiffness / 20);
        double[] step = {
          (reach * random.nextGaussian() - at[0]) / 500,
          (reach * random.nextGaussian() - at[1]) / 500
        };
        for (int i = 0; i < 500; i++) {
          at[0] += step[0];
          at[1] += step[1];
          double[] moment = moments(bending, otherPlane, at[0], at[1]);
          assertTrue(
              Math.max(Math.abs(moment[0]), Math.abs(moment[1])) < STRENGTH * 1.0001
                  && bending.work(0) > -1e-6,
              "trial " + trial);
        }
      }
    }
  }
}
