package org.kigumi.study.plan;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;

/**
 * One house of a series under one motion, at any scale.
 *
 * @param sample counted from 1
 */
public record StudyCase(
    StudySeries series,
    StudyHouse house,
    MotionSequence motion,
    List<StudyFactor.Choice> choices,
    int sample) {
  public List<String> levels() {
    return Stream.concat(
            Stream.of(house.name(), motion.name()), choices.stream().map(StudyFactor.Choice::label))
        .toList();
  }

  public PreparedCase specimen(InputCache loader) throws InputException {
    House varied = series.varied(loader.copyOf(house), choices);
    series.scatter().ifPresent(scatter -> scatter.applyTo(varied, sample));
    return new PreparedCase(varied, house.folder(), motion, loader);
  }
}
