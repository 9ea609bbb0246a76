package org.kigumi.solver.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Probe;

class SlackSpringTest {
  private static final Skeleton BEARING = Skeleton.ofSlopes(100, 10, -20, 2, 12);
  private static final Slack SLACK = new Slack(1, 40, 200);

  private final ElementState state = new ElementState();
  private SlackSpring spring = new SlackSpring(state, BEARING, SLACK);

  private double forceAt(double deformation) {
    return spring.drive(deformation);
  }

  @Test
  void gripsSlidesThroughItsPlayAndThenBears() {
    assertArrayEquals(
        new double[] {20, 40, 40, 40, 90, 240, 250, -40 + 110, -40, -40, -90},
        DoubleStream.of(0.1, 0.2, 0.6, 1, 1.5, 3, 4, 3, 0, -1, -1.5).map(this::forceAt).toArray(),
        1e-9);
  }

  @Test
  void slidingIsNoDamageAndDissipatesTheAreaOfAParallelogram() {
    DoubleStream.of(0.2, 0.9).forEach(this::forceAt);
    double before = state.work();
    DoubleStream.of(0.5, -0.9, -0.5, 0.9).forEach(this::forceAt);
    assertEquals(4 * 40 * (0.9 - 0.2), state.work() - before, 1e-9);
    assertEquals(Damage.INTACT, state.damage());
  }

  @Test
  void frictionEndsWithTheBearing() {
    assertEquals(40, forceAt(1 + BEARING.end() - 1e-9), 1e-6);
    assertEquals(0, forceAt(1 + BEARING.end()), 0);
    assertEquals(0, forceAt(-0.5), 0);
    assertEquals(Damage.LOST, state.damage());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void neverGivesEnergyNorIsSteeperThanItsBound(long seed) {
    Random random = new Random(seed);
    spring =
        new SlackSpring(
            state, BEARING, new Slack(2 * random.nextDouble(), 1 + 99 * random.nextDouble(), 200));
    Probe probe = spring.probes(Probe.Quantity.MOMENT).getFirst();
    double at = 0;
    double force = 0;
    for (int leg = 0; leg < 40; leg++) {
      double step = (leg * random.nextDouble(-0.5, 0.5) - at) / 500;
      for (int i = 0; i < 500; i++) {
        at += step;
        double next = forceAt(at);
        assertTrue(Math.abs(next - force) <= spring.dampedStiffness() * Math.abs(step) + 1e-9);
        assertTrue(state.work() >= -1e-9 && Math.abs(next) <= probe.capacity() + 1e-9);
        assertEquals(next, probe.force().getAsDouble(), 1e-9);
        force = next;
      }
    }
  }

  /**
   * HOWTEC 1997, table 2-3, in tf against rad. Specimen B is tight, and C has holes 1 mm wider. C's
   * bolts are given what B carried beyond the 0.6 tf of friction.
   */
  @Test
  void turnsTheTightSpecimenIntoTheSlackOne() {
    spring =
        new SlackSpring(
            state,
            Skeleton.of(
                1 / 360.0, 0.811 - 0.6, 1 / 120.0, 1.816 - 0.6, 1 / 60.0, 2.949 - 0.6, 1, 0),
            new Slack(1 / 360.0, 0.6, 293.9));
    assertEquals(0.673, forceAt(1 / 360.0), 0.15 * 0.673);
    assertEquals(1.167, forceAt(1 / 120.0), 0.15 * 1.167);
    assertEquals(2.322, forceAt(1 / 60.0), 0.15 * 2.322);
  }
}
