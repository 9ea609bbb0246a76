package org.kigumi.model.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.House;
import org.kigumi.registry.PluginRegistry;

/** Gives EMF's validation the problems of one house or item. */
public final class HouseInvariant {
  private static final String SOURCE = "org.kigumi.model";

  /** Those of one house, by what they are about. */
  private record Found(Map<EObject, List<Problem>> bySubject) {}

  private HouseInvariant() {}

  /**
   * @param context keeps a house's problems, so that it is checked once and not for each item
   */
  public static boolean holds(
      EObject object,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(object) instanceof House house)) {
      return true;
    }
    Found found =
        context == null
            ? check(house)
            : (Found)
                context.computeIfAbsent(List.of(HouseInvariant.class, house), key -> check(house));
    List<Problem> own = found.bySubject.getOrDefault(object, List.of());
    if (diagnostics != null) {
      own.forEach(
          problem ->
              diagnostics.add(
                  new BasicDiagnostic(
                      problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                      SOURCE,
                      0,
                      problem.message(),
                      new Object[] {object})));
    }
    return own.stream().noneMatch(Problem::isError);
  }

  private static Found check(House house) {
    ProblemCollector problems = new ProblemCollector();
    ProgramCheck.run(house, problems);
    if (!problems.hasErrors()) {
      PluginRegistry.at(HouseCheck.POINT).stream()
          .map(each -> each.create(HouseCheck.class))
          .findFirst()
          .orElse(ModelCheck::run)
          .run(house, problems);
    }
    return new Found(
        problems.list().stream()
            .collect(Collectors.groupingBy(problem -> problems.subjectOf(problem).orElse(house))));
  }
}
