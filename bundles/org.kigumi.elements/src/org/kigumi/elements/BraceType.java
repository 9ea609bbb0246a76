package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Diagonals;

/**
 * A brace pulls on the ends of its columns but pushes on the beams, and so can lift a beam off its
 * column (Nakagawa 2019, section 2.3.4).
 */
public final class BraceType implements ElementType<Brace> {
  private static final Messages TEXT = Messages.of(BraceType.class);

  @Override
  public Class<Brace> modelClass() {
    return Brace.class;
  }

  @Override
  public <S> Optional<S> symbol(Brace brace, Symbols<S> symbols) {
    return Optional.of(symbols.brace(brace));
  }

  @Override
  public <S> Optional<S> shape(Brace brace, Shapes<S> shapes) {
    return Optional.of(shapes.brace(brace));
  }

  @Override
  public List<Vec3> anchors(Brace brace) {
    return List.of(Geometry.start(brace), Geometry.end(brace));
  }

  @Override
  public void check(Brace brace, Findings findings) {
    if (!PanelRectangle.upright(brace).hasArea()) {
      findings.error(
          TEXT.get(
              "brace.flat",
              findings.describe(Geometry.start(brace)),
              findings.describe(Geometry.end(brace))));
    }
  }

  @Override
  public double shearAt(Brace brace, double angle) {
    PanelRectangle bay = PanelRectangle.upright(brace);
    return (bay.braceSkeleton(brace.getTensionCurve()).force(angle * bay.height())
            + bay.braceSkeleton(brace.getCompressionCurve()).force(angle * bay.height()))
        / 2;
  }

  @Override
  public void build(Brace brace, Assembly assembly) {
    PanelRectangle bay = PanelRectangle.upright(brace);
    Vec3 start = Geometry.start(brace);
    Vec3 end = Geometry.end(brace);
    assembly.add(
        "brace-tension",
        Geometry.middle(brace),
        Diagonals.FACTORY,
        bay.brace(
            assembly.columnNode(start, end.z()),
            assembly.columnNode(end, start.z()),
            brace.getTensionCurve(),
            Diagonals.Action.TENSION));
    assembly.add(
        "brace-compression",
        Geometry.middle(brace),
        Diagonals.FACTORY,
        bay.brace(
            assembly.mainNode(start),
            assembly.mainNode(end),
            brace.getCompressionCurve(),
            Diagonals.Action.COMPRESSION));
  }
}
