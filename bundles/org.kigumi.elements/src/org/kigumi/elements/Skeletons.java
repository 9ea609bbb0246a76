package org.kigumi.elements;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kigumi.model.Curve;
import org.kigumi.model.Joint;
import org.kigumi.solver.law.Skeleton;

/** The model's curves as the solver's, with their forces multiplied by what decay has left. */
final class Skeletons {
  private Skeletons() {}

  static Skeleton of(Curve curve) {
    return Skeleton.of(
        curve.getPoints().stream()
            .flatMapToDouble(point -> DoubleStream.of(point.getDeformation(), point.getForce()))
            .toArray());
  }

  static Optional<Skeleton> tension(Joint joint, double strengthFactor) {
    return Optional.ofNullable(joint.getTension())
        .map(
            pull ->
                Skeleton.ofSlopes(
                        pull.getK1(), pull.getK2(), pull.getK3(), pull.getD1(), pull.getD2())
                    .scaled(1, strengthFactor));
  }

  static Optional<Skeleton> rotation(Joint joint, double strengthFactor) {
    return Optional.ofNullable(joint.getRotation())
        .map(
            turn ->
                Skeleton.ofSlopes(
                        turn.getR1(),
                        turn.getR2(),
                        turn.getR3(),
                        turn.getTheta1(),
                        turn.getTheta2())
                    .scaled(1, strengthFactor));
  }
}
