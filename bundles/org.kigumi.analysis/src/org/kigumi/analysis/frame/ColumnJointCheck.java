package org.kigumi.analysis.frame;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.io.Messages;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Footing;
import org.kigumi.model.Member;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Vec3;

/**
 * Names the columns that meet a sill or beam with no joint. They are one piece with it and can
 * never pull out, which is how most old houses begin to fall.
 */
public final class ColumnJointCheck {
  private static final Messages TEXT = Messages.of(ColumnJointCheck.class);

  /** The rise of a splayed or leaning column over its length. */
  private static final double STEEP = 0.95;

  private final TimberFrame frame;

  /** Each member with a place at which it has a crossing. */
  private final Set<List<Object>> crossings = new HashSet<>();

  private ColumnJointCheck(TimberFrame frame) {
    this.frame = frame;
    for (Element element : frame.house().getElements()) {
      if (element instanceof Crossing crossing) {
        crossings.add(
            List.of(crossing.getMember(), frame.placeAt(Geometry.point(crossing.getAt()))));
      }
    }
  }

  /** For a house with no errors. */
  public static void run(TimberFrame frame, ProblemCollector problems) {
    ColumnJointCheck check = new ColumnJointCheck(frame);
    double eaves = frame.floors().getLast().getZ();
    List<Member> columns =
        frame.members().stream()
            .filter(ColumnJointCheck::isColumn)
            .filter(column -> Geometry.middle(column).z() < eaves) // no posts of the roof
            .filter(column -> check.weldedEnd(column).isPresent())
            .toList();
    if (!columns.isEmpty()) {
      Member first = columns.getFirst();
      problems.warning(
          first,
          TEXT.get(
              "column.noJoint",
              frame.describe(frame.point(check.weldedEnd(first).orElseThrow())),
              SharedProblem.besideFirst(columns)));
    }
  }

  public static boolean isColumn(Member member) {
    Vec3 extent = Geometry.extent(member);
    return Math.abs(extent.z()) > STEEP * extent.length();
  }

  private OptionalInt weldedEnd(Member column) {
    int[] stations = frame.stations(column);
    return IntStream.of(stations[0], stations[stations.length - 1])
        .filter(place -> isWelded(column, place))
        .findFirst();
  }

  /**
   * Not where it goes on as another row, where beams are tenoned into it, or where it stands on a
   * stone.
   */
  private boolean isWelded(Member column, int place) {
    if (!holdsRigidly(column, place)
        || frame.isFoot(place) && frame.footing(place) != Footing.FIXED) {
      return false;
    }
    List<Member> rigid =
        frame.membersAt(place).stream()
            .filter(other -> other != column && holdsRigidly(other, place))
            .toList();
    return !rigid.isEmpty() && rigid.stream().noneMatch(ColumnJointCheck::isColumn);
  }

  private boolean holdsRigidly(Member member, int place) {
    int[] stations = frame.stations(member);
    if (place == stations[0]) {
      return member.getStartJoint() == null;
    }
    return place == stations[stations.length - 1]
        ? member.getEndJoint() == null
        : !crossings.contains(List.of(member, place));
  }
}
