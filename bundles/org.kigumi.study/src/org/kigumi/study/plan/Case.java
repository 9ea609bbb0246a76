package org.kigumi.study.plan;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.model.House;
import org.kigumi.diagnostics.InputException;

/**
 * One house of a series under one motion, at any scale.
 *
 * @param sample counted from 1
 */
public record Case(
    Series series, Subject house, Quake motion, List<Factor.Choice> choices, int sample) {
  public List<String> levels() {
    return Stream.concat(
            Stream.of(house.name(), motion.name()), choices.stream().map(Factor.Choice::label))
        .toList();
  }

  public Specimen specimen(Loader loader) throws InputException {
    House varied = series.varied(loader.copyOf(house), choices);
    series.scatter().ifPresent(scatter -> scatter.applyTo(varied, sample));
    return new Specimen(varied, house.folder(), motion, loader);
  }
}
