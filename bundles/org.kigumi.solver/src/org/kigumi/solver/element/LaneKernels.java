package org.kigumi.solver.element;

import java.util.Optional;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.lanes.LaneKernel;
import org.kigumi.solver.law.SlipSprings;

/**
 * Finds the tuned twins of element sets.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class LaneKernels {
  private LaneKernels() {}

  /** Needs the JDK's vector module. Empty for the kinds of which a house has few. */
  public static Optional<LaneKernel> of(ElementSet set) {
    return switch (set) {
      case Beams beams -> Optional.of(new BeamLanes(beams));
      case Joints joints
          when joints.turning.towardWidth instanceof SlipSprings width
              && joints.turning.towardDepth instanceof SlipSprings depth ->
          Optional.of(new JointLanes(joints, width, depth));
      case Diagonals diagonals -> Optional.of(new DiagonalLanes(diagonals));
      default -> Optional.empty();
    };
  }
}
