package org.kigumi.solver.structure;

/**
 * Coulomb's coefficients: a node sticks up to the static one, and slides against the kinetic one.
 */
public record Friction(double sticking, double sliding) {}
