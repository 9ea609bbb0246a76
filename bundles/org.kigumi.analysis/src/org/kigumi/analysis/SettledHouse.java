package org.kigumi.analysis;

import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.run.Simulation;

/**
 * A house at rest under its own weight, with its first period found, ready for one run.
 *
 * @param dampingFrequency the frequency in Hz at which the damping ratio holds
 * @param eased whether short or stiff pieces were eased, so that its periods are not those of the
 *     structure as drawn
 */
public record SettledHouse(
    HouseStructure built,
    Simulation simulation,
    FundamentalModes sway,
    double dampingFrequency,
    boolean eased) {}
