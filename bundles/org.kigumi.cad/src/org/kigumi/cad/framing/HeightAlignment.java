package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Level;

/**
 * Brings level timbers that are joined to one height, so that their centre lines meet (Nakagawa
 * 2019, section 6.4.1).
 */
record HeightAlignment(ImportContext context, LevelDetection levels) {
  /** How far a lintel, nuki or purlin may lie from a level and still be at it. */
  private static final double NEAR = 0.1;

  /** How far a beam's underside may lie above its level. */
  private static final double RAISED = 0.2;

  /** Lintels this near in height are brought to one, so as to cut no slivers from their columns. */
  private static final double ALIKE = 0.06;

  void apply() {
    List<DraftMember> drafts = context.drafts.those(DraftMember::isLevel);
    Map<DraftMember, Level> homes = new HashMap<>();
    drafts.forEach(draft -> homeOf(draft).ifPresent(level -> homes.put(draft, level)));
    List<DraftMember> loose =
        context.answers.keepHeights()
            ? drafts
            : drafts.stream().filter(draft -> !homes.containsKey(draft)).toList();
    List<WeightedCoordinate<List<DraftMember>>> votes = new ArrayList<>();
    for (List<DraftMember> group :
        ConnectedComponents.of(
            loose,
            draft ->
                context
                    .drafts
                    .around(draft.axis, EndExtension.GAP)
                    .filter(other -> areJoined(draft, other, homes)))) {
      WeightedCoordinate.Party<DraftMember> party =
          new WeightedCoordinate.Party<>(
              group.stream()
                  .map(
                      draft ->
                          new WeightedCoordinate<>(
                              draft, draft.bar.heights().middle(), draft.axis.length(), 0))
                  .toList());
      votes.add(new WeightedCoordinate<>(group, party.median(), party.weight(), ALIKE));
    }
    Set<Level> settled = new HashSet<>();
    for (WeightedCoordinate.Party<List<DraftMember>> party :
        WeightedCoordinate.count(votes).stream()
            .sorted(Comparator.comparingDouble(each -> -each.weight()))
            .toList()) {
      double z = party.median();
      for (DraftMember draft :
          party.votes().stream().flatMap(vote -> vote.voter().stream()).toList()) {
        draft.move(end -> UnanchoredPoints.atHeight(end, z));
        Optional.ofNullable(homes.get(draft))
            .filter(settled::add)
            .ifPresent(level -> level.setZ(z));
      }
    }
    homes.forEach(
        (draft, level) -> {
          if (!context.answers.keepHeights()
              || level.getZ() == levels.lowest()) { // every foot is on the ground
            draft.move(end -> UnanchoredPoints.atHeight(end, level.getZ()));
          }
        });
  }

  private Optional<Level> homeOf(DraftMember draft) {
    Interval heights = draft.bar.heights();
    Interval reach =
        draft.isSecondary()
            ? heights.grown(NEAR)
            : new Interval(heights.low() - RAISED, heights.high() + LevelDetection.REACH);
    return levels
        .near(reach.middle(), reach.length() / 2)
        .filter(level -> level.getZ() > levels.lowest() || !isFootTie(draft));
  }

  /** A tie between columns that stand on stones (足固め) is no sill. */
  private boolean isFootTie(DraftMember draft) {
    List<DraftMember> columns =
        context
            .drafts
            .around(draft.axis, EndExtension.GAP)
            .filter(
                other ->
                    other.isUpright()
                        && other.axis.length() >= DraftMember.TALL
                        && other.bar.heights().distance(draft.z()) <= LevelDetection.REACH
                        && draft.axis.inPlan().distance(Segment.flat(other.axis.start()))
                            <= EndExtension.GAP)
            .toList();
    return !columns.isEmpty()
        && draft.z() > levels.lowest() + NEAR
        && columns.stream().allMatch(column -> column.passesUnder(draft));
  }

  /** Those of one level may meet through a column, whatever their heights; others must touch. */
  private static boolean areJoined(
      DraftMember one, DraftMember other, Map<DraftMember, Level> homes) {
    if (!other.isLevel()
        || homes.get(one) != homes.get(other)
        || !homes.containsKey(one) && one.bar.heights().overlap(other.bar.heights()) < 0.02) {
      return false;
    }
    return one.ends().stream()
        .anyMatch(end -> other.axis.inPlan().distance(Segment.flat(end)) <= EndExtension.GAP);
  }
}
