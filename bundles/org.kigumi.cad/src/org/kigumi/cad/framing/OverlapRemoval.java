package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.geometry.Positions;

/**
 * Of timbers that have come to lie along one another, the stouter keeps the stretch that they
 * share.
 */
record OverlapRemoval(ImportContext context) {
  private static final Messages TEXT = Messages.of(OverlapRemoval.class);

  /** A shorter overlap is a scarf or tenon, and not worth a remark. */
  private static final double LAP = 0.3;

  private static final double SHORTEST = 0.02;

  void apply() {
    Comparator<DraftMember> precedence =
        Comparator.comparing((DraftMember draft) -> draft.added)
            .thenComparingDouble(draft -> -draft.bar.width() * draft.bar.depth())
            .thenComparingDouble(draft -> -draft.axis.length());
    Set<DraftMember> waiting = new HashSet<>(context.drafts.all());
    for (DraftMember draft : context.drafts.all().stream().sorted(precedence).toList()) {
      Interval whole = new Interval(0, draft.axis.length());
      List<DraftMember> rivals =
          context
              .drafts
              .around(draft.axis, 0)
              .filter(
                  other ->
                      !waiting.contains(other)
                          && draft.axis.isInLineWith(other.axis)
                          && whole.overlap(ClosestApproach.shadow(draft.axis, other.axis))
                              > Positions.TOLERANCE / 2)
              .toList();
      waiting.remove(draft);
      if (!rivals.isEmpty()) {
        List<Interval> left =
            whole.without(
                rivals.stream()
                    .map(other -> ClosestApproach.shadow(draft.axis, other.axis))
                    .toList(),
                SHORTEST);
        context.drafts.replace(
            draft,
            left.stream()
                .map(part -> new Segment(draft.axis.at(part.low()), draft.axis.at(part.high())))
                .toList());
        if (!draft.added
            && (left.isEmpty()
                || whole.length() - left.stream().mapToDouble(Interval::length).sum() > LAP)) {
          context.importLog.leaveOut(
              draft.source(),
              TEXT.get(
                  left.isEmpty() ? "overlap.all" : "overlap.part",
                  rivals.getFirst().source().label()));
        }
      }
    }
  }
}
