package org.kigumi.solver;

/**
 * A bound on an element's tangent stiffness K, damping included, shared out over its nodes: for any
 * small translations u and rotations θ, qᵀKq ≤ Σ (translation·|u|² + rotation·|θ|²). A plain spring
 * k between two nodes has translation = 2k.
 *
 * @param translation in N/m
 * @param rotation in N·m/rad
 */
public record StiffnessBound(double translation, double rotation) {
  /**
   * For a spring whose direction turns with a node, and which acts across a gap: the gap is a lever
   * on that node's rotation. Cauchy's inequality shares the stiffness out with weights 2.1 and 21.
   */
  public static StiffnessBound ofLever(double stiffness, double longestGap) {
    return new StiffnessBound(2.1 * stiffness, 21 * stiffness * longestGap * longestGap);
  }
}
