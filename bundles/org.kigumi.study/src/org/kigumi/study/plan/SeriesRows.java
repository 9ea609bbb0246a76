package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;

/** Gathers the rows of one series, or those that all share. */
final class SeriesRows {
  static final List<String> KINDS =
      List.of(
          "name series house motion then scale find bearing set vary choice scatter samples seed"
              .split(" "));

  private static final Messages TEXT = Messages.of(SeriesRows.class);
  private static final String BEARING = "bearing";

  private final String name;
  private final Path file;
  private final List<StudyHouse> houses = new ArrayList<>();
  private final MotionRows motions;
  private final List<AttributeSetting> settings = new ArrayList<>();
  private final Map<String, Map<String, List<AttributeSetting>>> factors = new LinkedHashMap<>();
  private final Map<String, StudyRow> choiceRows = new LinkedHashMap<>();
  private final List<Double> scales = new ArrayList<>();
  private final Map<LognormalScatter.Quantity, LognormalScatter.Spread> spreads = new TreeMap<>();
  private final Set<String> given = new HashSet<>();
  private Optional<MarginOptions> search = Optional.empty();
  private Optional<Long> samples = Optional.empty();
  private Optional<Long> seed = Optional.empty();

  SeriesRows(String name, Path file) {
    this.name = name;
    this.file = file;
    motions = new MotionRows(file.resolveSibling(""));
  }

  String name() {
    return name;
  }

  void take(StudyRow line) throws InputException {
    switch (line.kind()) {
      case "house" -> {
        for (String cell : line.from(1)) {
          houses.addAll(HouseRows.find(cell, file));
        }
      }
      case "motion" -> motions.begin(line);
      case "then" -> motions.follow(line);
      case "scale" -> takeScales(line);
      case "find" -> takeSearch(line);
      case BEARING -> takeBearings(line);
      case "set" -> add(line.settings(1), settings);
      case "vary" -> takeValues(line);
      case "choice" -> takeChoice(line);
      case "scatter" -> takeSpread(line);
      case "samples" -> samples = Optional.of(once(line).whole(2, LognormalScatter.MOST_SAMPLES));
      case "seed" -> seed = Optional.of(once(line).whole(0, LognormalScatter.LARGEST_SEED));
      default ->
          throw TEXT.refusal(
              "row.unknown", TextFile.excerpt(line.cell(0)), String.join(", ", KINDS));
    }
  }

  /** Its own houses, motions, scales and like-named factors replace those shared. */
  StudySeries series(SeriesRows shared) throws InputException {
    Map<String, Map<String, List<AttributeSetting>>> all = new LinkedHashMap<>(shared.factors);
    all.putAll(factors);
    SeriesRows scaling = scales.isEmpty() && search.isEmpty() ? shared : this;
    try {
      StudySeries series =
          new StudySeries(
              name,
              houses.isEmpty() ? shared.houses : houses,
              (motions.quakes().isEmpty() ? shared.motions : motions).quakes(),
              Stream.concat(shared.settings.stream(), settings.stream()).toList(),
              all.entrySet().stream().map(each -> factor(each.getKey(), each.getValue())).toList(),
              scaling.scales.isEmpty() ? List.of(1.0) : scaling.scales,
              scaling.search,
              scatter(shared),
              Optional.empty());
      if (scaling.search.isPresent() && !scaling.scales.isEmpty()) {
        throw TEXT.refusal("series.both");
      }
      check(series);
      return series;
    } catch (InputException refusal) {
      String message = String.valueOf(refusal.getMessage());
      throw (name.isEmpty() ? refusal : TEXT.refusal("series.named", name, message)).in(file);
    }
  }

  private static void check(StudySeries series) throws InputException {
    if (series.houses().isEmpty() || series.motions().isEmpty()) {
      throw TEXT.refusal("series.empty");
    }
    requireDistinct(series.houses().stream().map(StudyHouse::name));
    requireDistinct(series.motions().stream().map(MotionSequence::name));
    requireDistinct(series.scales().stream().map(Numbers::brief));
    requireDistinct(series.titles().stream());
    if (series.titles().contains(BEARING)
        && series.motions().stream()
            .flatMap(motion -> motion.shake().getShocks().stream())
            .anyMatch(shock -> !ShockLoader.isWholeRecord(shock))) {
      throw TEXT.refusal("series.bearing");
    }
  }

  private static void requireDistinct(Stream<String> names) throws InputException {
    Set<String> seen = new HashSet<>();
    for (String each : names.toList()) {
      if (!seen.add(each)) {
        throw TEXT.refusal("row.twice", TextFile.excerpt(each));
      }
    }
  }

