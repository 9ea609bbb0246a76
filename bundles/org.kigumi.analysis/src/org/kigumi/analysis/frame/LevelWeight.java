package org.kigumi.analysis.frame;

import java.util.Map;
import org.kigumi.analysis.spi.Weights;

/**
 * What one level weighs, in N.
 *
 * @param timber the frame's own, which is part of the total and not added to it
 */
public record LevelWeight(
    String level, Map<Weights.Cause, Double> byCause, double timber, double total) {}
