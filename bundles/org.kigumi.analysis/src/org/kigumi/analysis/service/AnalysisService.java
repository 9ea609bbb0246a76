package org.kigumi.analysis.service;

import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;

/**
 * Carries out requests, on the caller's thread. Any number may run at once, and none changes its
 * house; nor may the caller, until it returns.
 */
public final class AnalysisService {
  private AnalysisService() {}

  public static <R> Outcome<R> run(House house, Request<R> request) {
    return run(house, request, ProgressMonitor.NONE);
  }

  public static <R> Outcome<R> run(House house, Request<R> request, ProgressMonitor monitor) {
    return new AnalysisContext(house, ElementTypes.installed(), new ProblemCollector(), monitor)
        .run(request);
  }
}
