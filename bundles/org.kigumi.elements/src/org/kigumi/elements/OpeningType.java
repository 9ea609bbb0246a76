package org.kigumi.elements;

import org.kigumi.analysis.spi.ElementType;
import org.kigumi.model.Opening;

/** An opening carries nothing: its lintel, sill and small walls are elements of their own. */
public final class OpeningType implements ElementType<Opening> {
  @Override
  public Class<Opening> modelClass() {
    return Opening.class;
  }
}
