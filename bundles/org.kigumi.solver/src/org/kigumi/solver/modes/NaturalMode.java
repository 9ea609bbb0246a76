package org.kigumi.solver.modes;

import java.util.List;
import org.kigumi.solver.Vec3;

/**
 * A natural mode at small amplitude.
 *
 * @param shape each node's translation, scaled so that Σ m·|u|² is about 1
 */
public record NaturalMode(double period, List<Vec3> shape) {}
