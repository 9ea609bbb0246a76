package org.kigumi.study.result;

/** One run of a case. */
public record Run(double scale, Outcome outcome) {}
