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

  private final ElementState state = new ElementState();
  private final BeamColumn beam = beam(state, STIFFNESS);

  private static BeamColumn beam(ElementState state, double stiffness) {
    double endless = Double.POSITIVE_INFINITY;
    HingedBending.Plane plane =
        new HingedBending.Plane(1, stiffness, 1, STRENGTH, BREAKS_AT, endless, 1, false);
    return new BeamColumn(state, new BeamColumn.Axis(1e8, endless, endless, 1), plane, plane);
  }

  private static double[] moments(BeamColumn beam, double start, double end) {
    beam.drive(0, start, end, 0, 0);
    return new double[] {beam.towardWidth.startMoment(), beam.towardWidth.endMoment()};
  }

  @Test
  void isRigidUpToItsStrength() {
    assertArrayEquals(new double[] {4000, 2000}, moments(beam, 0.01, 0), 1e-9);
    assertEquals(Damage.INTACT, state.damage());
  }

  @Test
  void strengthFallsLinearlyAndDoesNotComeBack() {
    double half = STRENGTH / 2;
    double elastic = half / (6 * STIFFNESS);
    assertArrayEquals(
        new double[] {half, half},
        moments(beam, BREAKS_AT / 2 + elastic, BREAKS_AT / 2 + elastic),
        1e-6);
    assertArrayEquals(new double[] {-half, -half}, moments(beam, 0, 0), 1e-6);
    assertEquals(Damage.PAST_PEAK, state.damage());
  }

  @Test
  void brokenEndIsAPinInBothPlanes() {
    moments(beam, 0.2, 0);
    assertEquals(Damage.LOST, state.damage());
    beam.drive(0, 0.2, 0, -0.4, 0.01);
    assertArrayEquals(
        new double[] {0, 3 * STIFFNESS * 0.01},
        new double[] {beam.towardDepth.startMoment(), beam.towardDepth.endMoment()},
        1e-6);
  }

  @Test
  void noRandomPathCreatesEnergyEvenInABeamSoSlenderThatItSnaps() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      double stiffness = 3e3 * Math.pow(100, random.nextDouble());
      ElementState own = new ElementState();
      BeamColumn bending = beam(own, stiffness);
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
          double[] moment = moments(bending, at[0], at[1]);
          assertTrue(
              Math.max(Math.abs(moment[0]), Math.abs(moment[1])) < STRENGTH * 1.0001
                  && own.work() > -1e-6,
              "trial " + trial);
        }
      }
    }
  }
}
