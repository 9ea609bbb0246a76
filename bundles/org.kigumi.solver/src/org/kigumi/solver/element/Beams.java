package org.kigumi.solver.element;

import java.util.List;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;

/**
 * Corotational Euler beams (Nakagawa 2019, equation 2.21) that hinge at their ends, buckle, crush,
 * tear and shear.
 */
public final class Beams extends TwoNodeSet {
  /**
   * @param widthAxis the direction of the section's width, roughly across the beam
   * @param bracedTowardWidth whether sheathing keeps it from buckling that way
   */
  public record Spec(
      int start,
      int end,
      Vec3 widthAxis,
      BeamSection section,
      boolean bracedTowardWidth,
      boolean bracedTowardDepth) {
    /** One that nothing holds between its nodes. */
    public Spec(int start, int end, Vec3 widthAxis, BeamSection section) {
      this(start, end, widthAxis, section, false, false);
    }
  }

  public static final SetFactory<Spec> FACTORY = Beams::new;

  private Beams(List<Spec> specs, Nodes atRest, Damping damping) {
    super(specs, atRest, damping, BeamElement::new);
  }
}
