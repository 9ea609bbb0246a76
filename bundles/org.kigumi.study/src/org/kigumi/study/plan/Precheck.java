package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.model.House;
import org.kigumi.model.check.Problems;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/**
 * Refuses a series with a fault that every house would meet. One that only some meet is left to
 * fail their runs, so that a bad file among thousands does not stop the rest.
 */
record Precheck(Series series, Loader loader, ElementTypes types) {
  @FunctionalInterface
  private interface Probe {
    void tryOn(Subject subject) throws InputException;
  }

  void run() throws InputException {
    someHousePasses(this::build);
    for (Quake motion : series.motions()) {
      someHousePasses(subject -> shake(subject, motion));
    }
    for (Setting setting : series.settings()) {
      someHousePasses(subject -> setting.applyTo(loader.copyOf(subject)));
    }
    for (Factor factor : series.factors()) {
      for (Factor.Choice choice : factor.choices()) {
        someHousePasses(
            subject -> {
              House house = loader.copyOf(subject);
              for (Setting setting :
                  Stream.concat(series.settings().stream(), choice.settings().stream()).toList()) {
                setting.applyTo(house);
              }
            });
      }
    }
  }

  private void build(Subject subject) throws InputException {
    Problems problems = new Problems();
    StructureBuilder.build(loader.copyOf(subject), types, problems);
    try {
      problems.throwIfErrors(Path.of(""));
    } catch (InputException refusal) {
      throw new InputException(subject.name() + ": " + refusal.getMessage());
    }
  }

  private void shake(Subject subject, Quake motion) throws InputException {
    try {
      new Specimen(loader.copyOf(subject), subject.folder(), motion, loader)
          .motions(series.scales().stream().max(Double::compare).orElse(1.0));
    } catch (InputException refusal) {
      throw Messages.of(Precheck.class)
          .refusal("motion.refused", motion.name(), String.valueOf(refusal.getMessage()));
    }
  }

  private void someHousePasses(Probe probe) throws InputException {
    Optional<InputException> first = Optional.empty();
    for (Subject subject : series.houses()) {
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