  private Optional<LognormalScatter> scatter(SeriesRows shared) throws InputException {
    Map<LognormalScatter.Quantity, LognormalScatter.Spread> all = new TreeMap<>(shared.spreads);
    all.putAll(spreads);
    Optional<Long> count = samples.or(() -> shared.samples);
    if (all.isEmpty() ? samples.isPresent() : count.isEmpty()) {
      throw TEXT.refusal("series.samples");
    }
    return count
        .filter(any -> !all.isEmpty())
        .map(
            each ->
                new LognormalScatter(all, each.intValue(), seed.or(() -> shared.seed).orElse(1L)));
  }

  private static StudyFactor factor(String title, Map<String, List<AttributeSetting>> choices) {
    return new StudyFactor(
        title,
        choices.entrySet().stream()
            .map(each -> new StudyFactor.Choice(each.getKey(), each.getValue()))
            .toList());
  }

  private List<AttributeSetting> choice(String factor, String label) {
    return factors
        .computeIfAbsent(factor, key -> new LinkedHashMap<>())
        .computeIfAbsent(label, key -> new ArrayList<>());
  }

  private static void add(List<AttributeSetting> more, List<AttributeSetting> to)
      throws InputException {
    for (AttributeSetting setting : more) {
      if (to.stream().map(SeriesRows::nameOf).anyMatch(nameOf(setting)::equals)) {
        throw TEXT.refusal("row.twice", TextFile.excerpt(nameOf(setting)));
      }
      to.add(setting);
    }
  }

  private static String nameOf(AttributeSetting setting) {
    return Stream.of(setting.kind(), setting.id(), setting.attribute())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private void takeChoice(StudyRow line) throws InputException {
    choiceRows.putIfAbsent(line.required(1), line);
    add(
        line.optionalFrom(3).isEmpty() ? List.of() : line.settings(3),
        choice(line.cell(1), line.required(2)));
  }

  /** A factor of one choice is most likely a misspelling of another, which it would join unseen. */
  List<String> loneChoices() {
    return choiceRows.entrySet().stream()
        .filter(each -> factors.getOrDefault(each.getKey(), Map.of()).size() < 2)
        .map(
            each ->
                each.getValue().place() + TEXT.get("choice.alone", TextFile.excerpt(each.getKey())))
        .toList();
  }

  private void takeScales(StudyRow line) throws InputException {
    for (StudyValue value : line.values(1)) {
      scales.add(value.asScale(line.kind()));
    }
  }

  private void takeSearch(StudyRow line) throws InputException {
    if (!StudyRow.word(once(line).required(1)).equals("margin")) {
      throw line.misshapen();
    }
    double upTo = MarginOptions.USUAL_LIMIT;
    boolean thorough = false;
    for (String cell : line.optionalFrom(2)) {
      String[] option = StudyRow.word(cell).split(" *= *", 2);
      if (option.length == 2 && option[0].equals("up-to")) {
        upTo =
            StudyValue.inText(option[1])
                .within(option[0], MarginOptions.LOWEST_LIMIT, MarginOptions.HIGHEST_LIMIT);
      } else if (StudyRow.word(cell).equals("thorough")) {
        thorough = true;
      } else {
        throw line.misshapen();
      }
    }
    search = Optional.of(new MarginOptions(upTo, thorough));
  }

  private void takeBearings(StudyRow line) throws InputException {
    for (StudyValue value : once(line).values(1)) {
      value.within(BEARING, -360, 360);
      choice(BEARING, value.label())
          .add(new AttributeSetting("house", "", BEARING, value, line.place()));
    }
  }

  private void takeValues(StudyRow line) throws InputException {
    String attribute = line.required(3);
    List<StudyValue> values = line.values(4);
    String title = nameOf(line.setting(1, attribute, values.getFirst()));
    if (factors.containsKey(title)) {
      throw TEXT.refusal("row.twice", TextFile.excerpt(title));
    }
    for (StudyValue value : values) {
      choice(title, value.label()).add(line.setting(1, attribute, value));
    }
  }

  private void takeSpread(StudyRow line) throws InputException {
    LognormalScatter.Quantity quantity =
        Stream.of(LognormalScatter.Quantity.values())
            .filter(each -> each.id().equals(StudyRow.word(line.cell(1))))
            .findFirst()
            .orElseThrow(line::misshapen);
    if (line.optionalFrom(2).isEmpty() || !line.optionalFrom(4).isEmpty()) {
      throw line.misshapen();
    }
    if (spreads.containsKey(quantity)) {
      throw TEXT.refusal("row.twice", quantity.id());
    }
    spreads.put(quantity, new LognormalScatter.Spread(variation(line, 2), variation(line, 3)));
  }

  private static double variation(StudyRow line, int index) throws InputException {
    return line.cell(index).isEmpty()
        ? 0
        : StudyValue.of(line.cell(index), line.style())
            .within(TEXT.get("scatter.variation"), 0, LognormalScatter.WIDEST);
  }

  private StudyRow once(StudyRow line) throws InputException {
    if (!given.add(line.kind())) {
      throw TEXT.refusal("row.twice", line.kind());
    }
    return line;
  }
}
