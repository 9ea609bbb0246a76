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
import org.kigumi.model.Damper;
import org.kigumi.model.DamperRating;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Dampers;

/**
 * A damper acts along its own line. Like a brace in tension, it holds the ends of the columns that
 * it runs between.
 */
public final class DamperType implements ElementType<Damper> {
  private static final Messages TEXT = Messages.of(DamperType.class);

  @Override
  public Class<Damper> modelClass() {
    return Damper.class;
  }

  @Override
  public <S> Optional<S> symbol(Damper damper, Symbols<S> symbols) {
    return Optional.of(symbols.device(damper));
  }

  @Override
  public <S> Optional<S> shape(Damper damper, Shapes<S> shapes) {
    return Optional.of(shapes.device(damper));
  }

  @Override
  public List<Vec3> anchors(Damper damper) {
    return List.of(Geometry.start(damper), Geometry.end(damper));
  }

  @Override
  public void check(Damper damper, Findings findings) {
    DamperRating rating = damper.getRating();
    if (Geometry.extent(damper).length()
        <= Math.max(2 * Positions.TOLERANCE, rating == null ? 0 : rating.getStroke())) {
      findings.error(TEXT.get("damper.short", findings.describe(Geometry.start(damper))));
    }
  }

  @Override
  public void build(Damper damper, Assembly assembly) {
    Vec3 start = Geometry.start(damper);
    Vec3 end = Geometry.end(damper);
    DamperRating rating = damper.getRating();
    double factor = damper.getStrengthFactor();
    assembly.add(
        "damper",
        Geometry.middle(damper),
        Dampers.FACTORY,
        new Dampers.Spec(
            assembly.columnNode(start, end.z()),
            assembly.columnNode(end, start.z()),
            factor * rating.getStiffness(),
            rating.isSetViscosity() ? factor * rating.getViscosity() : Double.POSITIVE_INFINITY,
            rating.isSetSlipForce() ? factor * rating.getSlipForce() : Double.POSITIVE_INFINITY,
            rating.getStroke()));
  }
}
