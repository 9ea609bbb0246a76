package org.kigumi.cad.framing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/** The frame so far. */
final class DraftFrame {
  private final Set<DraftMember> all = new LinkedHashSet<>();
  private SpatialIndex<DraftMember> index = new SpatialIndex<>();

  void add(DraftMember draft) {
    all.add(draft);
    index.add(draft, draft.axis);
  }

  void remove(DraftMember draft) {
    all.remove(draft);
  }

  void replace(DraftMember draft, List<Segment> parts) {
    remove(draft);
    parts.forEach(part -> add(draft.part(part)));
  }

  boolean has(DraftMember draft) {
    return all.contains(draft);
  }

  /** A copy, so the frame may change while it is gone through. */
  List<DraftMember> those(Predicate<DraftMember> wanted) {
    return all.stream().filter(wanted).toList();
  }

  List<DraftMember> all() {
    return List.copyOf(all);
  }

  /** To be called after some have moved in plan. */
  void reindex() {
    index = new SpatialIndex<>();
    all.forEach(draft -> index.add(draft, draft.axis));
  }

  /** Those that may lie near in plan, at any height. */
  Stream<DraftMember> around(Segment line, double reach) {
    return index.around(line, reach).filter(all::contains);
  }

  Stream<DraftMember> over(PlaneRegion area) {
    return index.over(area).filter(all::contains);
  }

  Stream<DraftMember> around(Vec3 point, double reach) {
    return around(new Segment(point, point), reach);
  }

  /** Those whose centre lines hold a point. */
  Stream<DraftMember> at(Vec3 point) {
    return around(point, 0).filter(draft -> draft.axis.holds(point));
  }

  boolean holds(Vec3 point) {
    return at(point).findAny().isPresent();
  }

  boolean isFree(DraftMember draft, int end) {
    return at(draft.ends().get(end)).allMatch(draft::equals);
  }
}
