package org.kigumi.analysis;

import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.Sway;

/**
 * A house at rest under its own weight, with its first period found, ready for one run.
 *
 * @param dampingFrequency the frequency in Hz at which the damping ratio holds
 */
public record SettledHouse(
    HouseStructure built, Simulation simulation, Sway sway, double dampingFrequency) {}
