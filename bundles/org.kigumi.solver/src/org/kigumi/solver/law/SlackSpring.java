package org.kigumi.solver.law;

import java.util.List;
import org.kigumi.solver.Probe;

/**
 * A spring with initial slack: friction grip, free play, then bearing.
 *
 * <p>The force is the sum of two. Friction is elastic up to the grip, and then slides, which is no
 * damage. Bearing is a slip spring that feels only the deformation beyond the play. Friction ends
 * when bearing does.
 *
 * @noreference It is no API.
 */
public final class SlackSpring extends Spring {
  private final Slack slack;
  private final double capacity;

  /** Its work is counted here, against the whole deformation. */
  private final ElementState bolts = new ElementState();

  private final SlipSpring bearing;
  private double friction;

  public SlackSpring(ElementState owner, Skeleton curve, Slack slack) {
    super(owner);
    this.slack = slack;
    capacity = curve.peakForce() + slack.grip();
    bearing = new SlipSpring(bolts, curve, SlipSpring.PURE_SLIP, false);
  }

  @Override
  public double drive(double to) {
    bearing.setGain(gain);
    double borne = bearing.drive(to - Math.clamp(to, -slack.play(), slack.play()));
    owner.reach(bolts.damage());
    if (bearing.stiffness() == 0) {
      friction = 0;
      return endStep(to, 0);
    }
    double last = friction;
    friction =
        Math.clamp(last + slack.gripStiffness() * (to - deformation), -slack.grip(), slack.grip());
    return endStep(to, borne + friction + gain * (friction - last));
  }

  @Override
  public void remove() {
    bearing.remove();
  }

  @Override
  public double stiffness() {
    return bearing.stiffness() == 0 ? 0 : bearing.stiffness() + slack.gripStiffness();
  }

  @Override
  public List<Probe> probes(Probe.Quantity quantity) {
    return List.of(
        new Probe(quantity, capacity, () -> deformation, () -> friction + bearing.undamped()));
  }
}
