package org.kigumi.analysis.spi;

import java.util.List;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Span;

/**
 * The usual shapes of a house in 3D, of which a type picks one for its element. Each moves with the
 * element's nodes, and shows its damage.
 *
 * @param <S> a shape as it is made
 * @noimplement Only Kigumi implements it.
 */
public interface Shapes<S> {
  /** A shape of the type's own, or none at all. */
  S prisms(List<Prism> prisms);

  /** To its section, in the lengths that it was cut into. */
  S timber(Member member);

  /** One layer of a wall. */
  S wall(Span diagonal);

  /** One layer of a floor. */
  S floor(Span diagonal);

  S brace(Span brace);

  S device(Span device);

  /** Boards, roofing, or both. */
  S roof(Region plane, boolean boarded, boolean roofed);
}
