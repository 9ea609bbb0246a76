package org.kigumi.solver.law;

/**
 * An elastic spring.
 *
 * @noreference It is no API.
 */
public final class LinearSpring extends Spring {
  private final boolean oneSided;
  private double stiffness;

  /**
   * @param oneSided whether it is slack below zero, where its dashpot does not pull either
   */
  public LinearSpring(ElementState owner, double stiffness, boolean oneSided) {
    super(owner);
    this.stiffness = stiffness;
    this.oneSided = oneSided;
  }

  @Override
  public double drive(double to) {
    double now = oneSided && to < 0 ? 0 : to;
    double damped = stiffness * (now + gain * (now - deformation));
    return endStep(now, oneSided && damped < 0 ? 0 : damped);
  }

  @Override
  public void remove() {
    stiffness = 0;
  }

  @Override
  public double stiffness() {
    return stiffness;
  }
}
