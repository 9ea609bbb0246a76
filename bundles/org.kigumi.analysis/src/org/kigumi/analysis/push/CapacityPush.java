package org.kigumi.analysis.push;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.solver.Vec3;

/** Pushes a house until a storey has reached a drift angle or lost half of its strength. */
public record CapacityPush(Vec3 direction, double angle) {
  /** In m and N, for each storey from the lowest, along the push. */
  public record Step(double[] drifts, double[] shears) {}

  private static final double SPENT = 0.5;

  /** Before this drift angle a fall in shear is only the jacks starting. */
  private static final double STARTED = 1.0 / 200;

  /** By the Ai pattern, from rest. The watcher is called after each step but the first. */
  public List<Step> whole(SettledHouse house, ProgressMonitor monitor, Consumer<Step> watcher)
      throws UnsoundRunException {
    JackSystem jacks = new JackSystem(house.built(), house.simulation(), direction);
    jacks.add(LoadPattern.aiForces(jacks, house.built()), Pushover::travel);
    return follow(
        house, jacks, IntStream.range(0, jacks.storeys().size()).toArray(), monitor, watcher);
  }

  /** One storey by its top, with its floor held, so that no other gives way first. */
  public List<Step> alone(SettledHouse house, int storey, ProgressMonitor monitor)
      throws UnsoundRunException {
    JackSystem jacks = new JackSystem(house.built(), house.simulation(), direction);
    SettledStorey pushed = jacks.storeys().get(storey);
    if (storey > 0) {
      jacks.add(jacks.massesOf(house.built().mesh().nodesAt(pushed.lower())), time -> 0);
    }
    jacks.add(jacks.massesOf(house.built().mesh().nodesAt(pushed.upper())), Pushover::travel);
    return follow(house, jacks, new int[] {storey}, monitor, step -> {});
  }

  private List<Step> follow(
      SettledHouse house,
      JackSystem jacks,
      int[] watched,
      ProgressMonitor monitor,
      Consumer<Step> watcher)
      throws UnsoundRunException {
    List<SettledStorey> storeys = jacks.storeys();
    List<Step> steps =
        new ArrayList<>(List.of(new Step(new double[storeys.size()], new double[storeys.size()])));
    double peak = 0;
    while (true) {
      JackSystem.Reading reading = jacks.advance(Pushover.TICKS_PER_POINT, monitor);
      steps.add(new Step(reading.drifts(), reading.shears()));
      watcher.accept(steps.getLast());
      double shear = reading.shears()[watched[0]];
      double reached =
          Arrays.stream(watched)
              .mapToDouble(i -> reading.drifts()[i] / storeys.get(i).height())
              .max()
              .orElseThrow();
      peak = Math.max(peak, shear);
      if (reached >= angle
          || reached > STARTED && shear < SPENT * peak
          || Pushover.hasFallen(storeys, Vec3.Z.cross(direction))
          || Pushover.travel(house.simulation().time()) > 2 * angle * jacks.height()) {
        return steps;
      }
    }
  }
}
