package org.kigumi.solver.node;

import java.util.Arrays;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/**
 * Where one node is, how it has turned since rest, and what the elements put on it in this step.
 */
public class NodeState {
  /** Below this excess of a quaternion's squared length, a series is as good as the square root. */
  private static final double SERIES_EXCESS = 1e-5;

  /** No member is drawn square to this. */
  private static final Vec3 POSITIVE = new Vec3(1, Math.E, Math.PI);

  private static final TurnedAxis[] NONE = {};

  public double x;
  public double y;
  public double z;

  // The columns of its rotation matrix, which follow from the quaternion.
  public final TurnedAxis xAxis = new TurnedAxis(Vec3.X);
  public final TurnedAxis yAxis = new TurnedAxis(Vec3.Y);
  public final TurnedAxis zAxis = new TurnedAxis(Vec3.Z);

  // In global axes (Nakagawa 2019, equation 2.7).
  public double forceX;
  public double forceY;
  public double forceZ;
  public double momentX;
  public double momentY;
  public double momentZ;

  private TurnedAxis[] oblique = NONE;

  private double qw = 1;
  private double qx;
  private double qy;
  private double qz;

  public NodeState(Vec3 position) {
    x = position.x();
    y = position.y();
    z = position.z();
  }

  /**
   * The axis that lay along a direction at rest, pointing either way. Most members lie along X, Y
   * or Z, and then cost nothing.
   */
  public final TurnedAxis axisAlong(Vec3 direction) {
    Vec3 unit = direction.unit();
    for (TurnedAxis[] known : new TurnedAxis[][] {{xAxis, yAxis, zAxis}, oblique}) {
      for (TurnedAxis axis : known) {
        if (axis.atRest.cross(unit).length() < 1e-14) {
          return axis;
        }
      }
    }
    oblique = Arrays.copyOf(oblique, oblique.length + 1);
    // The same way at every node, so that an element's two ends agree.
    oblique[oblique.length - 1] = new TurnedAxis(unit.times(Math.copySign(1, unit.dot(POSITIVE))));
    setTurn(qw, qx, qy, qz);
    return oblique[oblique.length - 1];
  }

  /** Takes the position and the turn of a node. */
  public final void place(Nodes source, int node) {
    x = source.x(node);
    y = source.y(node);
    z = source.z(node);
    setTurn(
        source.quaternion(node, 0),
        source.quaternion(node, 1),
        source.quaternion(node, 2),
        source.quaternion(node, 3));
  }

  public final void translate(double alongX, double alongY, double alongZ) {
    x += alongX;
    y += alongY;
    z += alongZ;
  }

  /** By a small rotation vector in global axes. */
  public final void turn(double aboutX, double aboutY, double aboutZ) {
    turnAboutOwnAxes(
        xAxis.dot(aboutX, aboutY, aboutZ),
        yAxis.dot(aboutX, aboutY, aboutZ),
        zAxis.dot(aboutX, aboutY, aboutZ));
  }

  /** By a small rotation vector in the axes that turn with it (Nakagawa 2019, equation 2.14). */
  public final void turnAboutOwnAxes(double aboutX, double aboutY, double aboutZ) {
    double w = qw - 0.5 * (aboutX * qx + aboutY * qy + aboutZ * qz);
    double a = qx + 0.5 * (aboutX * qw - aboutY * qz + aboutZ * qy);
    double b = qy + 0.5 * (aboutY * qw - aboutZ * qx + aboutX * qz);
    double c = qz + 0.5 * (aboutZ * qw - aboutX * qy + aboutY * qx);
    double excess = w * w + a * a + b * b + c * c - 1;
    double scale =
        excess < SERIES_EXCESS ? 1 - excess * (0.5 - 0.375 * excess) : 1 / Math.sqrt(1 + excess);
    setTurn(w * scale, a * scale, b * scale, c * scale);
  }

  private void setTurn(double w, double a, double b, double c) {
    qw = w;
    qx = a;
    qy = b;
    qz = c;
    double twiceA = a + a;
    double twiceB = b + b;
    double twiceC = c + c;
    xAxis.set(1 - (b * twiceB + c * twiceC), a * twiceB + w * twiceC, a * twiceC - w * twiceB);
    yAxis.set(a * twiceB - w * twiceC, 1 - (a * twiceA + c * twiceC), b * twiceC + w * twiceA);
    zAxis.set(a * twiceC + w * twiceB, b * twiceC - w * twiceA, 1 - (a * twiceA + b * twiceB));
    for (TurnedAxis axis : oblique) {
      double restX = axis.atRest.x();
      double restY = axis.atRest.y();
      double restZ = axis.atRest.z();
      axis.set(
          turnedX(restX, restY, restZ), turnedY(restX, restY, restZ), turnedZ(restX, restY, restZ));
    }
  }

  /**
   * @param component 0 to 3 for w, x, y and z
   */
  public final double quaternion(int component) {
    return component == 0 ? qw : component == 1 ? qx : component == 2 ? qy : qz;
  }

  /** The X component of a direction at rest, after turning with the node. */
  public final double turnedX(double alongX, double alongY, double alongZ) {
    return xAxis.x * alongX + yAxis.x * alongY + zAxis.x * alongZ;
  }

  public final double turnedY(double alongX, double alongY, double alongZ) {
    return xAxis.y * alongX + yAxis.y * alongY + zAxis.y * alongZ;
  }

  public final double turnedZ(double alongX, double alongY, double alongZ) {
    return xAxis.z * alongX + yAxis.z * alongY + zAxis.z * alongZ;
  }

  public final void addForce(double alongX, double alongY, double alongZ) {
    forceX += alongX;
    forceY += alongY;
    forceZ += alongZ;
  }

  public final void addMoment(double aboutX, double aboutY, double aboutZ) {
    momentX += aboutX;
    momentY += aboutY;
    momentZ += aboutZ;
  }

  /**
   * @param freedom 0 to 2 for a force, and 3 to 5 for a moment
   */
  public final double load(int freedom) {
    return switch (freedom) {
      case 0 -> forceX;
      case 1 -> forceY;
      case 2 -> forceZ;
      case 3 -> momentX;
      case 4 -> momentY;
      default -> momentZ;
    };
  }

  /** Adds its loads to a node's, and clears them. */
  public final void passLoads(Loads target, int node) {
    target.addForce(node, forceX, forceY, forceZ);
    target.addMoment(node, momentX, momentY, momentZ);
    clearLoads();
  }

  public final void clearLoads() {
    forceX = 0;
    forceY = 0;
    forceZ = 0;
    momentX = 0;
    momentY = 0;
    momentZ = 0;
  }
}
