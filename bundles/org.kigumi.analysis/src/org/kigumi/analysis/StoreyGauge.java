package org.kigumi.analysis;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.model.Level;
import org.kigumi.result.Summary;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Numbers;

/** Follows the drift of one storey, and says when it has collapsed. */
final class StoreyGauge {
  /** In m. */
  private static final double NOTABLE_DROP = 0.001;

  private final String name;
  private final double height;
  private final double collapseDrift;
  private final MeanMotion bottom;
  private final MeanMotion top;
  private final Envelope drift = new Envelope();
  private OptionalDouble collapsedAt = OptionalDouble.empty();
  private double deepestDrop;
  private double lastPeakAt;

  StoreyGauge(SettledHouse house, Level lower, Level upper) {
    name = lower.getId() + "-" + upper.getId();
    height = upper.getZ() - lower.getZ();
    collapseDrift = house.built().house().getCollapseDrift() * height;
    bottom = new MeanMotion(house.simulation(), house.built().mesh().nodesAt(lower));
    top = new MeanMotion(house.simulation(), house.built().mesh().nodesAt(upper));
  }

  /** A storey that is crushed straight down has collapsed as surely as one that leans over. */
  void read(double time) {
    Vec3 shift = top.displacement().minus(bottom.displacement());
    if (drift.include(shift) || -shift.z() > deepestDrop + NOTABLE_DROP) {
      deepestDrop = Math.max(deepestDrop, -shift.z());
      lastPeakAt = time;
    }
    if (collapsedAt.isEmpty()
        && Math.max(Math.hypot(shift.x(), shift.y()), -shift.z()) > collapseDrift) {
      collapsedAt = OptionalDouble.of(time);
    }
  }

  double height() {
    return height;
  }

  /** When it last leaned or sank further than ever before. */
  double lastPeakAt() {
    return lastPeakAt;
  }

  boolean hasCollapsed() {
    return collapsedAt.isPresent();
  }

  Envelope drift() {
    return drift;
  }

  Summary.Storey summary() {
    @Nullable Double time = null;
    if (collapsedAt.isPresent()) {
      time = Numbers.rounded(collapsedAt.getAsDouble(), 4);
    }
    return new Summary.Storey(
        name, Envelope.millimetres(height), drift.rangesMm(), drift.latestMm(), time);
  }
}
