package org.kigumi.study.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.check.ProblemCollector;

/**
 * Refuses a series with a fault that every house would meet. One that only some meet is left to
 * fail their runs, so that a bad file among thousands does not stop the rest.
 */
record SeriesValidator(StudySeries series, InputCache loader, ElementTypes types) {
  @FunctionalInterface
  private interface Probe {
    void tryOn(StudyHouse subject) throws InputException;
  }

  void run() throws InputException {

    someHousePasses(loader::copyOf);
    for (MotionSequence motion : series.motions()) {
      someHousePasses(subject -> shake(subject, motion));
    }

    if (series.factors().isEmpty()) {
      someHousePasses(subject -> build(subject, Optional.empty()));
    }
    for (StudyFactor factor : series.factors()) {
      for (StudyFactor.Choice choice : factor.choices()) {
        someHousePasses(subject -> series.varied(loader.copyOf(subject), List.of(choice)));
      }
      someHousePasses(subject -> buildSomeChoice(subject, factor));
    }
  }

  /**
   * What would fail some runs only: each house with the first choices, and each choice on the first
   * house. It builds them all, which takes long for a town.
   */
  List<String> faultsOfSomeRuns() {
    Stream<Optional<String>> ofHouses =
        series.houses().stream().map(subject -> fault(subject, Optional.empty()));
    Stream<Optional<String>> ofChoices =
        series.factors().stream()
            .flatMap(factor -> factor.choices().stream())
            .map(choice -> fault(series.houses().getFirst(), Optional.of(choice)));
    return Stream.concat(ofHouses, ofChoices).flatMap(Optional::stream).distinct().toList();
  }

  private Optional<String> fault(StudyHouse subject, Optional<StudyFactor.Choice> choice) {
    try {
      build(subject, choice);
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }

  private void buildSomeChoice(StudyHouse subject, StudyFactor factor) throws InputException {
    if (factor.choices().stream()
        .allMatch(choice -> fault(subject, Optional.of(choice)).isPresent())) {
      build(subject, Optional.of(factor.choices().getFirst()));
    }
  }

  /** One factor may mend what another leaves wrong, so the others are tried at both their ends. */
  private void build(StudyHouse subject, Optional<StudyFactor.Choice> choice)
      throws InputException {
    ProblemCollector problems = problemsOf(subject, others(choice, List::getFirst));
    if (problems.hasErrors() && problemsOf(subject, others(choice, List::getLast)).hasErrors()) {
      throw new InputException(subject.name() + ": " + problems.list().getFirst().message());
    }
  }

  private List<StudyFactor.Choice> others(
      Optional<StudyFactor.Choice> kept,
      Function<List<StudyFactor.Choice>, StudyFactor.Choice> end) {
    return series.factors().stream()
        .map(StudyFactor::choices)
        .map(choices -> kept.filter(choices::contains).orElseGet(() -> end.apply(choices)))
        .toList();
  }

  private ProblemCollector problemsOf(StudyHouse subject, List<StudyFactor.Choice> choices)
      throws InputException {
    ProblemCollector problems = new ProblemCollector();
    StructureBuilder.build(series.varied(loader.copyOf(subject), choices), types, problems);
    return problems;
  }

  private void shake(StudyHouse subject, MotionSequence motion) throws InputException {
    try {
      new PreparedCase(loader.copyOf(subject), subject.folder(), motion, loader)
          .motions(series.scales().stream().max(Double::compare).orElse(1.0));
    } catch (InputException refusal) {
      throw Messages.of(SeriesValidator.class)
          .refusal("motion.refused", motion.name(), String.valueOf(refusal.getMessage()));
    }
  }

  private void someHousePasses(Probe probe) throws InputException {
    Optional<InputException> first = Optional.empty();
    for (StudyHouse subject : series.houses()) {
      try {
        probe.tryOn(subject);
        return;
      } catch (InputException refusal) {
        first = first.or(() -> Optional.of(refusal));
      }
    }
    throw first.orElseThrow();
  }
}
