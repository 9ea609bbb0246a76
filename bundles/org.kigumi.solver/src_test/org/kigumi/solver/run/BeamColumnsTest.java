package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.structure.Support;

/** Buckling, crushing, tension and shear, against closed forms. */
class BeamColumnsTest {
  private static final double SIDE = 0.1;
  private static final double AREA = SIDE * SIDE;
  private static final double RIGIDITY = Rig.MODULUS * AREA * AREA / 12;
  private static final double HINGE = 40e6 * AREA * SIDE / 6;
  private static final BeamSection TIMBER =
      new BeamSection(SIDE, SIDE, Rig.MODULUS, 40e6, 0.15, 30e6, 24e6, 3e6);

  private static Bench upright(double length, BeamSection section) {
    return new Bench(
        Vec3.ZERO, Vec3.Z.times(length), Beams.FACTORY, new Beams.Spec(0, 1, Vec3.X, section));
  }

  private static Damage damage(Bench bench) {
    return bench.elements.damage(0);
  }

  /** Moves the top in small steps, and gives the greatest force along that way. */
  private static double peakOnTheWayTo(Bench bench, Vec3 shift) {
    double peak = 0;
    for (int step = 0; step < 20_000; step++) {
      bench.shift(1, shift.times(1.0 / 20_000));
      bench.step();
      bench.step(); // which leaves no damping
      peak = Math.max(peak, bench.force(0).dot(shift.unit()));
    }
    return peak;
  }

  /** The factors are the first roots of sin kL, cos kL and tan kL − kL, over π, squared. */
  @ParameterizedTest
  @CsvSource({
    "PINNED, true, 1, 1", "PINNED, true, 1, 2", "PINNED, true, 1, 5",
    "FIXED, false, 0.25, 1", "FIXED, false, 0.25, 2", "FIXED, false, 0.25, 5",
    "FIXED, true, 2.0457, 1", "FIXED, true, 2.0457, 2", "FIXED, true, 2.0457, 5"
  })
  void bucklesAtEulersLoadInAnyNumberOfPieces(Support foot, boolean held, double factor, int pieces)
      throws Exception {
    for (double share : new double[] {0.97, 1.03}) {
      Rig rig = new Rig();
      double load = share * factor * Math.PI * Math.PI * Rig.MODULUS * Math.pow(0.05, 4) / 12 / 4;
      int top =
          rig.member(
              rig.node(Vec3.ZERO, 1, foot),
              new Vec3(0, 0, 2),
              pieces,
              Rig.elastic(0.05, 0.05),
              0.5,
              load / Rig.G);
      for (Vec3 side : held ? new Vec3[] {Vec3.X, Vec3.Y} : new Vec3[0]) {
        int anchor = rig.node(side.times(100).plus(Vec3.Z.times(2)), 1, Support.FIXED);
        rig.elements.add(Bars.FACTORY, new Bars.Spec(top, anchor, 1e7));
      }
      // Above its load it falls, or bows to a new rest, or stays straight but unstable.
      Simulation simulation = rig.start(2e-5);
      boolean straight =
          GravityRelaxation.settle(simulation, false, () -> isBowed(simulation))
              && !isBowed(simulation);
      assertEquals(share < 1, straight && FundamentalModes.of(simulation).stands(), "at " + share);
    }
  }

  /** Livesley's s, the moment at the turned end over EI/L, which is below zero past ρ = 2.05. */
  @ParameterizedTest
  @CsvSource({"0.1, 0.01", "0.5, 0.02", "1, 0.02", "2, 0.12", "2.8, 0.1"})
  void bendsByTheStabilityFunctions(double ratio, double allowed) {
    double length = 4;
    Bench bench = upright(length, Rig.elastic(SIDE, SIDE));
    double load = ratio * Math.PI * Math.PI * RIGIDITY / (length * length);
    bench.shift(1, Vec3.Z.times(-load * length / (Rig.MODULUS * AREA)));
    bench.turn(0, Vec3.Y.times(1e-5));
    bench.step();
    double u = Math.PI * Math.sqrt(ratio);
    double exact = u * (Math.sin(u) - u * Math.cos(u)) / (2 - 2 * Math.cos(u) - u * Math.sin(u));
    assertEquals(exact, -bench.moment(0).y() / 1e-5 / (RIGIDITY / length), allowed);
  }

  @Test
  void clampedBeamBucklesAtFourTimesEulersLoad() {
    Bench bench = upright(5, TIMBER);
    double expected = 4 * Math.PI * Math.PI * RIGIDITY / 25;
    assertEquals(expected, peakOnTheWayTo(bench, Vec3.Z.times(-0.03)), 0.015 * expected);
    assertEquals(Damage.LOST, damage(bench));
  }

