package org.kigumi.result;

import java.util.List;

/**
 * What is known before the ground moves.
 *
 * @param house the whole .kigumi file of the house that was run
 * @param nodes x, y and z of each node before gravity
 * @noinstantiate It may gain components.
 */
public record RunHeader(
    String house, int storeys, List<List<Double>> nodes, List<ElementPart> parts) {}
