package org.kigumi.cad.framing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.survey.Footprint;
import org.kigumi.solver.Vec3;

/** The frame so far. */
final class Sticks {
  private final Set<Stick> all = new LinkedHashSet<>();
  private Nearby<Stick> index = new Nearby<>();

  void add(Stick stick) {
    all.add(stick);
    index.add(stick, stick.axis);
  }

  void remove(Stick stick) {
    all.remove(stick);
  }

  void replace(Stick stick, List<Segment> parts) {
    remove(stick);
    parts.forEach(part -> add(stick.part(part)));
  }

  boolean has(Stick stick) {
    return all.contains(stick);
  }

  /** A copy, so the frame may change while it is gone through. */
  List<Stick> those(Predicate<Stick> wanted) {
    return all.stream().filter(wanted).toList();
  }

  List<Stick> all() {
    return List.copyOf(all);
  }

  /** To be called after some have moved in plan. */
  void reindex() {
    index = new Nearby<>();
    all.forEach(stick -> index.add(stick, stick.axis));
  }

  /** Those that may lie near in plan, at any height. */
  Stream<Stick> around(Segment line, double reach) {
    return index.around(line, reach).filter(all::contains);
  }

  Stream<Stick> over(Footprint area) {
    return index.over(area).filter(all::contains);
  }

  Stream<Stick> around(Vec3 point, double reach) {
    return around(new Segment(point, point), reach);
  }

  /** Those whose centre lines hold a point. */
  Stream<Stick> at(Vec3 point) {
    return around(point, 0).filter(stick -> stick.axis.holds(point));
  }

  boolean holds(Vec3 point) {
    return at(point).findAny().isPresent();
  }

  boolean isFree(Stick stick, int end) {
    return at(stick.ends().get(end)).allMatch(stick::equals);
  }
}