  @ParameterizedTest
  @CsvSource({"-0.03, 30e6", "0.03, 24e6"})
  void crushesAndTearsAtItsStrengthAndThenCarriesNothing(double shift, double stress) {
    Bench bench = upright(0.5, TIMBER);
    assertEquals(stress * AREA, peakOnTheWayTo(bench, Vec3.Z.times(shift)), 1e-3 * stress * AREA);
    assertEquals(Damage.LOST, damage(bench));
    // The triangle under its softening, to 0.15 of its side.
    assertEquals(stress * AREA * 0.15 * SIDE / 2, bench.work(), 0.01 * bench.work());
    bench.shift(1, new Vec3(0.05, 0, -2 * shift));
    bench.turn(1, new Vec3(0.1, 0.1, 0.1));
    bench.step();
    assertEquals(0, bench.force(0).length() + bench.moment(0).length(), 0);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 20000", "1, 13333"})
  void shortBeamShearsWhereALongOneHinges(double length, double expected) {
    // Fs·A/1.5 is 20 kN, and 2M/L is 44 and 13.3 kN. It is braced against the stretch of its chord.
    Bench bench = upright(length, TIMBER);
    double peak = 0;
    for (double sway = 0; sway < 0.035; sway += 2e-6) {
      bench.shift(
          1,
          new Vec3(sway, 0, Math.sqrt(length * length - sway * sway))
              .minus(bench.pose.position(1)));
      bench.step();
      peak = Math.max(peak, bench.force(0).x());
    }
    assertEquals(expected, peak, 0.015 * expected);
    assertEquals(length < 1 ? Damage.LOST : Damage.PAST_PEAK, damage(bench));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.6, -0.3, 0, 0.5})
  void axialForceTakesItsShareOfTheHinge(double share) {
    double length = 0.3;
    Bench bench =
        new Bench(
            Vec3.ZERO,
            Vec3.Z.times(length),
            Beams.FACTORY,
            new Beams.Spec(0, 1, Vec3.X, TIMBER, true, true));
    bench.shift(1, Vec3.Z.times(share * (share < 0 ? 30e6 : 24e6) * length / Rig.MODULUS));
    double peak = 0;
    while (damage(bench) == Damage.INTACT) {
      bench.turn(0, Vec3.Y.times(1e-6));
      bench.turn(1, Vec3.Y.times(-1e-6));
      bench.step();
      peak = Math.max(peak, -bench.moment(0).y());
    }
    assertEquals((1 - Math.abs(share)) * HINGE, peak, 2e-3 * HINGE);
  }

  @Test
  void bracedBeamCrushesWhereABareOneBuckles() {
    Bench braced =
        new Bench(
            Vec3.ZERO,
            Vec3.Z.times(5),
            Beams.FACTORY,
            new Beams.Spec(0, 1, Vec3.X, TIMBER, true, true));
    assertEquals(30e6 * AREA, peakOnTheWayTo(braced, Vec3.Z.times(-0.03)), 1e3);
  }

  /** An elastic one gives back all that it took, however far it bows. A weak one never gains. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void keepsItsEnergyOnAnyLoop(long seed) {
    Random random = new Random(seed);
    boolean elastic = seed % 2 == 0;
    Bench bench = upright(4, elastic ? Rig.elastic(SIDE, 1.5 * SIDE) : TIMBER);
    double reach = elastic ? 0.004 : 0.03;
    double[] phases = random.doubles(5, 0, 2 * Math.PI).toArray();
    double most = 0;
    double[] last = new double[5];
    for (int step = 1; step <= 20_000; step++) {
      double time = 2 * Math.PI * step / 20_000;
      double[] by = new double[5];
      for (int i = 0; i < 5; i++) {
        double now = Math.sin(time / 2) * Math.sin((1 + i % 3) * time + phases[i]);
        by[i] = now - last[i];
        last[i] = now;
      }
      bench.shift(1, Vec3.Z.times(reach * by[0]));
      bench.turn(0, new Vec3(by[1], by[2], 1e-12).times(5 * reach));
      bench.turn(1, new Vec3(by[3], by[4], 1e-12).times(5 * reach));
      bench.step();
      most = Math.max(most, bench.work());
      assertTrue(bench.work() >= -1e-4 * most, "at step " + step);
    }
    assertEquals(elastic, damage(bench) == Damage.INTACT);
    assertEquals(elastic, bench.work() < 1e-3 * most, bench.work() + " of " + most);
  }

  private static boolean isBowed(Simulation simulation) {
    return IntStream.range(0, simulation.structure().nodes().size())
        .anyMatch(
            node ->
                Math.hypot(
                        simulation.nodes().quaternion(node, 1),
                        simulation.nodes().quaternion(node, 2))
                    > 0.005);
  }
}
