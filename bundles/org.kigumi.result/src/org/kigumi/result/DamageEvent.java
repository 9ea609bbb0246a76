package org.kigumi.result;

/**
 * A part got worse. Damage under the house's own weight is at time zero.
 *
 * @param part an index into {@link RunHeader#parts}
 * @noinstantiate It may gain components.
 */
public record DamageEvent(double time, int part, DamageState state) {}
