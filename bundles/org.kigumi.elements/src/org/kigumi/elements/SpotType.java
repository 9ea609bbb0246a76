package org.kigumi.elements;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.model.Foot;
import org.kigumi.model.PointWeight;
import org.kigumi.model.Spot;
import org.kigumi.solver.Vec3;

/** A foot or a weight: a place on the frame that adds no part of its own. */
public abstract class SpotType<E extends Spot> implements ElementType<E> {
  @Override
  public List<Vec3> anchors(E spot) {
    return List.of(Geometry.point(spot.getAt()));
  }

  /** The analysis itself reads how a foot stands, since that belongs to its node. */
  public static final class OfFoot extends SpotType<Foot> {
    @Override
    public Class<Foot> modelClass() {
      return Foot.class;
    }

    @Override
    public <S> Optional<S> symbol(Foot foot, Symbols<S> symbols) {
      return Optional.of(symbols.point(Symbols.Point.STONE));
    }
  }

  /** A weight on one place. */
  public static final class OfWeight extends SpotType<PointWeight> {
    @Override
    public Class<PointWeight> modelClass() {
      return PointWeight.class;
    }

    @Override
    public <S> Optional<S> symbol(PointWeight weight, Symbols<S> symbols) {
      return Optional.of(symbols.point(Symbols.Point.WEIGHT));
    }

    @Override
    public void weigh(PointWeight weight, Weights weights) {
      weights.at(Geometry.point(weight.getAt()), Weights.Cause.GIVEN, weight.getWeight());
    }
  }
}
