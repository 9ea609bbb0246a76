package org.kigumi.study.retrofit;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.study.result.RetrofitAdvice;

/**
 * A bay that can take a wall, or the end of a column that can take hardware.
 *
 * @param names the ids of the elements by which a user may also name it
 * @param storey counted from 1
 * @param level the id of the level that the storey stands on
 * @param start the lower corner of a bay, or the joint
 * @param end the opposite corner, or the column's other end
 * @param open whether a wall there would close a door, a window or a passage
 */
public record RetrofitSite(
    RetrofitAdvice.Kind kind,
    String id,
    List<String> names,
    int storey,
    String level,
    Vec3 start,
    Vec3 end,
    boolean open,
    String place) {
  public boolean isBay() {
    return kind == RetrofitAdvice.Kind.WALL;
  }

  public String kindInWords() {
    return Messages.of(RetrofitSite.class)
        .get(isBay() ? open ? "site.open" : "site.bay" : "site.joint");
  }

  /** Of a bay, in m. */
  public double width() {
    return Math.hypot(end.x() - start.x(), end.y() - start.y());
  }

  /** Whether a bay runs more along X than along Y. */
  public boolean runsAlongX() {
    return Math.abs(end.x() - start.x()) >= Math.abs(end.y() - start.y());
  }

  boolean isFoot() {
    return start.z() < end.z();
  }

  /** Whether two sites of one storey have a column in common. */
  boolean touches(RetrofitSite other) {
    return storey == other.storey
        && Stream.of(start, end)
            .anyMatch(
                own ->
                    Stream.of(other.start, other.end)
                        .anyMatch(
                            at ->
                                Math.hypot(at.x() - own.x(), at.y() - own.y())
                                    <= Positions.TOLERANCE));
  }
}
