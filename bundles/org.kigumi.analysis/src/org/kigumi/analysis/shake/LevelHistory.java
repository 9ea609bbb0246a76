package org.kigumi.analysis.shake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;

/**
 * The mass-weighted mean displacement of a level at every reading. A wing leans far before it
 * falls, so a node that falls is taken out of the past readings too.
 *
 * <p>For that, each node's departure from the mean is kept at intervals, and interpolated. The
 * error is that of the interpolation, times the share of the level that fell.
 */
final class LevelHistory {
  private static final int FIRST_INTERVAL = 10;

  /** Beyond this many kept numbers, 4 MB, the interval is doubled. */
  private static final int MOST_KEPT = 1 << 20;

  private final Nodes now;
  private final int[] nodes;
  private final Vec3[] settled;

  /** Zero for a node that fell. */
  private final double[] masses;

  private final double wholeMass;
  private final boolean canFall;
  private List<float[]> kept = new ArrayList<>();
  private int interval = FIRST_INTERVAL;
  private double standingMass;

  /** X and Y of each reading. */
  private double[] means = new double[1024];

  private int readings;
  private Vec3 latest = new Vec3(0, 0, 0);

  /**
   * @param nodes in rising order
   * @param canFall false for the lowest level, whose nodes are feet
   */
  LevelHistory(Simulation simulation, int[] nodes, boolean canFall) {
    this.nodes = nodes;
    this.canFall = canFall;
    now = simulation.nodes();
    settled = Arrays.stream(nodes).mapToObj(now::position).toArray(Vec3[]::new);
    masses =
        Arrays.stream(nodes)
            .mapToDouble(node -> simulation.structure().nodes().get(node).mass())
            .toArray();
    wholeMass = Arrays.stream(masses).sum();
    standingMass = wholeMass;
  }

  void read() {
    if (2 * readings == means.length) {
      means = Arrays.copyOf(means, 2 * means.length);
    }
    readings++;
    measure();
    if (canFall && (readings - 1) % interval == 0) {
      keep();
    }
  }

  Vec3 latest() {
    return latest;
  }

  /** Along X or Y. */
  double at(int reading, int axis) {
    return means[2 * reading + axis];
  }

  /** Whether over half of its weight would be gone without these nodes. */
  boolean isMostly(int[] fallen) {
    return canFall
        && standingMass - indicesOf(fallen).mapToDouble(i -> masses[i]).sum() < wholeMass / 2;
  }

  /** Nodes of other levels are passed over. */
  void remove(int[] fallen) {
    if (canFall) {
      indicesOf(fallen).forEach(this::removeAt);
    }
  }

  private IntStream indicesOf(int[] some) {
    return Arrays.stream(some).map(node -> Arrays.binarySearch(nodes, node)).filter(i -> i >= 0);
  }

  /** mean' = mean − (u − mean) m / (M − m). */
  private void removeAt(int index) {
    double share = masses[index] / (standingMass - masses[index]);
    for (int axis = 0; axis < 2; axis++) {
      double[] departures = new double[kept.size() + 1];
      for (int row = 0; row < kept.size(); row++) {
        departures[row] = kept.get(row)[2 * index + axis] - at(row * interval, axis);
      }
      departures[kept.size()] = displacement(index, axis) - at(readings - 1, axis);
      for (int reading = 0; reading < readings - 1; reading++) {
        int row = reading / interval;
        double part =
            (reading % interval) / (double) Math.min(interval, readings - 1 - row * interval);
        means[2 * reading + axis] -=
            share * ((1 - part) * departures[row] + part * departures[row + 1]);
      }
    }
    standingMass -= masses[index];
    masses[index] = 0;
    measure();
  }

  private void measure() {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0; i < nodes.length; i++) {
      x += masses[i] * (now.x(nodes[i]) - settled[i].x());
      y += masses[i] * (now.y(nodes[i]) - settled[i].y());
      z += masses[i] * (now.z(nodes[i]) - settled[i].z());
    }
    latest = new Vec3(x / standingMass, y / standingMass, z / standingMass);
    means[2 * readings - 2] = latest.x();
    means[2 * readings - 1] = latest.y();
  }

  private void keep() {
    float[] row = new float[2 * nodes.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) displacement(i / 2, i % 2);
    }
    kept.add(row);
    if ((long) kept.size() * row.length > MOST_KEPT && kept.size() > 2) {
      List<float[]> thinned = new ArrayList<>();
      for (int i = 0; i < kept.size(); i += 2) {
        thinned.add(kept.get(i));
      }
      kept = thinned;
      interval *= 2;
    }
  }

  private double displacement(int index, int axis) {
    return axis == 0
        ? now.x(nodes[index]) - settled[index].x()
        : now.y(nodes[index]) - settled[index].y();
  }
}
