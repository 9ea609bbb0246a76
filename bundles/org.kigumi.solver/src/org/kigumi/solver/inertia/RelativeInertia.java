package org.kigumi.solver.inertia;

/**
 * What one element adds to the inertia of its two nodes against moving relative to each other.
 *
 * <p>A spring k along n is bounded axis by axis: k·nnᵀ ≤ k·diag(w), for any w with Σ n²/w ≤ 1. So a
 * column adds nothing to the sway of its storey, but the bound holds only while it keeps near its
 * direction.
 */
final class RelativeInertia {
  /** In rad: the turn that a bound allows for at least. */
  private static final double LEAST_TURN = 0.015;

  /** In s: and for as much more as it turns in this time. */
  private static final double AHEAD = 0.03;

  /** In rad: past this, it is bounded alike in every direction, which holds however it tumbles. */
  private static final double MOST_TURN = 0.25;

  /** Vertical inertia matters least, so that axis takes more of the bound. */
  private static final double UPRIGHT_SHARE = 0.4;

  final int element;
  final MovingNode start;
  final MovingNode end;

  // In kg.
  double x;
  double y;
  double z;

  /** What the nodes' own mass already does for it. */
  private final double covered;

  // 1/w − 1; all are zero while the bound holds in every direction.
  private double excessX;
  private double excessY;
  private double excessZ;

  RelativeInertia(int element, MovingNode start, MovingNode end, double covered) {
    this.element = element;
    this.start = start;
    this.end = end;
    this.covered = covered;
  }

  /** To its direction now, and to the masses that its stiffness asks for. */
  void fit(double along, double everyWay) {
    double spanX = end.x - start.x;
    double spanY = end.y - start.y;
    double spanZ = end.z - start.z;
    double perLength = 1 / Math.sqrt(spanX * spanX + spanY * spanY + spanZ * spanZ);
    double turn = LEAST_TURN + AHEAD * perLength * Math.sqrt(weighted(1, 1, 1));
    double base = everyWay - covered;
    if (along == 0 || !(turn < MOST_TURN)) {
      x = Math.max(0, base + along);
      y = x;
      z = x;
      excessX = 0;
      excessY = 0;
      excessZ = 0;
      return;
    }
    double reachX = Math.abs(spanX) * perLength + turn;
    double reachY = Math.abs(spanY) * perLength + turn;
    double reachZ = Math.abs(spanZ) * perLength + turn;
    double sum = along * (reachX + reachY + UPRIGHT_SHARE * reachZ);
    x = Math.max(0, base + reachX * sum);
    y = Math.max(0, base + reachY * sum);
    z = Math.max(0, base + reachZ * sum / UPRIGHT_SHARE);
    excessX = along / (x - base) - 1;
    excessY = along / (y - base) - 1;
    excessZ = along / (z - base) - 1;
  }

  boolean hasTurnedTooFar() {
    double spanX = end.x - start.x;
    double spanY = end.y - start.y;
    double spanZ = end.z - start.z;
    return excessX * spanX * spanX + excessY * spanY * spanY + excessZ * spanZ * spanZ > 0;
  }

  double kineticEnergy() {
    return weighted(x, y, z) / 2;
  }

  /** The sum of the squares of the relative velocity. */
  private double weighted(double alongX, double alongY, double alongZ) {
    double relativeX = end.velocityX - start.velocityX;
    double relativeY = end.velocityY - start.velocityY;
    double relativeZ = end.velocityZ - start.velocityZ;
    return alongX * relativeX * relativeX
        + alongY * relativeY * relativeY
        + alongZ * relativeZ * relativeZ;
  }
}
