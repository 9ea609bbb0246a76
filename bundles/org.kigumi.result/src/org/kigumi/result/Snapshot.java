package org.kigumi.result;

/**
 * One frame of a playback, in the ground's frame of reference.
 *
 * @param positions x, y and z of each node
 * @param quaternions w, x, y and z of each node's turn since rest
 * @noinstantiate It may gain components.
 */
public record Snapshot(double time, float[] positions, float[] quaternions) {}
