package org.kigumi.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.analysis.TiltedAxes;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.motion.Motion;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.run.GravityRelaxation;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.Friction;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** Small structures of the solver's own parts, on sliding feet. */
final class Blocks {
  private static final double G = Structure.STANDARD_GRAVITY;
  private static final double HALF_WIDTH = 0.3;
  private static final double HEIGHT = 3;

  /** A question whose answer turns from no to yes as a value grows. */
  private interface Trial {
    boolean happensAt(double value) throws Exception;
  }

  private Blocks() {}

  static List<Figure> closedForms() throws Exception {
    double slope = Math.atan(0.6);
    double slenderness = HALF_WIDTH / HEIGHT;
    double pulse = 1.5;
    double rate = Math.sqrt(G / Math.hypot(HALF_WIDTH, HEIGHT));
    double cosh = 1 + 1 / (2 * pulse * (pulse - 1));
    return List.of(
        Figure.near(
            "slope at which it starts to slide, rad",
            Math.atan(0.5),
            Math.atan(threshold(0.3, 0.7, tilt -> slide(tilt, 0.5) > 1e-3)),
            0.001),
        Figure.near(
            "its acceleration on a slope of 0.6, m/s²",
            G * (Math.sin(slope) - 0.4 * Math.cos(slope)),
            2 * slide(0.6, 0),
            0.001),
        Figure.near(
            "steady acceleration that starts it rocking, g",
            slenderness,
            threshold(
                0.05, 0.2, level -> lean(time -> level * G * Math.min(1, time / 3), 8) > 0.01),
            0.01),
        Figure.near(
            "length of a pulse of 1.5 times that which overturns it, s",
            Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / rate,
            threshold(
                0.2,
                1.5,
                length ->
                    lean(time -> time < length ? pulse * slenderness * G : 0, 5) > 3 * HALF_WIDTH),
            0.03));
  }

  static List<Figure> kawai() throws Exception {
    Motion kobe = kobeNorth();
    Friction kinetic = new Friction(0.35, 0.35);
    return List.of(
        Figure.near("50 %", 223, kawaiPeaks(kobe.scaled(0.5), kinetic)[0], 0.2),
        Figure.near("50 %, reversed", 92, kawaiPeaks(kobe.scaled(-0.5), kinetic)[0], 0.2),
        Figure.near("100 %, reversed", 234, kawaiPeaks(kobe.scaled(-1), kinetic)[0], 0.2).asAim());
  }

  static List<Figure> kawaiMeasured() throws Exception {
    Friction measured = new Friction(0.53, 0.34);
    double[] half = kawaiPeaks(kobeNorth().scaled(-0.5), measured);
    double[] whole = kawaiPeaks(kobeNorth().scaled(-1), measured);
    return Stream.of(
            Figure.near(
                "slide at 50 %", 170, kawaiPeaks(kobeNorth().scaled(0.5), measured)[0], 0.3),
            Figure.near("slide at 50 %, reversed", 97, half[0], 0.3),
            Figure.near("slide at 100 %, reversed", 228, whole[0], 0.3),
            Figure.near("drift at 50 %, reversed", 44, half[1], 0.3),
            Figure.near("drift at 100 %, reversed", 57, whole[1], 0.3))
        .map(Figure::asAim)
        .toList();
  }

  private static Motion kobeNorth() throws Exception {
    return RecordLoader.all(
            Checkout.thirdParty("motions/plain/kob.ns"),
            new RecordHints(Optional.of(RecordUnit.GAL), OptionalDouble.empty()))
        .window(0, 30);
  }

