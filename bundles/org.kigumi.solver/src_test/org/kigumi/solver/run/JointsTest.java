package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;

class JointsTest {
  private static final Skeleton TENSION = Skeleton.ofSlopes(6e6, 1e6, -0.5e6, 0.005, 0.025);
  private static final Skeleton ROTATION = Skeleton.ofSlopes(35e3, 10e3, -5e3, 0.07, 0.21);

  private final Bench bench = joint(Optional.of(ROTATION));

  private static Bench joint(Optional<Skeleton> rotation) {
    return new Bench(
        Vec3.ZERO,
        Vec3.ZERO,
        Joints.FACTORY,
        new Joints.Spec(0, 1, Vec3.Z, Vec3.X, Optional.of(TENSION), 20e6, rotation));
  }

  private double tensionAt(double opening) {
    bench.shift(1, new Vec3(0, 0, opening - bench.pose.z(1)));
    bench.step();
    return bench.force(0).z();
  }

  @Test
  void slipsInTensionAndBearsElasticallyInCompression() {
    assertArrayEquals(
        new double[] {18e3, 40e3, 10e3, 0, -20e3, 0, 50e3},
        DoubleStream.of(0.003, 0.015, 0.010, 0.004, -0.001, 0.005, 0.025)
            .map(this::tensionAt)
            .toArray(),
        1e-6);
  }

  @Test
  void carriesNothingAtAllOncePulledOut() {
    tensionAt(0.126);
    assertEquals(Damage.LOST, bench.elements.damage(0));
    bench.shift(1, new Vec3(0.01, 0, 0));
    bench.turn(1, new Vec3(0.05, 0, 0));
    assertEquals(0, tensionAt(-0.01), 0);
    assertEquals(
        0, bench.force(0).length() + bench.moment(0).length() + bench.moment(1).length(), 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.2, 0.31, 0.33, 0.9})
  void momentFollowsTheSkeletonAtAnyAngle(double angle) {
    bench.turn(1, new Vec3(0, angle, 0));
    bench.step();
    assertEquals(0, bench.moment(0).minus(new Vec3(0, ROTATION.force(angle), 0)).length(), 0.01);
  }

  @Test
  void letsGoWhenARotationSpringEnds() {
    bench.turn(1, new Vec3(ROTATION.end() + 0.01, 0, 0));
    bench.step();
    assertEquals(Damage.LOST, bench.elements.damage(0));
  }

  @Test
  void swivelIsFreeInTorsion() {
    bench.turn(1, new Vec3(0, 0, 2));
    bench.step();
    assertEquals(0, bench.moment(0).length(), 1e-9);
  }

  @Test
  void pinHasNoMomentAndLetsGoAtARightAngle() {
    Bench pin = joint(Optional.empty());
    pin.turn(1, new Vec3(1.5, 0, 0));
    pin.step();
    assertEquals(0, pin.moment(0).length(), 0);
    assertEquals(Damage.INTACT, pin.elements.damage(0));
    pin.turn(1, new Vec3(0.1, 0, 0));
    pin.step();
    assertEquals(Damage.LOST, pin.elements.damage(0));
  }

  private static Bench housed() {
    return new Bench(
        Vec3.ZERO,
        Vec3.ZERO,
        Joints.FACTORY,
        new Joints.Spec(
            0,
            1,
            Vec3.Z,
            Vec3.X,
            Optional.of(TENSION),
            20e6,
            Optional.of(ROTATION),
            Optional.of(ROTATION.scaled(1, 0.25)),
            new Joints.Housing(1e5, 800, 8e3, 12e3)));
  }

  @ParameterizedTest
  @CsvSource({"0.004, 400, INTACT", "0.1, 796, YIELDED", "0.4, 329, PAST_PEAK", "0.6, 0, LOST"})
  void holdsItsMemberAgainstTwistUntilItLetsGo(double angle, double torque, Damage damage) {
    // Torques are on sin φ, and so act with cos φ. The strength falls from 0.25 to 0.5 of that.
    Bench joint = housed();
    joint.turn(1, new Vec3(0, 0, angle));
    joint.step();
    assertEquals(torque, joint.moment(0).z(), 12);
    assertEquals(damage, joint.elements.damage(0));
  }

  @Test
  void hasItsOwnSpringAboutEachAxisAndNoTwistFromEither() {
    Bench joint = housed();
    joint.turn(1, new Vec3(0.03, 0.04, 0));
    joint.step();
    assertEquals(35e3 * 0.03, joint.moment(0).x(), 1);
    assertEquals(35e3 * 0.04 / 4, joint.moment(0).y(), 1);
    assertEquals(Damage.INTACT, joint.elements.damage(0));
  }

  @ParameterizedTest
  @CsvSource({
    "0.0001, 0, 5000",
    "0.005, 0, 8000",
    "0, 0.005, 12000",
    "0, -0.02012, 6000",
    "0.031, 0, 0"
  })
  void shearsOffAcrossItsMember(double x, double y, double force) {
    Bench joint = housed();
    joint.shift(1, new Vec3(x, y, 0));
    joint.step();
    assertEquals(force, joint.force(0).length(), 1);
    assertEquals(force == 0, joint.elements.damage(0) == Damage.LOST);
  }
}
