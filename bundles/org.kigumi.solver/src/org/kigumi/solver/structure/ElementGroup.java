package org.kigumi.solver.structure;

/**
 * Some of a structure's elements.
 *
 * @param elementNumbers the number in the structure of each of them
 * @param nodeNumbers the same for each node, as these elements number it
 */
public record ElementGroup(ElementIndex elements, int[] elementNumbers, int[] nodeNumbers) {}
