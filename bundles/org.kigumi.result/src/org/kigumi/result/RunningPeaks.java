package org.kigumi.result;

/**
 * The largest values so far, from readings far closer than those that are kept.
 *
 * @param tensions of each gauge of tension in turn, in kN
 * @param drifts along X and Y for each plumb, in mm
 * @noinstantiate It may gain components.
 */
public record RunningPeaks(double time, float[] tensions, float[] drifts) {}
