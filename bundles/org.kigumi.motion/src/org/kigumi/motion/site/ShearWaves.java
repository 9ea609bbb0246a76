package org.kigumi.motion.site;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Shear waves that travel straight up and down through linear layers (Schnabel et al. 1972). All is
 * in ratios of waves that decay, so nothing overflows in deep, soft soil.
 */
final class ShearWaves {
  private final double[] thicknesses;
  private final Complex[] slowness;

  /** Each layer's impedance over that of the one below. */
  private final Complex[] contrast;

  /**
   * Over the acceleration of the outcropping bedrock.
   *
   * @param strains at the middle of each layer, in s²/m
   */
  record Transfer(Complex surface, Complex[] strains) {}

  ShearWaves(SoilColumn column, List<LinearMedium> soils) {
    thicknesses = column.layers().stream().mapToDouble(SoilLayer::thickness).toArray();
    slowness =
        soils.stream().map(soil -> soil.complexVelocity().reciprocal()).toArray(Complex[]::new);
    contrast =
        IntStream.range(0, soils.size())
            .mapToObj(
                i ->
                    soils
                        .get(i)
                        .impedance()
                        .divide(
                            (i + 1 < soils.size() ? soils.get(i + 1) : column.bedrock())
                                .impedance()))
            .toArray(Complex[]::new);
  }

  /** At a frequency in Hz. At zero the soil moves with the rock. */
  Transfer at(double frequency) {
    double omega = 2 * Math.PI * frequency;
    int count = thicknesses.length;
    // Each over the rising wave at the top of the layer below.
    Complex[] risingAtTop = new Complex[count];
    Complex[] strains = new Complex[count];
    Complex fallingOverRising = Complex.ONE;
    for (int i = 0; i < count; i++) {
      Complex halfWay = slowness[i].multiply(new Complex(0, -omega * thicknesses[i] / 2)).exp();
      Complex across = halfWay.multiply(halfWay);
      Complex atBottom = fallingOverRising.multiply(across).multiply(across);
      Complex sum = Complex.ONE.add(atBottom);
      Complex difference = Complex.ONE.subtract(atBottom).multiply(contrast[i]);
      Complex risingAtBottom = new Complex(2).divide(sum.add(difference));
      risingAtTop[i] = risingAtBottom.multiply(across);
      // The slope of the displacement, which is the acceleration over −ω².
      strains[i] =
          risingAtBottom
              .multiply(halfWay)
              .multiply(Complex.ONE.subtract(fallingOverRising.multiply(across)))
              .multiply(slowness[i])
              .multiply(new Complex(0, omega == 0 ? 0 : -1 / omega));
      fallingOverRising = sum.subtract(difference).divide(sum.add(difference));
    }
    // An outcrop moves twice as much as the wave that rises to it, and so does the surface.
    Complex rising = new Complex(0.5);
    for (int i = count - 1; i >= 0; i--) {
      strains[i] = strains[i].multiply(rising);
      rising = rising.multiply(risingAtTop[i]);
    }
    return new Transfer(rising.multiply(2), strains);
  }
}
