package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.House;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;

/** An opening carries nothing: its lintel, sill and small walls are elements of their own. */
public final class OpeningType implements ElementType<Opening> {
  private static final Messages TEXT = Messages.of(OpeningType.class);

  @Override
  public Class<Opening> modelClass() {
    return Opening.class;
  }

  @Override
  public <S> Optional<S> symbol(Opening opening, Symbols<S> symbols) {
    return Optional.of(symbols.opening(opening));
  }

  @Override
  public <S> Optional<S> shape(Opening opening, Shapes<S> shapes) {
    return Optional.of(shapes.prisms(List.of()));
  }

  /** A wall left across an opening would be strength that the house does not have. */
  @Override
  public void check(Opening opening, Findings findings) {
    WallFace face = WallFace.of(opening);
    if (face.bay().hasArea() && opening.eContainer() instanceof House house) {
      house.getElements().stream()
          .filter(
              other ->
                  (other instanceof Wall || other instanceof Brace)
                      && Geometry.isPlaced(other)
                      && face.overlaps(WallFace.of((Span) other)))
          .findFirst()
          .ifPresent(
              other -> findings.warning(TEXT.get("opening.walled", String.valueOf(other.getId()))));
    }
  }
}
