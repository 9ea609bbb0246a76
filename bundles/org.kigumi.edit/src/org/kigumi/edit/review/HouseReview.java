package org.kigumi.edit.review;

import java.util.List;
import java.util.function.Consumer;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.request.ValidationRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseCopy;
import org.kigumi.model.check.ProblemCollector;

/**
 * The state of a house at one moment.
 *
 * @param centres none while the house has errors, since its weights are then unknown
 * @param settled whether the house has also been tried under its own weight
 */
public record HouseReview(
    List<LocatedProblem> findings, List<StoreyCentres> centres, boolean settled) {
  public static final HouseReview NONE = new HouseReview(List.of(), List.of(), false);

  /**
   * Reports the quick checks at once, and then the same with those of {@code kigumi validate} that
   * need the solver.
   */
  public static void make(HouseCopy copy, ProgressMonitor monitor, Consumer<HouseReview> report) {
    AnalysisContext context =
        new AnalysisContext(copy.house(), EditContext.TYPES, new ProblemCollector(), monitor);
    Outcome<List<StoreyCentres>> quick =
        context.run(same -> StoreyCentres.of(context.structure(), EditContext.TYPES));
    if (quick instanceof Outcome.Completed<List<StoreyCentres>> sound) {
      report.accept(of(copy, context.problems(), sound.result(), false));
      new ValidationRequest().perform(context);
      report.accept(of(copy, context.problems(), sound.result(), true));
    } else {
      report.accept(of(copy, context.problems(), List.of(), true));
    }
  }

  public long count(Problem.Severity severity) {
    return findings.stream().filter(finding -> finding.problem().severity() == severity).count();
  }

  private static HouseReview of(
      HouseCopy copy, ProblemCollector problems, List<StoreyCentres> centres, boolean settled) {
    return new HouseReview(
        problems.list().stream()
            .map(
                problem ->
                    new LocatedProblem(
                        problem,
                        problems.faultOf(problem),
                        copy.originalOf(problems.subjectOf(problem).orElse(copy.house()))))
            .toList(),
        centres,
        settled);
  }
}
