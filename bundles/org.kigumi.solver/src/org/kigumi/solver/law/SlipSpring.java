package org.kigumi.solver.law;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Probe;

/**
 * A spring that follows the bilinear + slip law (after Nakagawa 2019, section 2.3.3).
 *
 * <p>Each side remembers its reach, the largest deformation so far, and its capacity C, the
 * skeleton's force there. With K the steepest slope, the slip part is max(0, C − K·(reach − |d|));
 * the loop part changes by K·Δd between the two capacities; the force is their weighted mean. At
 * the skeleton's end the spring is gone in both directions.
 *
 * @noreference It is no API.
 */
public final class SlipSpring extends Spring {
  public static final double PURE_SLIP = 1;

  private final Skeleton skeleton;
  private final boolean oneSided;
  private final double slipShare;

  /** Until a corner has been passed, and again once it is gone, with a slope of zero. */
  private boolean linear = true;

  /** The first slope while it is linear, and then K. */
  private double slope;

  private double undamped;

  // Those of the negative side are negative.
  private double positiveReach;
  private double negativeReach;
  private double positiveCapacity;
  private double negativeCapacity;

  private double loopForce;

  /**
   * @param oneSided whether it is slack below zero, and never pushes
   */
  public SlipSpring(ElementState owner, Skeleton curve, double slipShare, boolean oneSided) {
    super(owner);
    this.slipShare = slipShare;
    this.oneSided = oneSided;
    skeleton = curve;
    slope = curve.firstSlope();
    positiveReach = curve.firstCorner();
    negativeReach = -positiveReach;
    positiveCapacity = curve.force(positiveReach);
    negativeCapacity = -positiveCapacity;
  }

  @Override
  public double drive(double to) {
    double now = oneSided && to < 0 ? 0 : to;
    if (now > positiveReach || now < negativeReach) {
      extend(now);
    }
    double rise = slope * (now - deformation);
    if (linear) {
      undamped = slope * now;
    } else {
      rise = followLoops(now, rise);
    }
    double damped = undamped + gain * rise;
    return endStep(now, oneSided && damped < 0 ? 0 : damped);
  }

  /**
   * Returns the rise in force that is damped. It counts only between zero and K·Δd: on a falling
   * slope it would drive the spring.
   */
  private double followLoops(double now, double steepestRise) {
    double pull = positiveCapacity + slope * (now - positiveReach);
    double push = negativeCapacity + slope * (now - negativeReach);
    double slipForce = (pull > 0 ? pull : 0) + (push < 0 ? push : 0);
    double loop = loopForce + steepestRise;
    loopForce =
        loop > positiveCapacity
            ? positiveCapacity
            : loop < negativeCapacity ? negativeCapacity : loop;
    double last = undamped;
    undamped = loopForce + slipShare * (slipForce - loopForce);
    double rise = undamped - last;
    return rise * steepestRise <= 0
        ? 0
        : Math.abs(rise) < Math.abs(steepestRise) ? rise : steepestRise;
  }

  private void extend(double to) {
    double size = Math.abs(to);
    if (size >= skeleton.end()) {
      owner.reach(Damage.LOST);
      remove();
      return;
    }
    owner.reach(size > skeleton.peakDeformation() ? Damage.PAST_PEAK : Damage.YIELDED);
    if (linear) {
      linear = false;
      slope = skeleton.steepestSlope();
      loopForce = undamped;
    }
    if (to > 0) {
      positiveReach = to;
      positiveCapacity = skeleton.force(size);
    } else {
      negativeReach = to;
      negativeCapacity = -skeleton.force(size);
    }
  }

  @Override
  public void remove() {
    linear = true;
    slope = 0;
    positiveReach = Double.POSITIVE_INFINITY;
    negativeReach = Double.NEGATIVE_INFINITY;
  }

  @Override
  public double stiffness() {
    return slope == 0 ? 0 : skeleton.steepestSlope();
  }

  @Override
  public List<Probe> probes(Probe.Quantity quantity) {
    return List.of(new Probe(quantity, skeleton.peakForce(), () -> deformation, this::undamped));
  }

  /** Its force in the last step, without damping. */
  public double undamped() {
    return oneSided && undamped < 0 ? 0 : undamped;
  }
}
