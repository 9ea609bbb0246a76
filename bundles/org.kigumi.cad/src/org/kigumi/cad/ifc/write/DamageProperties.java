package org.kigumi.cad.ifc.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.cad.step.StepToken;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.result.DamageEvent;
import org.kigumi.result.DamageState;
import org.kigumi.result.ElementPart;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ShakeResult;

/** What a run did to a house, as properties. */
public final class DamageProperties {
  static final String OF_ELEMENT = "Kigumi_Damage";
  static final String OF_HOUSE = "Kigumi_Result";

  private final Optional<ShakeResult> summary;
  private final List<ElementPart> parts;
  private final Map<String, Set<String>> kinds = new HashMap<>();
  private final Map<String, List<DamageEvent>> events = new HashMap<>();
  private final double duration;
  private final ToIntFunction<DamageState> colours;

  /**
   * @param colours the RGB of each state but the first
   */
  public DamageProperties(ResultReader result, ToIntFunction<DamageState> colours) {
    this.colours = colours;
    summary = result.summary();
    parts = result.header().parts();
    duration = result.frameCount() == 0 ? 0 : result.frameTime(result.frameCount() - 1);
    parts.forEach(
        part -> kinds.computeIfAbsent(part.element(), id -> new TreeSet<>()).add(part.kind()));
    result
        .damage()
        .forEach(
            event ->
                events
                    .computeIfAbsent(parts.get(event.part()).element(), id -> new ArrayList<>())
                    .add(event));
  }

  /** Empty for one that cannot be damaged. */
  Map<String, Object> of(Element element) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (kinds.containsKey(element.getId())) {
      values.put("State", worst(eventsOf(element)).id());
      kinds
          .get(element.getId())
          .forEach(
              kind ->
                  values.put(
                      "State_" + kind,
                      worst(
                              eventsOf(element)
                                  .filter(event -> parts.get(event.part()).kind().equals(kind)))
                          .id()));
      eventsOf(element)
          .mapToDouble(DamageEvent::time)
          .min()
          .ifPresent(time -> values.put("FirstDamagedAt", seconds(time)));
      eventsOf(element)
          .filter(event -> event.state() == DamageState.LOST)
          .mapToDouble(DamageEvent::time)
          .min()
          .ifPresent(time -> values.put("FirstLostAt", seconds(time)));
    }
    return values;
  }

  OptionalInt colourOf(Element element) {
    DamageState state = worst(eventsOf(element));
    return state == DamageState.INTACT
        ? OptionalInt.empty()
        : OptionalInt.of(colours.applyAsInt(state));
  }

  /** A run that was cut off does not say that the house stood. */
  Map<String, Object> ofHouse() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("Finished", summary.isPresent());
    values.put("Duration", seconds(duration));
    summary.ifPresent(
        whole -> {
          values.put("Collapsed", whole.collapsed());
          values.put("Verdict", whole.assessment().verdict().id());
          values.put("AssumedJoints", whole.assessment().assumedJoints());
          values.put(
              "Motion",
              whole.shocks().stream()
                  .flatMap(shock -> shock.components().stream())
                  .map(input -> input.axis() + ": " + input.name())
                  .collect(Collectors.joining("; ")));
          for (int i = 0; i < whole.storeys().size(); i++) {
            ShakeResult.Ranges drift = whole.storeys().get(i).driftMm();
            values.put("Storey" + (i + 1) + "PeakDriftX", peak(drift.x()));
            values.put("Storey" + (i + 1) + "PeakDriftY", peak(drift.y()));
          }
        });
    return values;
  }

  private Stream<DamageEvent> eventsOf(Element element) {
    return events.getOrDefault(element.getId(), List.of()).stream();
  }

  private static DamageState worst(Stream<DamageEvent> events) {
    return events.map(DamageEvent::state).max(Comparator.naturalOrder()).orElse(DamageState.INTACT);
  }

  private static StepToken seconds(double time) {
    return new StepToken.Typed("IFCTIMEMEASURE", Numbers.rounded(time, 3));
  }

  private static StepToken peak(List<Double> range) {
    return new StepToken.Typed(
        "IFCLENGTHMEASURE", range.stream().mapToDouble(Math::abs).max().orElse(0));
  }
}
