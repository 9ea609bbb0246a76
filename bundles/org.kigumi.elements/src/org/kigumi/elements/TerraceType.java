package org.kigumi.elements;

import java.util.Optional;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Terrace;
import org.kigumi.model.TerraceKind;

/** The analysis itself makes terraces into its ground. */
public final class TerraceType implements ElementType<Terrace> {
  private static final Messages TEXT = Messages.of(TerraceType.class);

  @Override
  public Class<Terrace> modelClass() {
    return Terrace.class;
  }

  @Override
  public <S> Optional<S> symbol(Terrace terrace, Symbols<S> symbols) {
    return Optional.of(symbols.area(terrace, Symbols.Area.GROUND, Optional.empty()));
  }

  @Override
  public void check(Terrace terrace, Findings findings) {
    boolean ground = terrace.getKind() == TerraceKind.GROUND;
    if (!ground || terrace.getCorners().size() != 1) {
      OutlineRules.check(terrace, true, findings);
    }
    if (terrace.isSetStaticFriction() != terrace.isSetKineticFriction()
        || terrace.getKineticFriction() > terrace.getStaticFriction()) {
      findings.error(TEXT.get("terrace.friction"));
    }
  }
}
