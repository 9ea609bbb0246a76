package org.kigumi.solver.law;

import java.util.List;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Probe;

/**
 * Springs with initial slack: friction grip, free play, then bearing.
 *
 * <p>The force is the sum of two. Friction is elastic up to the grip, and then slides. Bearing is a
 * slip spring that feels only the deformation beyond the play. Friction ends when bearing does.
 *
 * @noreference It is no API.
 */
public final class SlackSprings implements Springs {
  /** Further than any joint goes, in m or rad. */
  private static final double ENDLESS = 1e6;

  private static final double FULL_LOOP = 0;

  private final SlipSprings bearing;
  private final SlipSprings friction;
  private final double[] play;

  // Worked out anew in each step.
  private final double[] beyondPlay;
  private final double[] frictionForce;

  public SlackSprings(int count) {
    bearing = new SlipSprings(count);
    friction = new SlipSprings(count);
    play = new double[count];
    beyondPlay = new double[count];
    frictionForce = new double[count];
  }

  public void define(int spring, Skeleton curve, Slack slack, double dampingGain) {
    double slidesAt = slack.grip() / slack.gripStiffness();
    bearing.define(spring, curve, SlipSprings.PURE_SLIP, dampingGain);
    friction.define(
        spring,
        Skeleton.of(
            slidesAt, slack.grip(), slidesAt + ENDLESS, slack.grip(), 2 * (slidesAt + ENDLESS), 0),
        FULL_LOOP,
        dampingGain);
    play[spring] = slack.play();
  }

  @Override
  public void drive(int from, int to, double[] deformation, double[] force) {
    for (int i = from; i < to; i++) {
      beyondPlay[i] = deformation[i] - Math.max(-play[i], Math.min(play[i], deformation[i]));
    }
    bearing.drive(from, to, beyondPlay, force);
    for (int i = from; i < to; i++) {
      if (bearing.isLost(i)) {
        friction.remove(i);
      }
    }
    friction.drive(from, to, deformation, frictionForce);
    for (int i = from; i < to; i++) {
      force[i] += frictionForce[i];
    }
  }

  @Override
  public void remove(int spring) {
    bearing.remove(spring);
    friction.remove(spring);
  }

  /** Sliding is no damage. */
  @Override
  public Damage damage(int spring) {
    return bearing.damage(spring);
  }

  @Override
  public double dampedStiffness(int spring) {
    return bearing.dampedStiffness(spring) + friction.dampedStiffness(spring);
  }

  @Override
  public List<Probe> probes(int spring, Probe.Quantity quantity) {
    return bearing.probes(spring, quantity).stream()
        .map(bolts -> sum(friction.probes(spring, quantity).getFirst(), bolts))
        .toList();
  }

  @Override
  public double work(int spring) {
    return bearing.work(spring) + friction.work(spring);
  }

  private static Probe sum(Probe faces, Probe bolts) {
    return new Probe(
        faces.quantity(),
        faces.capacity() + bolts.capacity(),
        faces.deformation(),
        () -> faces.force().getAsDouble() + bolts.force().getAsDouble());
  }
}
