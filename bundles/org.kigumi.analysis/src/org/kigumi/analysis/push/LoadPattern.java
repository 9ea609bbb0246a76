package org.kigumi.analysis.push;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushPattern;

/** How a push is shared between the storeys. */
final class LoadPattern {
  private static final Messages TEXT = Messages.of(LoadPattern.class);

  private LoadPattern() {}

  /** For every node, in proportion. */
  static double[] forces(PushPattern pattern, JackSystem jacks, HouseStructure house) {
    return switch (pattern) {
      case AI -> aiForces(jacks, house);
      case MASS -> jacks.massesOf(jacks.carriedBy(0));
      case ROOF -> jacks.massesOnTopOf(jacks.storeys().size() - 1);
      case DISPLACEMENT ->
          throw new IllegalArgumentException("imposed displacements have no pattern of forces");
    };
  }

  /** For every node. Each level's force, the step in storey shear there, is spread by mass. */
  static double[] aiForces(JackSystem jacks, HouseStructure house) {
    int count = jacks.storeys().size();
    double[] carried =
        IntStream.rangeClosed(0, count)
            .mapToDouble(storey -> storey == count ? 0 : jacks.carriedMass(storey))
            .toArray();
    // To half way up the roof.
    double top =
        house.structure().nodes().stream()
            .mapToDouble(node -> node.position().z())
            .max()
            .orElseThrow();
    double height = jacks.height() + (top - jacks.storeys().getLast().upper().getZ()) / 2;
    double[] shears =
        Arrays.stream(carried)
            .map(
                mass ->
                    mass == 0
                        ? 0
                        : mass
                            * AiDistribution.at(mass / carried[0], AiDistribution.period(height)))
            .toArray();
    double[] masses = jacks.massesOf(jacks.carriedBy(0));
    double[] forces = new double[masses.length];
    for (int storey = 0; storey < count; storey++) { // a higher level then overwrites its own nodes
      for (int node : jacks.carriedBy(storey)) {
        forces[node] =
            masses[node]
                * (shears[storey] - shears[storey + 1])
                / (carried[storey] - carried[storey + 1]);
      }
    }
    return forces;
  }

  /** The displacement of each storey's top, over that of the one that moves most. */
  static double[] levelRatios(PushCase push, List<SettledStorey> storeys) throws InputException {
    double[] ratios = storeys.stream().mapToDouble(SettledStorey::height).toArray();
    Arrays.parallelPrefix(ratios, Double::sum);
    String given = push.getLevelRatios();
    if (given != null) {
      ratios =
          Arrays.stream(TextFile.narrow(given).strip().split("[\\s,]+"))
              .mapToDouble(word -> NumberStyle.UNSHOWN.parse(word).orElse(Double.NaN))
              .toArray();
      if (ratios.length != storeys.size() || !Arrays.stream(ratios).allMatch(ratio -> ratio > 0)) {
        throw TEXT.refusal("push.ratios", given, storeys.size());
      }
    }
    double largest = Arrays.stream(ratios).max().orElseThrow();
    return Arrays.stream(ratios).map(ratio -> ratio / largest).toArray();
  }
}
