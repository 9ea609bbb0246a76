package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Dampers;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** A seeded frame, with every kind of element, that is shaken to pieces in half a second. */
final class Wreck {
  static final GroundMotion SHAKING =
      (axis, time) -> (axis == 2 ? 8 : 70) * Math.sin((9 + axis) * time);

  private static final int SIDE = 9;

  private final Rig rig = new Rig();
  private final Random random;
  private final SetFactory<Diagonals.Spec> walls;

  private Wreck(long seed, SetFactory<Diagonals.Spec> walls) {
    random = new Random(seed);
    this.walls = walls;
  }

  static Structure of(long seed, SetFactory<Diagonals.Spec> walls) {
    Wreck wreck = new Wreck(seed, walls);
    wreck.rig.ground = new Ground(0, 0.05, List.of());
    for (int column = 0; column < SIDE * SIDE; column++) {
      wreck.addColumn(column);
    }
    return wreck.rig.structure();
  }

  /** Every number that can be read of it. */
  static double[] state(Simulation simulation) {
    DoubleStream.Builder all =
        DoubleStream.builder().add(simulation.energyError()).add(simulation.bulkSpeed());
    for (int node = 0; node < simulation.structure().nodes().size(); node++) {
      Stream.of(simulation.nodes().position(node), simulation.velocity(node))
          .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
          .forEach(all);
      all.add(simulation.nodes().quaternion(node, 1)).add(simulation.force(node, 0));
    }
    for (int element = 0; element < simulation.structure().elements().size(); element++) {
      all.add(simulation.damage(element).ordinal());
      simulation
          .elements()
          .probes(element)
          .forEach(
              probe -> all.add(probe.deformation().getAsDouble()).add(probe.force().getAsDouble()));
    }
    return all.build().toArray();
  }

  private void addColumn(int column) {
    Vec3 at = new Vec3(column % SIDE, column / SIDE, 0);
    Vec3 lean = column % 3 == 0 ? new Vec3(0.2 * random.nextDouble(), 0.1, 0) : Vec3.ZERO;
    int sill = rig.node(at, 50, Support.values()[1 + random.nextInt(4)]);
    int foot = rig.node(at, 50, Support.FREE);
    int head = rig.node(at.plus(lean).plus(Vec3.Z), 100 + 100 * random.nextDouble(), Support.FREE);
    int skin = rig.node(rig.nodes.get(head).position(), 20, Support.FREE);
    BeamSection timber = timber(column);
    Optional<Skeleton> pull =
        Optional.of(curve(0.002, 4e3, column % 5 == 0 ? 2 : 0.03)).filter(any -> column % 7 > 0);
    Optional<Skeleton> turn =
        Optional.of(curve(0.02, 400, column % 2 == 0 ? 3 : 0.5)).filter(any -> column % 11 > 0);
    Joints.Spec joint =
        new Joints.Spec(
            sill,
            foot,
            Vec3.Z.plus(lean),
            Vec3.X,
            pull,
            2e7,
            turn,
            turn.map(curve -> curve.scaled(2, 0.5)),
            column % 3 == 1
                ? Joints.Housing.SWIVEL
                : new Joints.Housing(5e4, 20 + 4 * (column % 50), 2e3, 2e4));
    if (turn.isPresent() && column % 13 == 1) {
      rig.elements.add(SlackJoints.FACTORY, new SlackJoints.Spec(joint, new Slack(0.005, 50, 4e4)));
    } else {
      rig.elements.add(Joints.FACTORY, joint);
    }
    rig.elements.add(Beams.FACTORY, new Beams.Spec(foot, head, Vec3.X, timber));
    rig.elements.add(
        Fasteners.FACTORY,
        new Fasteners.Spec(head, skin, Vec3.Y, Vec3.X, curve(0.002, 1e3, 0.02), 0.85));
    for (int back : new int[] {column % SIDE > 0 ? 4 : 0, column >= SIDE ? 4 * SIDE : 0}) {
      if (back > 0) {
        Diagonals.Action action = Diagonals.Action.values()[random.nextInt(3)];
        rig.elements.add(Beams.FACTORY, new Beams.Spec(head - back, head, Vec3.Z, timber));
        rig.elements.add(
            walls,
            new Diagonals.Spec(
                foot - back,
                head,
                1,
                curve(0.005, 2e3, 0.2),
                random.nextBoolean() ? 1 : 0.8,
                action));
      }
    }
    if (column % 40 == 1) {
      rig.elements.add(Bars.FACTORY, new Bars.Spec(foot - 4, foot, 1e6));
      rig.elements.add(Dampers.FACTORY, new Dampers.Spec(foot, head - 4, 1e6, 1e4, 2e3, 0.1));
    }
  }

  private Skeleton curve(double corner, double force, double end) {
    double strength = force * (1 + random.nextDouble());
    return Skeleton.of(corner, strength, end / 2, 1.5 * strength, end, 0);
  }

  /** Some are slender, and some weak in compression, tension or shear. */
  private BeamSection timber(int column) {
    return new BeamSection(
        column % 9 == 0 ? 0.02 : 0.08,
        0.1,
        Rig.MODULUS,
        4e6 * (1 + random.nextDouble()),
        0.15,
        column % 4 == 0 ? 1e6 : 3e7,
        column % 6 == 1 ? 1e6 : 3e7,
        column % 5 == 2 ? 1e5 : 3e6);
  }
}
