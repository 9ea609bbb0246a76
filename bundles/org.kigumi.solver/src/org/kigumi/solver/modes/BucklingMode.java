package org.kigumi.solver.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.structure.NodeLoads;
import org.kigumi.solver.structure.Structure;

/**
 * A way in which a structure that has come to rest would leave that rest at the least touch, as a
 * straight post does above its buckling load.
 *
 * @param element the one whose load does most to drive it
 * @param shape each node's translation, where the largest translation is 1 m or the largest turn 1
 *     rad
 */
public record BucklingMode(int element, List<Vec3> shape) {
  private static final int FREEDOMS = NodeLoads.FREEDOMS;

  /** Of each freedom's own stiffness: more than nudging is wrong by. */
  private static final double NOISE = 1e-6;

  // An equilibrium that is merely indifferent passes. In 1/s², for translations and for rotations,
  // whose inertia is slight.
  private static final double INDIFFERENT_SHIFT = 0.5;
  private static final double INDIFFERENT_TURN = 20;

  /** In N·m/rad. A swivel was asked for, so its member's rolling in it is no fault. */
  private static final double SWIVEL_HELD = 1e6;

  /**
   * @param topples whether it is known not to stand, so that even an indifferent way is wanted
   */
  static Optional<BucklingMode> of(TangentStiffness tangent, Structure structure, boolean topples) {
    double shift = topples ? -INDIFFERENT_SHIFT : INDIFFERENT_SHIFT;
    if (stiffness(tangent, structure, shift).find(false).isEmpty()) {
      return Optional.empty();
    }
    double[] vector = stiffness(tangent, structure, shift).find(true).orElseThrow();
    double largest =
        IntStream.range(0, vector.length)
            .mapToDouble(freedom -> Math.abs(vector[freedom] * tangent.scale(freedom)))
            .max()
            .orElseThrow();
    Arrays.setAll(vector, freedom -> vector[freedom] / largest);
    double[] curvatures = tangent.curvatures(vector);
    return IntStream.range(0, curvatures.length)
        .boxed()
        .min(Comparator.comparingDouble(element -> curvatures[element]))
        .map(element -> new BucklingMode(element, tangent.translations(vector)));
  }

  private static NegativeCurvature stiffness(
      TangentStiffness tangent, Structure structure, double shift) {
    NegativeCurvature matrix = new NegativeCurvature(structure.nodes().size());
    SparseRows rows = tangent.rows();
    for (int row = 0; row < FREEDOMS * structure.nodes().size(); row++) {
      matrix.add(row, row, row % FREEDOMS < 3 && tangent.scale(row) > 0 ? shift : INDIFFERENT_TURN);
      for (int entry = rows.firstEntry()[row]; entry < rows.firstEntry()[row + 1]; entry++) {
        int column = rows.columns()[entry];
        matrix.add(row, column, rows.values()[entry] * (row == column ? 1 + NOISE : 1));
      }
    }
    for (int element = 0; element < structure.elements().size(); element++) {
      Object spec = structure.elements().get(element).spec();
      if ((spec instanceof SlackJoints.Spec slack ? slack.joint() : spec)
              instanceof Joints.Spec joint
          && joint.housing().twistStiffness() == 0) {
        holdAgainstTwist(joint, tangent, matrix);
      }
    }
    return matrix;
  }

  private static void holdAgainstTwist(
      Joints.Spec joint, TangentStiffness tangent, NegativeCurvature matrix) {
    int first = FREEDOMS * joint.memberNode() + 3;
    double[] axis = joint.axis().unit().times(tangent.scale(first)).toArray();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        matrix.add(first + row, first + column, SWIVEL_HELD * axis[row] * axis[column]);
      }
    }
  }
}
