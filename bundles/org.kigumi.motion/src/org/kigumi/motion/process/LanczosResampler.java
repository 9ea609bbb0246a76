package org.kigumi.motion.process;

import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;

/** Changes a record's step with Lanczos's kernel, which drops what the new step cannot hold. */
public final class LanczosResampler {
  private static final int LOBES = 16;

  private LanczosResampler() {}

  public static MotionComponent to(double step, MotionComponent record) throws InputException {
    double count = 1 + Math.floor(record.duration() / step + 1e-9);
    if (count < 2 || count > MotionComponent.MOST_SAMPLES) {
      throw Messages.of(LanczosResampler.class)
          .refusal("resample.count", step, (long) count, MotionComponent.MOST_SAMPLES);
    }
    if (step == record.step()) {
      return record;
    }
    double stretch = Math.max(1, step / record.step());
    return record
        .holding(
            step, SampleMath.of((int) count, i -> at(record, i * step / record.step(), stretch)))
        .starting(record.start());
  }

  /**
   * @param position and stretch are in the record's own steps
   */
  private static double at(MotionComponent record, double position, double stretch) {
    double sum = 0;
    double weights = 0;
    int last = (int) Math.floor(position + LOBES * stretch);
    for (int i = (int) Math.ceil(position - LOBES * stretch); i <= last; i++) {
      double distance = (i - position) / stretch;
      double weight = sinc(distance) * sinc(distance / LOBES);
      sum += weight * record.sample(Math.clamp(i, 0, record.size() - 1));
      weights += weight;
    }
    return sum / weights;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}
