package org.kigumi.checks.shaking;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.kigumi.checks.code.OneMass;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.ResponseSpectrum;

/**
 * The model of Kawai et al. (伝統的木造住宅の垂れ壁付き構面振動台実験 その2): an elastic frame on a floor that slides.
 * SI.
 *
 * @param forward the friction against a slide toward plus
 * @param backward that toward minus, also positive
 */
public record TwoMasses(
    double floorMass, double upperMass, double stiffness, double forward, double backward) {
  private static final double DAMPING = 0.02;

  /** The slide's spring is this many times as stiff as the frame. */
  private static final double STICKING = 100;

  /** The share of the loop's damping that an earthquake is taken to raise. */
  private static final double EFFICIENCY = 0.8;

  private static final int STEPS_PER_PERIOD = 60;

  // The search for the slide, in m: from this, by this factor, up to this.
  private static final double FIRST_SLIDE = 0.001;
  private static final double GROWTH = 1.02;
  private static final double LONGEST_SLIDE = 5;

  /**
   * The floor's furthest toward plus and toward minus, both positive, and the frame's largest
   * drift.
   */
  public record Response(double forward, double backward, double drift) {}

  /** Shocks in turn, from rest. */
  public Response history(List<MotionComponent> shocks) {
    double sticking = STICKING * stiffness;
    double dashpot = 2 * DAMPING * Math.sqrt(stiffness * upperMass);
    double step =
        Math.min(
            1e-3,
            Math.min(
                2 * Math.PI * Math.sqrt(floorMass / sticking) / STEPS_PER_PERIOD,
                floorMass / dashpot / 10));
    double floor = 0;
    double highest = 0;
    double lowest = 0;
    double drift = 0;
    for (MotionComponent shock : shocks) {
      double upper = floor;
      double floorSpeed = 0;
      double upperSpeed = 0;
      double friction = 0;
      for (long i = 0; i * step < shock.duration() + 2; i++) { // a slide may outlast its record
        double ground = shock.at(i * step);
        double shear = stiffness * (upper - floor) + dashpot * (upperSpeed - floorSpeed);
        floorSpeed += step * ((shear - friction) / floorMass - ground);
        upperSpeed -= step * (shear / upperMass + ground);
        floor += step * floorSpeed;
        upper += step * upperSpeed;
        friction = Math.clamp(friction + sticking * step * floorSpeed, -backward, forward);
        highest = Math.max(highest, floor);
        lowest = Math.min(lowest, floor);
        drift = Math.max(drift, Math.abs(upper - floor));
      }
    }
    return new Response(highest, -lowest, drift);
  }

  /** The frame's drift when the floor slides forward, with forces in proportion to the masses. */
  public double slidingDrift() {
    return forward * upperMass / (floorMass + upperMass) / stiffness;
  }

  /**
   * By equivalent linearisation: the least slide that the record's spectrum, at that slide's period
   * and damping, does not exceed.
   */
  public OptionalDouble linearSlide(MotionComponent record) {
    if (excess(record, forward / (STICKING * stiffness)) <= 0) {
      return OptionalDouble.of(0);
    }
    return DoubleStream.iterate(
            FIRST_SLIDE,
            slide -> slide < LONGEST_SLIDE,
            slide -> Math.max(slide * GROWTH, slide + FIRST_SLIDE / 2))
        .filter(slide -> excess(record, slide) <= 0)
        .findFirst();
  }

  private double excess(MotionComponent record, double slide) {
    double drift = slidingDrift();
    OneMass system =
        OneMass.of(
            new double[] {floorMass, upperMass}, new double[] {slide, slide + drift}, forward);
    double slideEnergy = forward * slide / 2;
    double frameEnergy = stiffness * drift * drift / 2;
    double loop = 2 * (forward + backward) * Math.max(0, slide - forward / (STICKING * stiffness));
    double damping =
        EFFICIENCY * (loop / (4 * Math.PI) + DAMPING * frameEnergy) / (slideEnergy + frameEnergy);
    return Math.abs(ResponseSpectrum.peak(record, system.period(), damping).displacement())
        - system.displacement();
  }
}
