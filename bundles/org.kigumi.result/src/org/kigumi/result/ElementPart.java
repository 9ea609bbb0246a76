package org.kigumi.result;

import java.util.List;

/**
 * One piece of an element that can be damaged, such as a length of a member or the joint at its
 * end.
 *
 * @param element the id of the house's element
 * @param kind "member", "joint", "wall", "floor", "brace-tension", "brace-compression", or a
 *     plug-in's own
 * @param place where it is, worded for the user
 * @noinstantiate It may gain components.
 */
public record ElementPart(String element, String kind, String place, List<Integer> nodes) {}
