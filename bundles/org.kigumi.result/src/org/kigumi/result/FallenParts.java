package org.kigumi.result;

import java.util.List;

/**
 * What fell from a house. It is known only afterwards, so it corrects what was recorded until then.
 *
 * @param nodes those that fell
 * @param drifts for each {@link HistorySample} in turn, its drifts without those nodes
 * @noreference It is no API.
 */
public record FallenParts(List<Integer> nodes, double[] drifts) {}
