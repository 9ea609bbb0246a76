package org.kigumi.analysis.spi;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kigumi.model.Curve;
import org.kigumi.model.Joint;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.TensionSpring;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;

/** The model's curves as the solver's, with their forces multiplied by what decay has left. */
public final class Skeletons {
  // The panel that a curve describes, in m.
  public static final double PANEL_WIDTH = 0.91;
  public static final double PANEL_HEIGHT = 2.73;

  private Skeletons() {}

  public static Skeleton of(Curve curve) {
    return Skeleton.of(
        curve.getPoints().stream()
            .flatMapToDouble(point -> DoubleStream.of(point.getDeformation(), point.getForce()))
            .toArray());
  }

  public static Optional<Skeleton> tension(Joint joint, double strengthFactor) {
    return Optional.ofNullable(joint.getTension())
        .map(
            pull ->
                Skeleton.ofSlopes(
                        pull.getK1(), pull.getK2(), pull.getK3(), pull.getD1(), pull.getD2())
                    .scaled(1, strengthFactor));
  }

  /** About the strong axis. */
  public static Optional<Skeleton> rotation(Joint joint, double strengthFactor) {
    return Optional.ofNullable(joint.getRotation()).map(turn -> of(turn).scaled(1, strengthFactor));
  }

  public static Skeleton of(RotationSpring turn) {
    return Skeleton.ofSlopes(
        turn.getR1(), turn.getR2(), turn.getR3(), turn.getTheta1(), turn.getTheta2());
  }

  /** Its own, or else the usual. */
  public static double gripStiffness(RotationSpring turn) {
    return turn.isSetGripStiffness()
        ? turn.getGripStiffness()
        : Slack.USUAL_STIFFNESS_RATIO * turn.getR1();
  }

  /** Of the rotation spring. Empty for a pin, and for a joint with neither play nor grip. */
  public static Optional<Slack> slack(Joint joint, double strengthFactor) {
    return Optional.ofNullable(joint.getRotation())
        .filter(Skeletons::hasSlack)
        .map(turn -> slack(turn, strengthFactor));
  }

  public static boolean hasSlack(RotationSpring turn) {
    return turn.getPlay() > 0 || turn.getGrip() > 0;
  }

  public static Slack slack(RotationSpring turn, double strengthFactor) {
    return Slack.beside(
        of(turn).scaled(1, strengthFactor),
        turn.getPlay(),
        strengthFactor * turn.getGrip(),
        strengthFactor * gripStiffness(turn));
  }

  /** The most that a joint carries in tension, in N; zero for one with no such spring. */
  public static double peakTension(Joint joint) {
    TensionSpring pull = joint.getTension();
    return pull == null
        ? 0
        : pull.getK1() * pull.getD1() + Math.max(0, pull.getK2()) * (pull.getD2() - pull.getD1());
  }
}
