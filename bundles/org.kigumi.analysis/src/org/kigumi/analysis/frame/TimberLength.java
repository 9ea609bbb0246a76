package org.kigumi.analysis.frame;

import java.util.Comparator;
import java.util.List;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Member;
import org.kigumi.solver.Vec3;

/**
 * One length of timber, which may have been given as several members in a row.
 *
 * @param rows in order along it
 */
record TimberLength(List<Member> rows, Segment line) {
  static TimberLength of(Member member) {
    return new TimberLength(List.of(member), SpanAxis.of(member));
  }

  /** Any of its rows has its section and timber. */
  Member section() {
    return rows.getFirst();
  }

  Member rowAt(Vec3 point) {
    return rows.size() == 1
        ? rows.getFirst()
        : rows.stream()
            .min(Comparator.comparingDouble(row -> SpanAxis.of(row).distance(point)))
            .orElseThrow();
  }

  boolean runsWith(Member row) {
    return SpanAxis.of(row).extent().dot(line.extent()) > 0;
  }

  boolean hasStartJoint() {
    Member row = rows.getFirst();
    return (runsWith(row) ? row.getStartJoint() : row.getEndJoint()) != null;
  }

  boolean hasEndJoint() {
    Member row = rows.getLast();
    return (runsWith(row) ? row.getEndJoint() : row.getStartJoint()) != null;
  }
}