  /**
   * The slide and the drift, in mm, of a pinned frame so tall and wide that it is a plain shear
   * spring, with no P-Δ or overturning to speak of.
   */
  private static double[] kawaiPeaks(Motion record, Friction friction) throws Exception {
    double width = 1000;
    double height = 100;
    double stiffness = 277.5e3;

    List<RestNode> nodes =
        List.of(
            new RestNode(Vec3.ZERO, 100, Support.SLIDING, friction),
            new RestNode(new Vec3(width, 0, 0), 100, Support.SLIDING, friction),
            new RestNode(new Vec3(width, 0, height), 1741.0 / 2, Support.FREE),
            new RestNode(new Vec3(0, 0, height), 1741.0 / 2, Support.FREE));
    ElementList elements = new ElementList();
    for (int i = 0; i < 4; i++) {
      elements.add(Bars.FACTORY, new Bars.Spec(i, (i + 1) % 4, 3e8));
    }
    for (int i = 0; i < 2; i++) {
      elements.add(
          Diagonals.FACTORY,
          new Diagonals.Spec(
              i, i + 2, width, Skeleton.of(1, stiffness / 2, 2, 0), 1, Diagonals.Action.BOTH));
    }
    TiltedAxes tilt = tilt(-0.05);
    Simulation simulation =
        start(
            new Structure(nodes, elements, Ground.plane(0), tilt.gravity()),
            2 * 0.02 / Math.sqrt(stiffness / 1741));
    assertTrue(GravityRelaxation.settle(simulation, false, () -> false));
    GroundMotion ground = tilt.apply(record::acceleration);
    double start = simulation.nodes().x(0);
    double drift = 0;
    double farthest = 0;
    while (simulation.time() < record.duration()) {
      simulation.advanceTo(simulation.time() + 0.01, ground);
      farthest = Math.max(farthest, Math.abs(simulation.nodes().x(0) - start));
      drift = Math.max(drift, Math.abs(simulation.nodes().x(3) - simulation.nodes().x(0)));
    }
    return new double[] {1000 * farthest, 1000 * drift};
  }

  /** How far a block slides down a slope in 1 s, if its weight comes on over a time. */
  private static double slide(double slope, double ramp) throws Exception {
    Simulation simulation =
        start(
            new Structure(
                List.of(new RestNode(Vec3.ZERO, 100, Support.SLIDING)),
                new ElementList(),
                Ground.plane(0),
                tilt(slope).gravity()),
            0);
    simulation.advanceTo(
        1,
        (axis, time) ->
            time < ramp ? (1 - time / ramp) * simulation.structure().gravity().toArray()[axis] : 0);
    return -simulation.nodes().x(0);
  }

  /**
   * The furthest that the rocking block's mass moves sideways. It is light, so that the ground is
   * rigid beside it.
   */
  private static double lean(DoubleUnaryOperator acceleration, double seconds) throws Exception {
    List<RestNode> nodes =
        List.of(
            new RestNode(new Vec3(-HALF_WIDTH, 0, 0), 0.03, Support.LIFTING),
            new RestNode(new Vec3(HALF_WIDTH, 0, 0), 0.03, Support.SLIDING, new Friction(0, 0)),
            new RestNode(new Vec3(0, 0, HEIGHT), 10, Support.FREE));
    ElementList elements = new ElementList();
    for (int i = 0; i < 3; i++) {
      elements.add(Bars.FACTORY, new Bars.Spec(i, (i + 1) % 3, 1e7));
    }
    Simulation simulation =
        start(new Structure(nodes, elements, Ground.plane(0), tilt(0).gravity()), 1e-4);
    assertTrue(GravityRelaxation.settle(simulation, false, () -> false));
    double farthest = 0;
    while (simulation.time() < seconds && farthest < HEIGHT / 2) {
      simulation.advanceTo(
          simulation.time() + 0.02,
          (axis, time) -> axis == 0 ? acceleration.applyAsDouble(time) : 0);
      farthest = Math.max(farthest, -simulation.nodes().x(2));
    }
    return farthest;
  }

  private static double threshold(double no, double yes, Trial trial) throws Exception {
    double middle = (no + yes) / 2;
    if (yes - no < 5e-4 * middle) {
      return middle;
    }
    return trial.happensAt(middle) ? threshold(no, middle, trial) : threshold(middle, yes, trial);
  }

  private static TiltedAxes tilt(double slope) {
    House house = KigumiFactory.eINSTANCE.createHouse();
    house.setGroundTiltX(slope);
    return TiltedAxes.of(house);
  }

  private static Simulation start(Structure structure, double beta) {
    return new Simulation(structure, new Damping(1e-4, beta, true));
  }
}
