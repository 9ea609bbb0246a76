package org.kigumi.solver.element;

import java.util.function.IntFunction;
import org.kigumi.solver.Damage;
import org.kigumi.solver.law.Spring;
import org.kigumi.solver.node.NodeState;

/**
 * An element between two nodes at one point, whose springs turn with one of them. The gap between
 * the nodes is then a lever on that one's turn.
 */
abstract class SocketElement extends TwoNodeElement {
  /** In m. The bound allows for this gap at first, and for twice as much whenever it is passed. */
  private static final double FIRST_GAP = 0.02;

  // Cauchy's inequality shares a spring out over the slip and the turn, with weights whose inverses
  // sum to one.
  static final double SLIP_WEIGHT = 1.1;
  private static final double LEVER_WEIGHT = 11;

  /** Once it has let go, it takes one more step, in which its forces fall to zero. */
  private boolean released;

  private boolean spent;
  private double allowedGap = FIRST_GAP;

  SocketElement(int start, int end, IntFunction<NodeState> nodes) {
    super(start, end, nodes);
  }

  /** All of them, which go when one has ended. */
  abstract Spring[] springs();

  /** In m, at which it has surely let go. */
  abstract double widestGap();

  final boolean isSpent() {
    return spent;
  }

  /** Says whether its bounds have changed. */
  final boolean endStep(double gapX, double gapY, double gapZ) {
    if (damage() == Damage.LOST) {
      spent = released;
      released = true;
      for (Spring spring : springs()) {
        spring.remove();
      }
      return !spent;
    }
    double squared = gapX * gapX + gapY * gapY + gapZ * gapZ;
    if (squared > allowedGap * allowedGap) {
      allowedGap = 2 * Math.sqrt(squared);
      return true;
    }
    return false;
  }

  /** What the gap makes of a spring's stiffness against turning. */
  final double leverage(double stiffness, boolean inAnyState) {
    double gap = inAnyState ? widestGap() : Math.min(widestGap(), allowedGap);
    return LEVER_WEIGHT * stiffness * gap * gap;
  }
}
