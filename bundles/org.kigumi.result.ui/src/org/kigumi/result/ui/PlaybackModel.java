package org.kigumi.result.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kigumi.diagnostics.InputException;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.ui.view.ViewportContent;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.ResultInput;

/** One or two results on one clock, and the element that is picked in them. */
public final class PlaybackModel implements ViewportContent {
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
  public record Pick(int side, String element, Optional<ShakeResult.Failure> failure) {
    Pick(int side, String element) {
      this(side, element, Optional.empty());
    }
  }

  private final List<OpenResult> results = new ArrayList<>();
  private final List<Consumer<Aspect>> listeners = new ArrayList<>();
  private final EditorOpener opener;
  private final PlaybackClock clock;
  private Pick pick = new Pick(0, "");

  PlaybackModel(ResultInput first, EditorOpener opener) throws InputException {
    this.opener = opener;
    results.add(new OpenResult(first, opener));
    clock =
        new PlaybackClock(
            () -> results.stream().mapToDouble(each -> each.run().duration()).max().orElse(0),
            () -> results.stream().anyMatch(OpenResult::isRunning));
  }

  public List<OpenResult> results() {
    return Collections.unmodifiableList(results);
  }

  public OpenResult first() {
    return results.getFirst();
  }

  public PlaybackClock clock() {
    return clock;
  }

  public Pick pick() {
    return pick;
  }

  /** "A: " or "B: " when there are two. */
  public String markOf(OpenResult result) {
    return results.size() == 1 ? "" : result == first() ? "A: " : "B: ";
  }

  public void onChange(Consumer<Aspect> listener) {
    listeners.add(listener);
  }

  /** Puts a file's result beside the first, or takes the second away. */
  public void compareWith(Optional<ResultInput> other) throws InputException {
    putBeside(other.isPresent() ? List.of(new OpenResult(other.get(), opener)) : List.of());
  }

  /** Puts the result of another tab beside the first. */
  public void compareWith(OpenResult other) throws InputException {
    putBeside(List.of(new OpenResult(other.input(), other.run().again(), opener)));
  }

  private void putBeside(List<OpenResult> second) {
    while (results.size() > 1) {
      results.removeLast().close();
    }
    results.addAll(second);
    pick = new Pick(0, "");
    fire(Aspect.RESULTS);
    clock.pause();
  }

  @Override
  public List<SceneFrame> stills(SceneStyle look) {
    SceneStyle picked =
        look.selecting(pick.element().isEmpty() ? Set.of() : Set.of(pick.element()));
    // Nothing is better than a house at rest where a frame is damaged, which would seem to stand.
    return results.stream()
        .map(
            each ->
                each.read(run -> run.stillAt(clock.time(), picked))
                    .orElseGet(() -> SceneFrame.empty(each.run().scene())))
        .toList();
  }

  @Override
  public List<SceneFrame> bounds() {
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
    for (OpenResult result : results) {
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
    results.forEach(OpenResult::close);
  }

  private void fire(Aspect aspect) {
    listeners.forEach(listener -> listener.accept(aspect));
  }
}
