package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kigumi.geometry.Segment;
import org.kigumi.geometry.Interval;
import org.kigumi.model.geometry.Positions;
import org.kigumi.io.Messages;

/**
 * Of timbers that have come to lie along one another, the stouter keeps the stretch that they
 * share.
 */
record OverlapRemoval(ImportContext yard) {
  private static final Messages TEXT = Messages.of(OverlapRemoval.class);

  /** A shorter overlap is a scarf or tenon, and not worth a remark. */
  private static final double LAP = 0.3;

  private static final double SHORTEST = 0.02;

  void apply() {
    Comparator<DraftMember> precedence =
        Comparator.comparing((DraftMember stick) -> stick.added)
            .thenComparingDouble(stick -> -stick.bar.width() * stick.bar.depth())
            .thenComparingDouble(stick -> -stick.axis.length());
    Set<DraftMember> waiting = new HashSet<>(yard.sticks.all());
    for (DraftMember stick : yard.sticks.all().stream().sorted(precedence).toList()) {
      Interval whole = new Interval(0, stick.axis.length());
      List<DraftMember> rivals =
          yard.sticks
              .around(stick.axis, 0)
              .filter(
                  other ->
                      !waiting.contains(other)
                          && stick.axis.isInLineWith(other.axis)
                          && whole.overlap(ClosestApproach.shadow(stick.axis, other.axis))
                              > Positions.TOLERANCE / 2)
              .toList();
      waiting.remove(stick);
      if (!rivals.isEmpty()) {
        List<Interval> left =
            whole.without(
                rivals.stream().map(other -> ClosestApproach.shadow(stick.axis, other.axis)).toList(),
                SHORTEST);
        yard.sticks.replace(
            stick,
            left.stream()
                .map(part -> new Segment(stick.axis.at(part.low()), stick.axis.at(part.high())))
                .toList());
        if (!stick.added
            && (left.isEmpty()
                || whole.length() - left.stream().mapToDouble(Interval::length).sum() > LAP)) {
          yard.ledger.leaveOut(
              stick.source(),
              TEXT.get(
                  left.isEmpty() ? "overlap.all" : "overlap.part",
                  rivals.getFirst().source().label()));
        }
      }
    }
  }
}
