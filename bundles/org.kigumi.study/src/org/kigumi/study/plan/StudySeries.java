package org.kigumi.study.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;

/**
 * One table of a study.
 *
 * @param settings what all of its cases share
 * @param scales unused where it searches
 * @param setName present if its motions are samples of one hazard. They then make one curve, and
 *     the samples of the house take them in turn
 * @param search present if each case's collapse margin is sought
 */
public record StudySeries(
    String name,
    List<StudyHouse> houses,
    List<MotionSequence> motions,
    List<AttributeSetting> settings,
    List<StudyFactor> factors,
    List<Double> scales,
    Optional<MarginOptions> search,
    Optional<LognormalScatter> scatter,
    Optional<String> setName) {
  /** The margin of one house, or of its samples. */
  public static StudySeries ofMargin(
      StudyHouse house,
      MotionSet motions,
      MarginOptions search,
      Optional<LognormalScatter> scatter) {
    return new StudySeries(
        "",
        List.of(house),
        motions.motions(),
        List.of(),
        List.of(),
        List.of(),
        Optional.of(search),
        scatter,
        Optional.of(motions.name()).filter(any -> motions.motions().size() > 1));
  }

  /** The same at given scales, with no search. */
  public StudySeries at(List<Double> given) {
    return new StudySeries(
        name, houses, motions, settings, factors, given, Optional.empty(), scatter, setName);
  }

  /** A double, since a careless file can ask for more than a long holds. */
  public double caseCount() {
    return IntStream.of(sizes()).asDoubleStream().reduce(1, (product, size) -> product * size);
  }

  public int runsPerCase() {
    return search.map(MarginOptions::usualRuns).orElse(scales.size());
  }

  /** Zero where nothing scatters. Every motion of a set counts as often as the others. */
  public int casesPerCurve() {
    int samples = scatter.map(LognormalScatter::samples).orElse(0);
    return setName.isPresent()
        ? motions.size() * Math.max(1, Math.ceilDiv(samples, motions.size()))
        : samples;
  }

  /** The titles of what {@link StudyCase#levels} gives. */
  public List<String> titles() {
    return Stream.concat(Stream.of("house", "motion"), factors.stream().map(StudyFactor::name))
        .toList();
  }

  /** The house changes slowest, so that few are in memory, and the sample fastest. */
  public StudyCase caseAt(int index) {
    int[] sizes = sizes();
    int[] digits = new int[sizes.length];
    int rest = index;
    for (int place = sizes.length - 1; place >= 0; place--) {
      digits[place] = rest % sizes[place];
      rest /= sizes[place];
    }
    return new StudyCase(
        this,
        houses.get(digits[0]),
        motions.get(setName.isPresent() ? digits[digits.length - 1] % motions.size() : digits[1]),
        IntStream.range(0, factors.size())
            .mapToObj(i -> factors.get(i).choices().get(digits[i + 2]))
            .toList(),
        digits[digits.length - 1] + 1);
  }

  /** Changes a house by its settings and some choices, and returns it. */
  House varied(House house, List<StudyFactor.Choice> choices) throws InputException {
    for (AttributeSetting setting :
        Stream.concat(
                settings.stream(), choices.stream().flatMap(choice -> choice.settings().stream()))
            .sorted(AttributeSetting.ORDER)
            .toList()) {
      setting.applyTo(house);
    }
    return house;
  }

  private int[] sizes() {
    return Stream.of(
            IntStream.of(houses.size(), setName.isPresent() ? 1 : motions.size()),
            factors.stream().mapToInt(factor -> factor.choices().size()),
            IntStream.of(Math.max(1, casesPerCurve())))
        .flatMapToInt(sizes -> sizes)
        .toArray();
  }
}
