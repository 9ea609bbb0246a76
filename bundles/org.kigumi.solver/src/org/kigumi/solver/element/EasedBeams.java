package org.kigumi.solver.element;

import org.kigumi.solver.SetFactory;

/**
 * Beams that are so short or stiff that they would dictate the time step, with their stiffness
 * along and across held to a limit. Their bending stiffness and strength are kept.
 *
 * @noreference This class is the solver's own.
 * @noreference It is no API.
 */
public final class EasedBeams {
  /**
   * @param limit in N/m
   */
  public record Spec(Beams.Spec beam, double limit) {}

  /** Below this length, in m, what a beam gives under load would throw its chord off. */
  private static final double SHORTEST_CHORD = 0.03;

  private static final SetFactory<Spec> WITH_CHORDS = Beams::new;
  private static final SetFactory<Spec> STUBS = ShortBeams::new;

  private EasedBeams() {}

  public static SetFactory<Spec> factoryFor(double length) {
    return length < SHORTEST_CHORD ? STUBS : WITH_CHORDS;
  }

  /** The greater of EA/L and 12EI/L³. */
  public static double stiffness(BeamSection section, double length) {
    double bending = section.bendingRigidity(Math.max(section.width(), section.depth()));
    return Math.max(section.axialRigidity() / length, 12 * bending / (length * length * length));
  }
}
