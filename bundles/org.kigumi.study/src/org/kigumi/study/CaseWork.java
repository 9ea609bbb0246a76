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
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Numbers;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.study.plan.PreparedCase;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CaseTrial;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.run.Trial;
import org.kigumi.study.run.TrialDispatcher;

/** The runs of one case, at the scales of its series or at those that a search chooses. */
public final class CaseWork {
  private final Source source;
  private final TrialDispatcher dispatcher;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<PreparedCase> specimen = Optional.empty();
  private List<CaseTrial> runs = List.of();
  private @Nullable CollapseMargin margin;

  /** Called when the first run is due. */
  @FunctionalInterface
  public interface Source {
    PreparedCase make() throws InputException;
  }

  public CaseWork(Source source, TrialDispatcher dispatcher) {
    this.source = source;
    this.dispatcher = dispatcher;
  }

  public TrialDispatcher.Ticket order(double scale) {
    return dispatcher.order(() -> specimen().trial(scale));
  }

  public void at(List<Double> scales) {
    List<Double> rising = scales.stream().sorted().toList();
    List<Trial.Answer> answers =
        rising.stream().map(this::order).toList().stream()
            .map(TrialDispatcher.Ticket::await)
            .toList();
    answers.forEach(answer -> warnings.addAll(answer.warnings()));
    runs =
        IntStream.range(0, rising.size())
            .mapToObj(i -> new CaseTrial(rising.get(i), answers.get(i).outcome()))
            .toList();
  }

  public CaseWork search(MarginSearch search, BooleanSupplier hasIdleCores) {
    warnings.addAll(search.run(this::order, hasIdleCores, dispatcher::expect));
    runs = search.runs();
    margin = search.margin();
    return this;
  }

  public List<CaseTrial> runs() {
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
            .map(peak -> Numbers.rounded(MotionQuantity.CENTIMETRES * peak, 2))
            .toList(),
        runs,
        margin,
        ShockLoader.siteOf(motions));
  }

  /** Of the house, and of the motion as it was given. */
  public List<String> warnings() {
    return warnings("");
  }

  /** With some words before each of the motion. */
  List<String> warnings(String ofMotion) {
    return Stream.concat(
            warnings.stream(),
            motions(margin == null ? runs.getLast().scale() : 1).stream()
                .flatMap(motion -> ShockLoader.doubts(motion).stream())
                .map(ofMotion::concat))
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

  private synchronized PreparedCase specimen() throws InputException {
    if (specimen.isEmpty()) {
      specimen = Optional.of(source.make());
    }
    return specimen.get();
  }
}
