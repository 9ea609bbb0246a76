package org.kigumi.motion;

/** The peak response of a damped oscillator to a record. */
public final class ResponseSpectrum {
  /** A peak falls between samples by at most 0.3 % at this many samples a period. */
  private static final int SAMPLES_PER_PERIOD = 40;

  private ResponseSpectrum() {}

  /**
   * @param displacement relative to the ground, with its sign
   * @param acceleration the largest absolute one, whenever that comes
   */
  public record Peak(double time, double displacement, double acceleration) {}

  /** ω² times the peak displacement. */
  public static double pseudoAcceleration(
      MotionComponent record, double period, double dampingRatio) {
    double omega = 2 * Math.PI / period;
    return omega * omega * Math.abs(peak(record, period, dampingRatio).displacement());
  }

  public static Peak peak(MotionComponent record, double period, double dampingRatio) {
    return peak(record, period, dampingRatio, SAMPLES_PER_PERIOD);
  }

  /**
   * Each step is the exact solution for a load that is linear within it, so there is no limit on
   * the step.
   *
   * @param moments the least number in a period at which the peak is sought
   */
  public static Peak peak(MotionComponent record, double period, double dampingRatio, int moments) {
    int parts = (int) Math.ceil(moments * record.step() / period - 1e-12);
    double step = record.step() / parts;
    double omega = 2 * Math.PI / period;
    double decayRate = dampingRatio * omega;
    double dampedOmega = omega * Math.sqrt(1 - dampingRatio * dampingRatio);
    double decay = StrictMath.exp(-decayRate * step);
    double cosine = decay * StrictMath.cos(dampedOmega * step);
    double sine = decay * StrictMath.sin(dampedOmega * step) / dampedOmega;
    double compliance = 1 / (omega * omega);
    double displacement = 0;
    double velocity = 0;
    double peak = 0;
    double peakTime = 0;
    double acceleration = 0;
    for (int i = 0; i + 1 < record.size(); i++) {
      // The motion is a steady part that follows the ramp, and a free part that decays.
      double steadyVelocity =
          (record.sample(i) - record.sample(i + 1)) / record.step() * compliance;
      double steady = (-record.sample(i) - 2 * decayRate * steadyVelocity) * compliance;
      double free = displacement - steady;
      double freeVelocity = velocity - steadyVelocity;
      for (int part = 0; part < parts; part++) {
        double next = free * (cosine + decayRate * sine) + freeVelocity * sine;
        freeVelocity = freeVelocity * (cosine - decayRate * sine) - free * omega * omega * sine;
        free = next;
        steady += steadyVelocity * step;
        double force =
            omega * omega * (steady + free) + 2 * decayRate * (steadyVelocity + freeVelocity);
        if (Math.abs(force) > acceleration) {
          acceleration = Math.abs(force);
        }
        if (Math.abs(steady + free) > Math.abs(peak)) {
          peak = steady + free;
          peakTime = i * record.step() + (part + 1) * step;
        }
      }
      displacement = steady + free;
      velocity = steadyVelocity + freeVelocity;
    }
    return new Peak(peakTime, peak, acceleration);
  }
}
