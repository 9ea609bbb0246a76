package org.kigumi.joints.design;

/** A stiffness or strength along the grain and across it. */
public record GrainProperty(double along, double across) {
  /** By Hankinson's formula, at an angle to the grain. */
  public double at(double angle) {
    double sine = Math.sin(angle);
    return along * across / (along * sine * sine + across * (1 - sine * sine));
  }
}
