package org.kigumi.solver.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.matrix.BlockMatrix;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.structure.ElementList;

/**
 * A way in which a structure that has come to rest would leave that rest at the least touch, as a
 * straight post does above its buckling load.
 *
 * @param element the one whose load does most to drive it
 * @param shape each node's translation, where the largest translation is 1 m or the largest turn 1
 *     rad
 */
public record BucklingMode(int element, List<Vec3> shape) {
  /** Of each freedom's own stiffness: more than nudging is wrong by. */
  private static final double NOISE = 1e-6;

  /** In N·m/rad. A swivel was asked for, so its member's rolling in it is no fault. */
  private static final double SWIVEL_HELD = 1e6;

  /** A way in which K + shift·M is negative. */
  static Optional<BucklingMode> of(TangentStiffness tangent, double shift) {
    BlockMatrix matrix = tangent.assemble(shift, NOISE);
    ElementList elements = tangent.structure.elements();
    for (int element = 0; element < elements.size(); element++) {
      Object spec = elements.get(element).spec();
      if ((spec instanceof SlackJoints.Spec slack ? slack.joint() : spec)
              instanceof Joints.Spec joint
          && joint.housing().twistStiffness() == 0) {
        holdAgainstTwist(joint, matrix);
      }
    }
    if (matrix.factor()) {
      return Optional.empty();
    }
    double[] vector = matrix.negativeDirection();
    double largest = Arrays.stream(vector).map(Math::abs).max().orElseThrow();
    Arrays.setAll(vector, freedom -> vector[freedom] / largest);
    return tangent.blocks.stream()
        .min(Comparator.comparingDouble(block -> curvature(block, vector)))
        .map(block -> new BucklingMode(block.element(), TangentStiffness.shape(vector).shifts()));
  }

  private static void holdAgainstTwist(Joints.Spec joint, BlockMatrix matrix) {
    int first = NodeTable.FREEDOMS * joint.memberNode() + 3;
    double[] axis = joint.axis().unit().toArray();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        matrix.add(first + row, first + column, SWIVEL_HELD * axis[row] * axis[column]);
      }
    }
  }

  /** One element's share of vᵀKv. */
  private static double curvature(TangentStiffness.Block block, double[] vector) {
    double sum = 0;
    for (int i = 0; i < block.freedoms().length; i++) {
      for (int j = 0; j < block.freedoms().length; j++) {
        sum += vector[block.freedoms()[i]] * block.values()[i][j] * vector[block.freedoms()[j]];
      }
    }
    return sum;
  }
}
