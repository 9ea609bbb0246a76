package org.kigumi.playback;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kigumi.playback.view.Subject;
import org.kigumi.result.Summary;
import org.kigumi.scene.Look;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Still;
import org.kigumi.diagnostics.InputException;
import org.kigumi.ui.file.Opener;
import org.kigumi.ui.file.ResultInput;

/** One or two results on one clock, and the element that is picked in them. */
public final class Viewing implements Subject {
  /** What has changed, other than the time. */
  public enum Aspect {
    /** Another result has come beside the first, or has gone. */
    RESULTS,
    /** A run has gone further. */
    GROWN,
    /** A run has come to its end, or has been stopped. */
    FINISHED,
    PICK
  }

  /**
   * @param side the number of its result
   * @param failure the one that was chosen in the list, if it was picked there
   */
  public record Pick(int side, String element, Optional<Summary.Failure> failure) {
    Pick(int side, String element) {
      this(side, element, Optional.empty());
    }
  }

  private final List<Watched> results = new ArrayList<>();
  private final List<Consumer<Aspect>> listeners = new ArrayList<>();
  private final Opener opener;
  private final Clock clock;
  private Pick pick = new Pick(0, "");

  Viewing(ResultInput first, Opener opener) throws InputException {
    this.opener = opener;
    results.add(new Watched(first, opener));
    clock =
        new Clock(
            () -> results.stream().mapToDouble(each -> each.run().duration()).max().orElse(0),
            () -> results.stream().anyMatch(Watched::isRunning));
  }

  public List<Watched> results() {
    return Collections.unmodifiableList(results);
  }

  public Watched first() {
    return results.getFirst();
  }

  public Clock clock() {
    return clock;
  }

  public Pick pick() {
    return pick;
  }

  /** "A: " or "B: " when there are two. */
  public String markOf(Watched result) {
    return results.size() == 1 ? "" : result == first() ? "A: " : "B: ";
  }

  public void onChange(Consumer<Aspect> listener) {
    listeners.add(listener);
  }

  /** Puts a file's result beside the first, or takes the second away. */
  public void compareWith(Optional<ResultInput> other) throws InputException {
    putBeside(other.isPresent() ? List.of(new Watched(other.get(), opener)) : List.of());
  }

  /** Puts the result of another tab beside the first. */
  public void compareWith(Watched other) throws InputException {
    putBeside(List.of(new Watched(other.input(), other.run().again(), opener)));
  }

  private void putBeside(List<Watched> second) {
    while (results.size() > 1) {
      results.removeLast().close();
    }
    results.addAll(second);
    pick = new Pick(0, "");
    fire(Aspect.RESULTS);
    clock.pause();
  }

  @Override
  public List<Still> stills(Look look) {
    Look picked = look.selecting(pick.element().isEmpty() ? Set.of() : Set.of(pick.element()));
    // Nothing is better than a house at rest where a frame is damaged, which would seem to stand.
    return results.stream()
        .map(
            each ->
                each.read(run -> run.stillAt(clock.time(), picked))
                    .orElseGet(() -> Still.empty(each.run().scene())))
        .toList();
  }

  @Override
  public List<Still> bounds() {
    return results.stream()
        .flatMap(each -> each.read(Playback::bounds).orElse(List.of()).stream())
        .toList();
  }

  /** Selects it in the editor too, if its house is open. */
  @Override
  public void picked(int side, String element) {
    pick(new Pick(side, element));
  }

  public void pick(Pick chosen) {
    pick = chosen;
    results.get(chosen.side()).house().ifPresent(open -> open.revealId(chosen.element()));
    fire(Aspect.PICK);
  }

  /** Follows what is selected in the outline or the table of elements. */
  void follow(Set<String> selected) {
    if (selected.size() == 1 && !selected.contains(pick.element())) {
      pick = new Pick(0, selected.iterator().next());
      fire(Aspect.PICK);
    }
  }

  void catchUp() {
    for (Watched result : results) {
      boolean wasRunning = result.isRunning();
      boolean hadVerdict = result.run().result().summary().isPresent();
      boolean grown = result.catchUp();
      boolean stopped = wasRunning && !result.isRunning() && !hadVerdict;
      if (grown || stopped) {
        fire(
            stopped || result.run().result().summary().isPresent()
                ? Aspect.FINISHED
                : Aspect.GROWN);
      }
    }
  }

  void close() {
    clock.stop();
    results.forEach(Watched::close);
  }

  private void fire(Aspect aspect) {
    listeners.forEach(listener -> listener.accept(aspect));
  }
}
