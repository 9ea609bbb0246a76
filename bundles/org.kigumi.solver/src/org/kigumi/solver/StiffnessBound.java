package org.kigumi.solver;

/**
 * A bound on an element's tangent stiffness K, damping included, shared out over its nodes: for any
 * small translations u and rotations θ, qᵀKq ≤ Σ (translation·|u|² + rotation·|θ|²). A plain spring
 * k between two nodes has translation = 2k.
 *
 * @param translation in N/m
 * @param rotation in N·m/rad
 */
public record StiffnessBound(double translation, double rotation) {}
