package org.kigumi.cad.ifc.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.solver.Vec3;

/** A plane polygon. Which way it faces is not to be relied on. */
public record PlaneFace(List<Vec3> outline, List<List<Vec3>> holes) {
  PlaneFace(List<Vec3> outline) {
    this(outline, List.of());
  }

  PlaneFace mapped(UnaryOperator<List<Vec3>> change) {
    return new PlaneFace(change.apply(outline), holes.stream().map(change).toList());
  }

  Vec3 areaVector() {
    return new Polygon(outline).areaVector();
  }

  /** As seen along the Z of a frame. */
  PlaneRegion shadow(AffineMap frame) {
    PlaneFace local = mapped(ring -> ring.stream().map(frame::local).toList());
    PlaneRegion whole = PlaneRegion.of(local.outline);
    return holes.isEmpty()
        ? whole
        : whole.minus(PlaneRegion.union(local.holes.stream().map(PlaneRegion::of).toList()));
  }
}
