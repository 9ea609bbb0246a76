package org.kigumi.analysis.service;

import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ProgramCheck;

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
    ProblemCollector problems = new ProblemCollector();
    ProgramCheck.run(house, problems);
    return problems.hasErrors()
        ? new Outcome.Invalid<>(problems.list())
        : OverwriteGuard.during(
            request.command(),
            () ->
                new AnalysisContext(house, ElementTypes.installed(), problems, monitor)
                    .run(request));
  }
}
