package org.example.firm;

import org.kigumi.solver.Damage;
import org.kigumi.solver.law.AxialLaw;

public record Elastic(double steepestSlope) implements AxialLaw {
  @Override
  public double tensionAt(double stretch) {
    return steepestSlope * stretch;
  }

  @Override
  public double capacity() {
    return 0.2 * steepestSlope;
  }

  @Override
  public Damage damage() {
    return Damage.INTACT;
  }
}
