package org.kigumi.solver.structure;

import java.util.List;
import java.util.Optional;

/**
 * A level plane, and the blocks that stand on it.
 *
 * @param clearance a node that is not a foot meets every surface this much lower
 * @param friction of the plane, in place of each node's own
 */
public record Ground(
    double height, double clearance, List<GroundBlock> blocks, Optional<Friction> friction) {
  public static final Ground NONE = plane(Double.NEGATIVE_INFINITY);

  public Ground(double height, double clearance, List<GroundBlock> blocks) {
    this(height, clearance, blocks, Optional.empty());
  }

  public static Ground plane(double height) {
    return new Ground(height, 0, List.of());
  }

  /** The highest surface at a point of the plan. */
  public double heightAt(double x, double y) {
    return blocks.stream()
        .filter(block -> block.covers(x, y))
        .mapToDouble(GroundBlock::top)
        .reduce(height, Math::max);
  }
}
