package org.kigumi.result;

/**
 * One row of the histories.
 *
 * @param ground the ground's acceleration along X, Y and Z
 * @param energy input, kinetic, work on elements, work on the ground
 * @param sliding of the feet, along X and Y
 * @param drifts along X and Y for each storey from the lowest
 * @noinstantiate It may gain components.
 */
public record HistorySample(
    double time, double[] ground, double[] energy, double[] sliding, double[] drifts) {}
