package org.kigumi.motion;

import java.util.function.DoubleUnaryOperator;

/** Filters with the gain of Butterworth's of the fourth order, and no shift of phase. */
public final class ButterworthFilter {
  private static final int ORDER = 4;

  /** Zeros before and after the record, in periods of the corner, in which the ringing dies. */
  private static final double PADDING = 1.5 * ORDER;

  private ButterworthFilter() {}

  /** Takes away drift, and with it any permanent offset of the ground. The corner is in Hz. */
  public static MotionComponent highPass(MotionComponent record, double corner) {
    int padding = padding(record, corner);
    double[] padded =
        padded(
            record.start().isPresent() ? record.samples() : SampleMath.aboutMean(record.samples()),
            padding);
    if (record.start().isPresent()) {
      // A kick just before it gives the ground its first velocity, and one after takes its last.
      double[] velocity = IntegratedComponent.of(record).velocity();
      int last = record.size() - 1;
      padded[padding - 1] = velocity[0] / record.step() - record.sample(0) / 2;
      padded[padding + last + 1] = -velocity[last] / record.step() - record.sample(last) / 2;
    }
    return filter(record, padded, frequency -> gain(corner / frequency));
  }

  public static MotionComponent lowPass(MotionComponent record, double corner) {
    MotionComponent smooth =
        filter(
            record,
            padded(record.samples(), padding(record, corner)),
            frequency -> gain(frequency / corner));
    MotionComponent.Start ringing = smooth.start().orElseThrow();
    double ofRiseToFirstSample = record.sample(0) * record.step() / 2;
    return smooth.starting(
        record
            .start()
            .map(
                known ->
                    new MotionComponent.Start(
                        known.velocity() + ringing.velocity() - ofRiseToFirstSample,
                        known.displacement() + ringing.displacement())));
  }

  private static int padding(MotionComponent record, double corner) {
    return 1 + (int) Math.min(MotionComponent.MOST_SAMPLES, PADDING / corner / record.step());
  }

  private static double[] padded(double[] samples, int padding) {
    double[] padded = new double[samples.length + 2 * padding];
    System.arraycopy(samples, 0, padded, padding, samples.length);
    return padded;
  }

  /** It rings before the record too, so the result does not start from rest. */
  private static MotionComponent filter(
      MotionComponent record, double[] padded, DoubleUnaryOperator gain) {
    int padding = (padded.length - record.size()) / 2;
    double[] filtered = new FourierTransform(padded, record.step(), padded.length).filtered(gain);
    return IntegratedComponent.of(record.holding(record.step(), filtered))
        .cut(padding, padding + record.size());
  }

  private static double gain(double beyondCorner) {
    return 1 / Math.sqrt(1 + StrictMath.pow(beyondCorner, 2 * ORDER));
  }
}
