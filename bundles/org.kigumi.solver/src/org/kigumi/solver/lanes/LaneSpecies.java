package org.kigumi.solver.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of this processor. Loading this class needs the JDK's vector module. */
public final class LaneSpecies {
  public static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > ScratchRows.MOST_LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  public static final int WIDTH = LANES.length();

  private LaneSpecies() {}
}
