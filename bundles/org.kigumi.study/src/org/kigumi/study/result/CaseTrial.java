package org.kigumi.study.result;

/**
 * One run of a case.
 *
 * @noinstantiate It may gain components.
 */
public record CaseTrial(double scale, TrialOutcome outcome) {}
