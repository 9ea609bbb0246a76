package org.kigumi.analysis.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;

/**
 * Joins like members that go on from one another in a straight line, where there is no joint and
 * nothing else holds on. So how a timber is cut into rows changes nothing.
 */
final class RowJoining {
  private static final double PARALLEL = 1e-3;

  private final TimberFrame drawn;
  private final Predicate<Member> mayJoin;
  private final Set<Member> taken = new HashSet<>();

  private RowJoining(TimberFrame drawn, Predicate<Member> mayJoin) {
    this.drawn = drawn;
    this.mayJoin = mayJoin;
  }

  static List<TimberLength> lengths(TimberFrame drawn, Predicate<Member> mayJoin) {
    RowJoining joining = new RowJoining(drawn, mayJoin);
    List<TimberLength> lengths = new ArrayList<>();
    for (Member member : drawn.members()) {
      if (joining.taken.add(member)) {
        Deque<Member> rows = new ArrayDeque<>(List.of(member));
        int start = joining.follow(member, drawn.placeAt(Geometry.start(member)), rows::addFirst);
        int end = joining.follow(member, drawn.placeAt(Geometry.end(member)), rows::addLast);
        Segment line = new Segment(drawn.point(start), drawn.point(end));
        if (rows.size() > 1 && rows.stream().allMatch(row -> line.isInLineWith(SpanAxis.of(row)))) {
          lengths.add(new TimberLength(List.copyOf(rows), line));
        } else { // slight bends may add up to a curve
          rows.forEach(row -> lengths.add(TimberLength.of(row)));
        }
      }
    }
    return lengths;
  }

  /** Gives the rows that go on beyond a place, and returns the place where they end. */
  private int follow(Member from, int place, Consumer<Member> rows) {
    Optional<Member> next = onward(from, place).filter(taken::add);
    next.ifPresent(rows);
    return next.map(row -> follow(row, otherEnd(row, place), rows)).orElse(place);
  }

  private Optional<Member> onward(Member row, int place) {
    List<Member> meeting = drawn.membersAt(place);
    // A bare column carries a level where it is cut at that level's height.
    boolean carriesLevel =
        Positions.isUpright(row)
            && drawn.levels().stream().anyMatch(level -> drawn.isAt(place, level));
    if (meeting.size() != 2 || drawn.isAnchor(place) || carriesLevel) {
      return Optional.empty();
    }
    Member other = meeting.get(meeting.getFirst() == row ? 1 : 0);
    return Optional.of(other)
        .filter(
            next ->
                endsPlainly(row, place)
                    && endsPlainly(next, place)
                    && areAlike(row, next)
                    && new Segment(
                            drawn.point(otherEnd(row, place)), drawn.point(otherEnd(next, place)))
                        .passes(drawn.point(place)));
  }

  private boolean endsPlainly(Member row, int place) {
    return mayJoin.test(row)
        && (drawn.placeAt(Geometry.start(row)) == place && row.getStartJoint() == null
            || drawn.placeAt(Geometry.end(row)) == place && row.getEndJoint() == null);
  }

  private int otherEnd(Member row, int place) {
    int start = drawn.placeAt(Geometry.start(row));
    return start == place ? drawn.placeAt(Geometry.end(row)) : start;
  }

  private static boolean areAlike(Member one, Member other) {
    return one.getTimber() == other.getTimber()
        && one.getWidth() == other.getWidth()
        && one.getDepth() == other.getDepth()
        && one.getStrengthFactor() == other.getStrengthFactor()
        && Geometry.widthAxis(one).cross(Geometry.widthAxis(other)).length() < PARALLEL;
  }
}
