package org.kigumi.analysis.shake;

import java.util.BitSet;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.result.Collapse;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;

/** Follows the drift of what stands of one storey, and says when that has collapsed. */
final class StoreyGauge {

  private final SettledStorey storey;
  private final int number;
  private final LevelHistory bottom;
  private final LevelHistory top;
  private final ColumnDrifts columns;
  private final double collapseDrift;

  /** Of the drift as it was known at each moment. */
  private final DisplacementRange reached = new DisplacementRange();

  private Optional<Collapse> collapse = Optional.empty();

  private double lastPeakAt;

  /**
   * @param number counted from 1
   */
  StoreyGauge(
      SettledHouse house, SettledStorey storey, int number, LevelHistory bottom, LevelHistory top) {
    this.storey = storey;
    this.number = number;
    this.bottom = bottom;
    this.top = top;
    columns = new ColumnDrifts(house, storey);
    collapseDrift = house.built().house().getCollapseDrift() * storey.height();
  }

  /**
   * After its levels have been read.
   *
   * @param falling nodes that have fallen, and are still in the levels
   */
  void read(double time, int[] falling) {
    Vec3 shift = top.latest().minus(bottom.latest());
    columns.read();
    if (reached.isPassedBy(shift, DisplacementRange.NOTABLE)) {
      reached.include(shift);
      lastPeakAt = time;
    }
    if (collapse.isEmpty()
        && (storey.isCollapse(shift) || falling.length > 0 && top.isMostly(falling))) {
      collapse =
          Optional.of(
              Collapse.ofStorey(
                  number, time, new ShakeResult.Pair(shift.x(), shift.y()), collapseDrift));
    }
  }

  ColumnDrifts columns() {
    return columns;
  }

  double height() {
    return storey.height();
  }

  /** When it last leaned further than ever before. */
  double lastPeakAt() {
    return lastPeakAt;
  }

  Optional<Collapse> collapse() {
    return collapse;
  }

  /** Along X or Y. */
  double driftAt(int reading, int axis) {
    return top.at(reading, axis) - bottom.at(reading, axis);
  }

  /** Over the readings from one, up to but without another. */
  DisplacementRange drift(int from, int to) {
    DisplacementRange envelope = new DisplacementRange();
    for (int reading = from; reading < to; reading++) {
      envelope.include(driftAt(reading, 0), driftAt(reading, 1));
    }
    return envelope;
  }

  /**
   * @param readings how many count toward the peaks
   */
  ShakeResult.Storey summary(int readings, BitSet debris) {
    // The mean stands in where no column runs from level to level.
    DisplacementRange worst = drift(0, readings);
    ShakeResult.Ranges mean = worst.rangesMm();
    columns.addTo(worst, debris);
    Vec3 shift = top.latest().minus(bottom.latest());
    @Nullable Double time = collapse.isPresent() ? collapse.get().timeS() : null;
    return new ShakeResult.Storey(
        storey.name(),
        DisplacementRange.millimetres(height()),
        mean,
        worst.rangesMm(),
        new ShakeResult.Pair(
            DisplacementRange.millimetres(shift.x()), DisplacementRange.millimetres(shift.y())),
        time);
  }
}
