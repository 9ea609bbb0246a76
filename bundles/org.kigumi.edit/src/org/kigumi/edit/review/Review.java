package org.kigumi.edit.review;

import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.request.ValidationRequest;
import org.kigumi.analysis.service.Outcome;
import java.util.List;
import java.util.function.Consumer;
import org.kigumi.analysis.Centres;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.edit.HouseCopy;
import org.kigumi.edit.Workshop;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.check.Problems;

/**
 * The state of a house at one moment.
 *
 * @param centres none while the house has errors, since its weights are then unknown
 * @param settled whether the house has also been tried under its own weight
 */
public record Review(List<Finding> findings, List<Centres> centres, boolean settled) {
  public static final Review NONE = new Review(List.of(), List.of(), false);

  /**
   * Reports the quick checks at once, and then the same with those of {@code kigumi validate} that
   * need the solver.
   */
  public static void make(HouseCopy copy, ProgressMonitor monitor, Consumer<Review> report) {
    AnalysisContext context = new AnalysisContext(copy.house(), Workshop.TYPES, new Problems(), monitor);
    Outcome<List<Centres>> quick = context.run(same -> Centres.of(context.structure(), Workshop.TYPES));
    if (quick instanceof Outcome.Completed<List<Centres>> sound) {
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

  private static Review of(
      HouseCopy copy, Problems problems, List<Centres> centres, boolean settled) {
    return new Review(
        problems.list().stream()
            .map(
                problem ->
                    new Finding(
                        problem,
                        problems.faultOf(problem),
                        copy.originalOf(problems.subjectOf(problem).orElse(copy.house()))))
            .toList(),
        centres,
        settled);
  }
}
