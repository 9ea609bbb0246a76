package org.kigumi.analysis.frame;

import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Span;

/** The centre line of a member, or the diagonal of a wall or brace. */
public final class SpanAxis {
  private SpanAxis() {}

  public static Segment of(Span span) {
    return new Segment(Geometry.start(span), Geometry.end(span));
  }
}
