package org.kigumi.motion.site;

import org.hipparchus.complex.Complex;

/** Soil or rock that is linear, with the complex modulus G (1 + 2ih). In SI units. */
public record LinearMedium(double velocity, double density, double damping) {
  Complex complexVelocity() {
    return new Complex(1, 2 * damping).sqrt().multiply(velocity);
  }

  Complex impedance() {
    return complexVelocity().multiply(density);
  }
}
