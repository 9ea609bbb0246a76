package org.kigumi.solver.inertia;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.kigumi.solver.matrix.AxisMatrices;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.Support;

/** The nodes' masses with the {@link AddedInertia}, kept factored as the structure moves. */
public final class MassMatrix {
  private final AddedInertia added;
  private final double step;
  private final AxisMatrices matrices;
  private final AxisMatrices.Entry[] entries;

  /** Those that have a direction. */
  private final RelativeInertia[] watched;

  /** In every other step, as the margin of the bounds carries one step more. */
  private boolean looks;

  public MassMatrix(MovingNode[] nodes, ElementIndex elements, double step) {
    this.step = step;
    added = new AddedInertia(nodes, elements, step);
    List<int[]> pairs =
        Arrays.stream(added.links).map(link -> elements.nodes(link.element)).toList();
    Predicate<int[]> bothMove =
        pair -> nodes[pair[0]].mass > 0 && nodes[pair[1]].mass > 0 && pair[0] != pair[1];
    matrices =
        new AxisMatrices(
            Arrays.stream(nodes).map(node -> node.row).toArray(AxisMatrices.Row[]::new),
            pairs.stream().filter(bothMove).toList());
    entries =
        pairs.stream()
            .map(
                pair ->
                    bothMove.test(pair)
                        ? matrices.entry(pair[0], pair[1])
                        : AxisMatrices.unusedEntry())
            .toArray(AxisMatrices.Entry[]::new);
    watched =
        Arrays.stream(added.links)
            .filter(link -> Objects.requireNonNull(elements.own(link.element)).along() > 0)
            .toArray(RelativeInertia[]::new);
    factor(true);
  }

  /**
   * Fits it anew if it must be. Velocities stay as they are.
   *
   * @return the kinetic energy that went with the inertia that was taken away
   */
  public double follow(boolean boundsChanged) {
    looks = !looks;
    if (!boundsChanged && !(looks && hasAnyTurnedTooFar())) {
      return 0;
    }
    double before = added.kineticEnergy();
    added.fit(boundsChanged);
    factor(boundsChanged);
    return before - added.kineticEnergy();
  }

  private boolean hasAnyTurnedTooFar() {
    for (RelativeInertia link : watched) {
      if (link.hasTurnedTooFar()) {
        return true;
      }
    }
    return false;
  }

  private void factor(boolean rotaryToo) {
    for (MovingNode node : added.nodes) {
      double mass = node.mass > 0 ? node.mass : Double.POSITIVE_INFINITY;
      double sideways =
          node.rest.support() == Support.LIFTING
              ? Double.POSITIVE_INFINITY
              : mass + node.addedSideways;
      node.row.setDiagonal(sideways, sideways, mass + node.addedUpward);
      if (rotaryToo && node.rest.support() != Support.FIXED) {
        node.mobility.setInverse(node.rotaryInertia, step);
      }
    }
    matrices.clearEntries();
    for (int i = 0; i < entries.length; i++) {
      RelativeInertia link = added.links[i];
      link.start.row.addToDiagonal(link.x, link.y, link.z);
      link.end.row.addToDiagonal(link.x, link.y, link.z);
      entries[i].add(-link.x, -link.y, -link.z);
    }
    matrices.factor();
  }

  /** Turns the force in each node's row into its acceleration. */
  public void solve() {
    matrices.solve();
  }

  public double addedKineticEnergy() {
    return added.kineticEnergy();
  }
}
