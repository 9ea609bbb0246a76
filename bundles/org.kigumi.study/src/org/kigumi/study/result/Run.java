package org.kigumi.study.result;

/** One run of a case.
 *
 * @noinstantiate It may gain components.
 */
public record Run(double scale, Outcome outcome) {}
