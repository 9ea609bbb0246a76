package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Dampers;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;

/** What must hold for every kind of element, tried on seeded random motions. */
class ElementLawsTest {
  private static final Skeleton LONG_ELASTIC = Skeleton.of(10, 1e6, 20, 0);
  private static final Vec3 FAR = new Vec3(1, 0.4, 1.5);

  static Stream<Supplier<Bench>> elements() {
    return Stream.of(
        () -> stub(FAR.times(0.1)),
        () -> new Bench(Vec3.ZERO, FAR, Bars.FACTORY, new Bars.Spec(0, 1, 3e7)),
        () ->
            new Bench(
                Vec3.ZERO,
                FAR,
                Dampers.FACTORY,
                new Dampers.Spec(0, 1, 3e7, Double.POSITIVE_INFINITY, 1e9, 1)),
        () ->
            new Bench(
                FAR,
                FAR,
                Fasteners.FACTORY,
                new Fasteners.Spec(
                    0, 1, Vec3.Y, new Vec3(1, 0, 1), Skeleton.of(0.2, 1e6, 0.3, 0), 0.85)),
        () ->
            new Bench(
                FAR,
                FAR,
                Joints.FACTORY,
                new Joints.Spec(
                    0, 1, Vec3.X, Vec3.Y, Optional.empty(), 0, Optional.of(LONG_ELASTIC))),
        () ->
            new Bench(
                Vec3.ZERO,
                FAR,
                Beams.FACTORY,
                new Beams.Spec(0, 1, Vec3.X, Rig.elastic(0.105, 0.24))),
        () ->
            new Bench(
                FAR,
                FAR,
                Joints.FACTORY,
                new Joints.Spec(
                    0,
                    1,
                    FAR,
                    Vec3.Y,
                    Optional.of(Skeleton.of(0.2, 1e6, 0.3, 0)),
                    20e6,
                    Optional.of(LONG_ELASTIC))),
        () ->
            new Bench(
                Vec3.ZERO,
                FAR,
                Diagonals.FACTORY,
                new Diagonals.Spec(0, 1, 1, LONG_ELASTIC, 0.85, Diagonals.Action.BOTH)));
  }

  /** One that is shorter than its depth. */
  private static Bench stub(Vec3 end) {
    return new Bench(
        Vec3.ZERO,
        end,
        Beams.FACTORY,
        new Beams.Spec(0, 1, Vec3.X, Rig.elastic(0.105, 0.24), true, true));
  }

  private static Vec3 any(Random random, double size) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }

  private static Bench deformed(Supplier<Bench> element, Random random) {
    Bench bench = element.get();
    bench.shift(1, any(random, 0.02));
    bench.turn(0, any(random, 0.15));
    bench.turn(1, any(random, 0.15));
    bench.step();
    return bench;
  }

  @ParameterizedTest
  @MethodSource("elements")
  void forcesAndMomentsBalance(Supplier<Bench> element) {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      Bench bench = deformed(element, random);
      Vec3 couple = bench.pose.position(1).minus(bench.pose.position(0)).cross(bench.force(1));
      assertEquals(0, bench.force(0).plus(bench.force(1)).length(), 1e-6);
      assertEquals(0, bench.moment(0).plus(bench.moment(1)).plus(couple).length(), 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("elements")
  void rigidRotationCausesNoForce(Supplier<Bench> element) {
    Random random = new Random(6);
    for (int trial = 0; trial < 100; trial++) {
      Bench bench = element.get();
      Vec3 rotation = any(random, 1).unit().times(3.1 * random.nextDouble());
      for (int node = 0; node < 2; node++) {
        bench.turn(node, rotation);
        Vec3 at = bench.pose.position(node);
        Vec3 turned =
            new Vec3(
                bench.pose.turnedX(node, at.x(), at.y(), at.z()),
                bench.pose.turnedY(node, at.x(), at.y(), at.z()),
                bench.pose.turnedZ(node, at.x(), at.y(), at.z()));
        bench.shift(node, turned.minus(at));
      }
      bench.step();
      assertEquals(
          0, bench.force(0).length() + bench.moment(0).length() + bench.moment(1).length(), 1e-5);
    }
  }

  @ParameterizedTest
  @MethodSource("elements")
  void forcesAreTheGradientOfTheWork(Supplier<Bench> element) {
    Random random = new Random(7);
    for (int trial = 0; trial < 100; trial++) {
      Bench bench = deformed(element, random);
      Vec3[] move = {any(random, 1e-8), any(random, 1e-8), any(random, 1e-7), any(random, 1e-7)};
      double expected =
          -bench.force(0).dot(move[0])
              - bench.force(1).dot(move[1])
              - bench.moment(0).dot(move[2])
              - bench.moment(1).dot(move[3]);
      double scale = 1e-8 * bench.force(0).length() + 1e-7 * bench.moment(0).length();
      double before = bench.work();
      for (int node = 0; node < 2; node++) {
        bench.shift(node, move[node]);
        bench.turn(node, move[2 + node]);
      }
      bench.step();
      assertEquals(expected, bench.work() - before, 1e-3 * scale);
    }
  }

  @ParameterizedTest
  @MethodSource("elements")
  void stiffnessStaysWithinItsBound(Supplier<Bench> element) {
    Random random = new Random(8);
    for (int trial = 0; trial < 500; trial++) {
      Bench bench = element.get();
      StiffnessBound bound = bench.elements.stiffnessBound(0);
      Vec3 shift = any(random, 1e-6);
      Vec3 turn = any(random, 1e-6 * random.nextDouble());
      bench.shift(0, shift);
      bench.shift(1, shift.times(-1));
      bench.turn(0, turn);
      bench.turn(1, trial % 2 == 0 ? turn : turn.times(-1));
      bench.step();
      assertTrue(
          bench.work()
              <= bound.translation() * shift.dot(shift) + bound.rotation() * turn.dot(turn));
    }
  }
}
