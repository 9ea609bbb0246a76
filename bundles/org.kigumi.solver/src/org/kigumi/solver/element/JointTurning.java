package org.kigumi.solver.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.law.SlackSprings;
import org.kigumi.solver.law.SlipSprings;
import org.kigumi.solver.law.Springs;

/**
 * The springs with which joints resist bending. The angle α between a member's axis and its
 * socket's is shared between the socket's width and depth directions, so a spin about the axis
 * plays no part.
 */
final class JointTurning {
  /** Above this cos α, about 0.3 rad, the series below are right to 1e-8 and 1e-6. */
  static final double SERIES_COSINE = 0.95;

  final Springs towardWidth;
  final Springs towardDepth;

  /** False for a pin, and once the joint has let go. */
  private final boolean[] sprung;

  // Worked out anew in each step.
  final double[] cosine;
  private final double[] widthSine;
  private final double[] depthSine;
  private final double[] angle;
  private final double[] widthMoment;
  private final double[] depthMoment;
  private final VectorArray gradient;
  private final VectorArray moment;

  /** α / sin α. */
  private final double[] arc;

  /** Its derivative with respect to cos α. */
  private final double[] arcSlope;

  private JointTurning(List<Joints.Spec> specs, Springs towardWidth, Springs towardDepth) {
    int count = specs.size();
    this.towardWidth = towardWidth;
    this.towardDepth = towardDepth;
    cosine = new double[count];
    Arrays.fill(cosine, 1);
    sprung = new boolean[count];
    widthSine = new double[count];
    depthSine = new double[count];
    angle = new double[count];
    widthMoment = new double[count];
    depthMoment = new double[count];
    gradient = new VectorArray(count);
    moment = new VectorArray(count);
    arc = new double[count];
    arcSlope = new double[count];
    for (int joint = 0; joint < count; joint++) {
      sprung[joint] =
          specs.get(joint).rotation().isPresent() || specs.get(joint).widthRotation().isPresent();
    }
  }

  static JointTurning tight(List<Joints.Spec> specs, Damping damping) {
    SlipSprings width = new SlipSprings(specs.size());
    SlipSprings depth = new SlipSprings(specs.size());
    for (int index = 0; index < specs.size(); index++) {
      int joint = index;
      specs
          .get(joint)
          .widthRotation()
          .ifPresent(curve -> width.define(joint, curve, SlipSprings.PURE_SLIP, damping.gain()));
      specs
          .get(joint)
          .rotation()
          .ifPresent(curve -> depth.define(joint, curve, SlipSprings.PURE_SLIP, damping.gain()));
    }
    return new JointTurning(specs, width, depth);
  }

  static JointTurning slack(List<SlackJoints.Spec> specs, Damping damping) {
    SlackSprings width = new SlackSprings(specs.size());
    SlackSprings depth = new SlackSprings(specs.size());
    for (int index = 0; index < specs.size(); index++) {
      int joint = index;
      SlackJoints.Spec spec = specs.get(joint);
      spec.joint()
          .widthRotation()
          .ifPresent(curve -> width.define(joint, curve, spec.widthSlack(), damping.gain()));
      spec.joint()
          .rotation()
          .ifPresent(curve -> depth.define(joint, curve, spec.slack(), damping.gain()));
    }
    return new JointTurning(specs.stream().map(SlackJoints.Spec::joint).toList(), width, depth);
  }

  /** The moment on the frame. */
  VectorArray resist(int from, int to, VectorArray memberAxis, MemberTriads socket) {
    memberAxis.dot(from, to, socket.axis(), cosine);
    memberAxis.dot(from, to, socket.width(), widthSine);
    memberAxis.dot(from, to, socket.depth(), depthSine);
    measureArc(from, to);
    drive(from, to, towardWidth, widthSine, widthMoment);
    drive(from, to, towardDepth, depthSine, depthMoment);

    // The gradient of the springs' energy with respect to the member's axis.
    for (int joint = from; joint < to; joint++) {
      arcSlope[joint] *=
          widthMoment[joint] * widthSine[joint] + depthMoment[joint] * depthSine[joint];
    }
    gradient.setSum(from, to, widthMoment, socket.width(), depthMoment, socket.depth());
    gradient.setSum(from, to, arc, gradient, arcSlope, socket.axis());
    moment.setCross(from, to, memberAxis, gradient);
    return moment;
  }

  private void measureArc(int from, int to) {
    for (int joint = from; joint < to; joint++) {
      double h = 1 - cosine[joint];
      arc[joint] = 1 + h * (1.0 / 3 + h * (2.0 / 15 + h * (2.0 / 35 + h * (8.0 / 315))));
      arcSlope[joint] = -1.0 / 3 - h * (4.0 / 15 + h * (6.0 / 35 + h * (32.0 / 315)));
    }
    for (int joint = from; joint < to; joint++) {
      if (isWide(joint, cosine[joint])) {
        arc[joint] = arc(cosine[joint]);
        arcSlope[joint] = arcSlope(cosine[joint], arc[joint]);
      }
    }
  }

  /** Whether the series will not do. */
  boolean isWide(int joint, double cos) {
    return cos < SERIES_COSINE && cos > 0 && sprung[joint];
  }

  static double arc(double cos) {
    return StrictMath.acos(cos) / Math.sqrt(1 - cos * cos);
  }

  static double arcSlope(double cos, double arc) {
    return (cos * arc - 1) / (1 - cos * cos);
  }

  private void drive(int from, int to, Springs springs, double[] sine, double[] springMoment) {
    for (int joint = from; joint < to; joint++) {
      angle[joint] = arc[joint] * sine[joint];
    }
    springs.drive(from, to, angle, springMoment);
  }

  /** No tenon stays in through a right angle, whatever its curve says. */
  boolean hasEnded(int joint) {
    return cosine[joint] <= 0 || towardWidth.isLost(joint) || towardDepth.isLost(joint);
  }

  void remove(int joint) {
    sprung[joint] = false;
    towardWidth.remove(joint);
    towardDepth.remove(joint);
  }

  /** At a right angle the springs are (π/2)² times as stiff as at rest. */
  double stiffnessBound(int joint) {
    return Math.PI
        * Math.PI
        / 2
        * Math.max(towardWidth.dampedStiffness(joint), towardDepth.dampedStiffness(joint));
  }

  double work(int joint) {
    return towardWidth.work(joint) + towardDepth.work(joint);
  }

  List<Probe> probes(int joint) {
    return Stream.of(towardWidth, towardDepth)
        .flatMap(springs -> springs.probes(joint, Probe.Quantity.MOMENT).stream())
        .toList();
  }

  Damage damage(int joint) {
    return towardWidth.damage(joint).worse(towardDepth.damage(joint));
  }
}
