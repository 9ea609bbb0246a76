package org.kigumi.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.shake.Shocks;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.Quantity;
import org.kigumi.study.plan.Specimen;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.Margin;
import org.kigumi.study.result.Run;
import org.kigumi.study.run.Dispatcher;
import org.kigumi.study.run.Trial;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Numbers;

/** The runs of one case, at the scales of its series or at those that a search chooses. */
public final class CaseWork {
  private final Source source;
  private final Dispatcher dispatcher;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<Specimen> specimen = Optional.empty();
  private List<Run> runs = List.of();
  private @Nullable Margin margin;

  /** Called when the first run is due. */
  @FunctionalInterface
  public interface Source {
    Specimen make() throws InputException;
  }

  public CaseWork(Source source, Dispatcher dispatcher) {
    this.source = source;
    this.dispatcher = dispatcher;
  }

  public Dispatcher.Ticket order(double scale) {
    return dispatcher.order(() -> specimen().trial(scale));
  }

  public void at(List<Double> scales) {
    List<Double> rising = scales.stream().sorted().toList();
    List<Trial.Answer> answers =
        rising.stream().map(this::order).toList().stream().map(Dispatcher.Ticket::await).toList();
    answers.forEach(answer -> warnings.addAll(answer.warnings()));
    runs =
        IntStream.range(0, rising.size())
            .mapToObj(i -> new Run(rising.get(i), answers.get(i).outcome()))
            .toList();
  }

  public CaseWork search(MarginSearch search, BooleanSupplier hasIdleCores) {
    warnings.addAll(search.run(this::order, hasIdleCores, dispatcher::expect));
    runs = search.runs();
    margin = search.margin();
    return this;
  }

  public List<Run> runs() {
    return runs;
  }

  public CaseResult result(
      List<String> levels, @Nullable Integer sample, Map<String, Double> scatter) {
    List<Motion> motions = motions(1);
    return new CaseResult(
        levels,
        sample,
        scatter,
        Stream.of(Axis.values())
            .flatMap(
                axis -> motions.stream().map(each -> each.peak(axis)).max(Double::compare).stream())
            .map(peak -> Numbers.rounded(Quantity.CENTIMETRES * peak, 2))
            .toList(),
        runs,
        margin,
        Shocks.siteOf(motions));
  }

  /** Of the house, and of the motion as it was given. */
  public List<String> warnings() {
    return Stream.concat(
            warnings.stream(),
            motions(margin == null ? runs.getLast().scale() : 1).stream()
                .flatMap(motion -> Shocks.doubts(motion).stream()))
        .toList();
  }

  /** None where the case cannot be set up, which its runs have reported. */
  private List<Motion> motions(double scale) {
    try {
      return specimen().motions(scale);
    } catch (InputException reported) {
      return List.of();
    }
  }

  private synchronized Specimen specimen() throws InputException {
    if (specimen.isEmpty()) {
      specimen = Optional.of(source.make());
    }
    return specimen.get();
  }
}
