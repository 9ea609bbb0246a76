package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.survey.Interval;
import org.kigumi.cad.survey.Places;
import org.kigumi.model.Level;

/**
 * Brings level timbers that are joined to one height, so that their centre lines meet (Nakagawa
 * 2019, section 6.4.1).
 */
record Heights(Yard yard, Levels levels) {
  /** How far a lintel, nuki or purlin may lie from a level and still be at it. */
  private static final double NEAR = 0.1;

  /** How far a beam's underside may lie above its level. */
  private static final double RAISED = 0.2;

  /** Lintels this near in height are brought to one, so as to cut no slivers from their columns. */
  private static final double ALIKE = 0.06;

  void apply() {
    List<Stick> sticks = yard.sticks.those(Stick::isLevel);
    Map<Stick, Level> homes = new HashMap<>();
    sticks.forEach(stick -> homeOf(stick).ifPresent(level -> homes.put(stick, level)));
    List<Stick> loose =
        yard.answers.keepHeights()
            ? sticks
            : sticks.stream().filter(stick -> !homes.containsKey(stick)).toList();
    List<Vote<List<Stick>>> votes = new ArrayList<>();
    for (List<Stick> group :
        Groups.of(
            loose,
            stick ->
                yard.sticks
                    .around(stick.axis, Ends.GAP)
                    .filter(other -> areJoined(stick, other, homes)))) {
      Vote.Party<Stick> party =
          new Vote.Party<>(
              group.stream()
                  .map(
                      stick ->
                          new Vote<>(stick, stick.bar.heights().middle(), stick.axis.length(), 0))
                  .toList());
      votes.add(new Vote<>(group, party.median(), party.weight(), ALIKE));
    }
    Set<Level> settled = new HashSet<>();
    for (Vote.Party<List<Stick>> party :
        Vote.count(votes).stream()
            .sorted(Comparator.comparingDouble(each -> -each.weight()))
            .toList()) {
      double z = party.median();
      for (Stick stick : party.votes().stream().flatMap(vote -> vote.voter().stream()).toList()) {
        stick.move(end -> Places.atHeight(end, z));
        Optional.ofNullable(homes.get(stick))
            .filter(settled::add)
            .ifPresent(level -> level.setZ(z));
      }
    }
    homes.forEach(
        (stick, level) -> {
          if (!yard.answers.keepHeights()
              || level.getZ() == levels.lowest()) { // every foot is on the ground
            stick.move(end -> Places.atHeight(end, level.getZ()));
          }
        });
  }

  private Optional<Level> homeOf(Stick stick) {
    Interval heights = stick.bar.heights();
    Interval reach =
        stick.isSecondary()
            ? heights.grown(NEAR)
            : new Interval(heights.low() - RAISED, heights.high() + Levels.REACH);
    return levels
        .near(reach.middle(), reach.length() / 2)
        .filter(level -> level.getZ() > levels.lowest() || !isFootTie(stick));
  }

  /** A tie between columns that stand on stones (足固め) is no sill. */
  private boolean isFootTie(Stick stick) {
    List<Stick> columns =
        yard.sticks
            .around(stick.axis, Ends.GAP)
            .filter(
                other ->
                    other.isUpright()
                        && other.axis.length() >= Stick.TALL
                        && other.bar.heights().distance(stick.z()) <= Levels.REACH
                        && stick.axis.inPlan().distance(Segment.flat(other.axis.start()))
                            <= Ends.GAP)
            .toList();
    return !columns.isEmpty()
        && stick.z() > levels.lowest() + NEAR
        && columns.stream().allMatch(column -> column.passesUnder(stick));
  }

  /** Those of one level may meet through a column, whatever their heights; others must touch. */
  private static boolean areJoined(Stick one, Stick other, Map<Stick, Level> homes) {
    if (!other.isLevel()
        || homes.get(one) != homes.get(other)
        || !homes.containsKey(one) && one.bar.heights().overlap(other.bar.heights()) < 0.02) {
      return false;
    }
    return one.ends().stream()
        .anyMatch(end -> other.axis.inPlan().distance(Segment.flat(end)) <= Ends.GAP);
  }
}
