package org.kigumi.analysis.request;

import java.util.List;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;

/**
 * Finds all that would stop a house from running, its own weight included, or make its result
 * doubtful. A house with errors is a result here, with the errors first.
 */
public record ValidationRequest() implements Request<List<Problem>> {
  @Override
  public List<Problem> perform(AnalysisContext context) {
    try {
      context.settle(StepOptions.AUTOMATIC);
    } catch (InputException amongTheProblems) {
      return context.problems().list();
    } catch (UnsoundRunException unsound) {
      context.problems().error(context.house(), String.valueOf(unsound.getMessage()));
    }
    return context.problems().list();
  }
}
