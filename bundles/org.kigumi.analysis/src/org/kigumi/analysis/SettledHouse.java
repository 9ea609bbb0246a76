package org.kigumi.analysis;

import org.kigumi.solver.inertia.StepPlan;
import org.kigumi.solver.modes.FundamentalModes;
import org.kigumi.solver.run.Simulation;

/**
 * A house at rest under its own weight, with its first period found, ready for one run.
 *
 * @param dampingFrequency the frequency in Hz at which the damping ratio holds
 * @param plan the step with which the run begins
 */
public record SettledHouse(
    HouseStructure built,
    Simulation simulation,
    FundamentalModes sway,
    double dampingFrequency,
    StepPlan plan) {}
