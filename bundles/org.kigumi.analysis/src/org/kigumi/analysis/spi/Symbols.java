package org.kigumi.analysis.spi;

import java.util.List;
import java.util.Optional;
import org.kigumi.model.Curve;
import org.kigumi.model.Finish;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.solver.Vec3;

/**
 * The conventional symbols of a framing drawing, of which a type picks one for its element.
 *
 * @param <S> a symbol as it is drawn
 * @noimplement Only Kigumi implements it.
 */
public interface Symbols<S> {
  /** What an outline stands for. */
  enum Area {
    GROUND,
    FLOOR_AREA,
    ROOF
  }

  /** What a mark at a point stands for. */
  enum Point {
    CROSSING,
    SPLICE,
    STONE,
    WEIGHT
  }

  /** A unit vector out of the sheet, so +Z on a plan. */
  Vec3 towardViewer();

  /** A figure of the type's own. */
  S strokes(List<Stroke> strokes);

  /** To its section, with its joints. */
  S timber(Member member);

  /** One layer of a wall, in the tint of its curve. */
  S wall(Span diagonal, Optional<Curve> curve);

  S brace(Span brace);

  /** A bar with a body at its middle. */
  S device(Span device);

  S opening(Span diagonal);

  /** One layer of a floor. */
  S floor(Span diagonal);

  /** With the name of its build-up. */
  S area(Region region, Area kind, Optional<Finish> finish);

  /** At the element's point. */
  S point(Point kind);
}
