package org.kigumi.joints.design;

/**
 * One fastener in one shear plane.
 *
 * @param slipModulus of its bed in one timber, as against a steel plate
 */
public record DowelFastener(GrainProperty slipModulus, GrainProperty strength) {
  /** In N. */
  public static final double KILOGRAM_FORCE = 9.80665;

  /**
   * The round figures of HOWTEC 1997, chapter 6, section 3, for Douglas-fir glulam: the slope below
   * 5 mm in kgf/mm and the peak load in kgf, along and across the grain.
   */
  public enum Measured {
    BOLT(250, 100, 2500, 2800),
    TOOTHED_PLATE(400, 250, 3800, 2800),
    SPLIT_RING(800, 400, 6000, 3500),
    SHEAR_PLATE(1000, 400, 6000, 3500);

    private final DowelFastener fastener;

    /**
     * They were measured between two timbers, whose beds are in series, so each is twice as stiff.
     */
    Measured(double slopeAlong, double slopeAcross, double peakAlong, double peakAcross) {
      double toOneBed = 2 * KILOGRAM_FORCE * 1000;
      fastener =
          new DowelFastener(
              new GrainProperty(toOneBed * slopeAlong, toOneBed * slopeAcross),
              new GrainProperty(KILOGRAM_FORCE * peakAlong, KILOGRAM_FORCE * peakAcross));
    }

    public DowelFastener fastener() {
      return fastener;
    }
  }
}
