package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.law.PlasticSprings;

/**
 * The springs with which joints keep their members from rolling. With w and d the width and depth
 * axes of the socket s and the tenon t, the twist is (ds·wt − dt·ws)/2, which bending alone leaves
 * at zero.
 */
final class JointTwist {
  // The sine of the lasting twist up to which the tenon only embeds, and at which it has split.
  private static final double EMBEDS_UP_TO = 0.25;
  private static final double SPLITS_AT = 0.5;

  /** In m: torques over this arm are forces, which the step affords as it does those of shear. */
  private static final double ARM = 0.1;

  final PlasticSprings springs;

  // Worked out anew in each step.
  private final double[] twist;
  private final double[] product;
  private final VectorArray ahead;
  private final VectorArray behind;

  JointTwist(List<Joints.Spec> specs, Damping damping) {
    int count = specs.size();
    springs = new PlasticSprings(count);
    twist = new double[count];
    product = new double[count];
    ahead = new VectorArray(count);
    behind = new VectorArray(count);
    for (int joint = 0; joint < count; joint++) {
      Joints.Housing housing = specs.get(joint).housing();
      double stiffness = housing.twistStiffness();
      springs.define(
          joint, stiffness, damping.cappedGain(stiffness / (ARM * ARM), Damping.STIFF_ALLOWANCE));
      springs.limit(joint, housing.twistStrength(), EMBEDS_UP_TO, SPLITS_AT);
    }
  }

  /** Adds the torque to the moment on the frame. */
  void resist(int from, int to, MemberTriads tenon, MemberTriads socket, VectorArray moment) {
    socket.depth().dot(from, to, tenon.width(), twist);
    tenon.depth().dot(from, to, socket.width(), product);
    for (int joint = from; joint < to; joint++) {
      twist[joint] = 0.5 * (twist[joint] - product[joint]);
    }
    springs.drive(from, to, twist, product);
    for (int joint = from; joint < to; joint++) {
      product[joint] *= -0.5;
    }
    ahead.setCross(from, to, socket.depth(), tenon.width());
    behind.setCross(from, to, tenon.depth(), socket.width());
    moment.add(from, to, product, ahead);
    moment.add(from, to, product, behind);
  }
}
