package org.kigumi.result.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.DamageState;
import org.kigumi.result.ElementPart;
import org.kigumi.result.ResultReader;
import org.kigumi.result.ShakeResult;

/** What broke in a run, in order of time. */
public final class DamageTimeline {
  private DamageTimeline() {}

  /** The summary's, which include feet that fell; or, until there is one, the parts lost so far. */
  public static List<ShakeResult.Failure> of(ResultReader result) {
    return result
        .summary()
        .map(ShakeResult::failures)
        .orElseGet(
            () -> {
              Set<List<String>> told =
                  new HashSet<>(); // the two diagonals of a panel are one piece to the user
              return result.damage().stream()
                  .filter(event -> event.state() == DamageState.LOST)
                  .map(
                      event -> {
                        ElementPart part = result.header().parts().get(event.part());
                        return new ShakeResult.Failure(
                            Numbers.rounded(event.time(), 4),
                            part.element(),
                            part.kind(),
                            part.place());
                      })
                  .filter(
                      failure ->
                          told.add(List.of(failure.element(), failure.kind(), failure.place())))
                  .toList();
            });
  }

  /** Its time, element, what happened and where. */
  public static List<String> cells(ShakeResult.Failure failure) {
    return List.of(
        Numbers.fixed(failure.timeS(), 2),
        failure.element(),
        ShakeText.lossOf(failure.kind()),
        failure.place());
  }

  public static String csv(ResultReader result) {
    return Csv.BYTE_ORDER_MARK
        + Csv.line(titles())
        + of(result).stream()
            .map(DamageTimeline::cells)
            .map(Csv::line)
            .collect(Collectors.joining());
  }

  public static List<String> titles() {
    return Stream.of("time", "element", "what", "place")
        .map(name -> Messages.of(DamageTimeline.class).get("losses." + name))
        .toList();
  }
}
