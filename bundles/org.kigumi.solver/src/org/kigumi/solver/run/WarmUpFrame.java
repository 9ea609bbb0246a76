package org.kigumi.solver.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * A long wall frame that has every kind of element with a tuned kernel, and a shaking that soon
 * damages it.
 */
final class WarmUpFrame {
  static final double BETA = 1e-3;
  static final int STRIDES = 30;

  /** Few, since a step that is not compiled yet takes the core from the compiler. */
  static final int STEPS_A_STRIDE = 2;

  static final GroundMotion SHAKING = (axis, time) -> axis == 0 ? 400 : 30;

  private static final int BAYS = 32;
  private static final double HEIGHT = 2;
  private static final double MASS = 100;

  private WarmUpFrame() {}

  static Structure frame() {
    List<RestNode> nodes = new ArrayList<>();
    ElementList elements = new ElementList();
    BeamSection timber = new BeamSection(0.1, 0.1, 1e10, 2e6, 0.15);
    Skeleton wall = Skeleton.of(0.001, 1e3, 0.05, 2e3, 0.3, 0);
    Optional<Skeleton> pull = Optional.of(Skeleton.of(0.0005, 2e3, 0.05, 0));
    Optional<Skeleton> turn = Optional.of(Skeleton.of(0.001, 100, 0.01, 600, 0.5, 0));
    for (int column = 0; column <= BAYS; column++) {
      int sill = nodes.size();
      int foot = sill + 1;
      int head = sill + 2;
      nodes.add(
          new RestNode(
              new Vec3(column, 0, 0), MASS, column % 2 == 0 ? Support.FIXED : Support.SLIDING, 0));
      nodes.add(new RestNode(new Vec3(column, 0, 0), MASS, Support.FREE, 0));
      nodes.add(new RestNode(new Vec3(column, 0, HEIGHT), MASS, Support.FREE, 0));
      elements.add(Joints.FACTORY, new Joints.Spec(sill, foot, Vec3.Z, Vec3.X, pull, 2e7, turn));
      elements.add(Beams.FACTORY, new Beams.Spec(foot, head, Vec3.X, timber));
      if (column > 0) {
        elements.add(Beams.FACTORY, new Beams.Spec(head - 3, head, Vec3.Y, timber));
        elements.add(
            Diagonals.FACTORY,
            new Diagonals.Spec(foot - 3, head, 1, wall, 0.85, Diagonals.Action.BOTH));
        elements.add(
            Diagonals.FACTORY,
            new Diagonals.Spec(foot, head - 3, 1, wall, 0.85, Diagonals.Action.TENSION));
      }
    }
    return new Structure(
        nodes,
        elements,
        new Ground(0, 0.05, List.of()),
        new Vec3(0, 0, -Structure.STANDARD_GRAVITY));
  }
}
