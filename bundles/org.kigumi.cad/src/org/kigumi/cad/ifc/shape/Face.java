package org.kigumi.cad.ifc.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.survey.Footprint;
import org.kigumi.cad.survey.Placement;
import org.kigumi.solver.Vec3;

/** A plane polygon. Which way it faces is not to be relied on. */
public record Face(List<Vec3> outline, List<List<Vec3>> holes) {
  Face(List<Vec3> outline) {
    this(outline, List.of());
  }

  Face mapped(UnaryOperator<List<Vec3>> change) {
    return new Face(change.apply(outline), holes.stream().map(change).toList());
  }

  Vec3 areaVector() {
    return new Polygon(outline).areaVector();
  }

  /** As seen along the Z of a frame. */
  Footprint shadow(Placement frame) {
    Face local = mapped(ring -> ring.stream().map(frame::local).toList());
    Footprint whole = Footprint.of(local.outline);
    return holes.isEmpty()
        ? whole
        : whole.minus(Footprint.union(local.holes.stream().map(Footprint::of).toList()));
  }
}
