package org.kigumi.analysis.shake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.io.Numbers;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.result.Collapse;
import org.kigumi.result.ElementPart;
import org.kigumi.result.FallLimits;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.structure.Structure;

/** Notes which nodes of the frame fall, and whether they weigh enough to kill. */
final class FallGauge {
  /** A node has fallen once it is this share of its storey's height lower. */
  private static final double FALL = 1.0 / 3;

  private final HouseStructure built;
  private final Nodes now;
  private final List<SettledStorey> storeys;
  private final FallLimits limits;

  /** Not those of a skin, which peels off in flakes. */
  private final int[] frame;

  private final double[] settled;
  private final double[] fall;
  private final double[] deepest;
  private final BitSet fallen = new BitSet();
  private double lastSankAt;

  FallGauge(SettledHouse house, List<SettledStorey> storeys) {
    this.storeys = storeys;
    built = house.built();
    now = house.simulation().nodes();
    limits =
        FallLimits.of(
            built.weights().stream().skip(1).mapToDouble(level -> level.total() / 1000).sum());
    frame = frameParts().flatMap(this::nodesOf).distinct().sorted().toArray();
    settled = Arrays.stream(frame).mapToDouble(now::z).toArray();
    fall =
        Arrays.stream(frame)
            .mapToDouble(node -> FALL * storeys.get(storeyOf(node)).height())
            .toArray();
    deepest = new double[frame.length];
  }

  /**
   * The nodes that have fallen and are not yet among the debris.
   *
   * @param baseDrop of the lowest level, as when the whole house has slid off a terrace
   */
  int[] read(double time, double baseDrop) {
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < frame.length; i++) {
      double drop = settled[i] - now.z(frame[i]);
      if (drop > deepest[i] + DisplacementRange.NOTABLE && !fallen.get(frame[i])) {
        deepest[i] = drop;
        lastSankAt = time;
      }
      if (drop - Math.max(0, baseDrop) > fall[i] && !fallen.get(frame[i])) {
        found.add(frame[i]);
      }
    }
    return found.build().toArray();
  }

  void addDebris(int[] nodes) {
    Arrays.stream(nodes).forEach(fallen::set);
  }

  BitSet debris() {
    return fallen;
  }

  FallLimits limits() {
    return limits;
  }

  /** Whatever topples sinks, however little of the house it is. */
  double lastSankAt() {
    return lastSankAt;
  }

  /** Present if the debris weighs enough by now. */
  Optional<Collapse> collapse(double time) {
    BitSet heaviest =
        pieces().stream().max(Comparator.comparingDouble(this::weightKn)).orElseGet(BitSet::new);
    if (!limits.areReachedBy(weightKn(heaviest), weightKn(fallen))) {
      return Optional.empty();
    }
    int node =
        heaviest.stream().boxed().max(Comparator.comparingDouble(this::massOf)).orElseThrow();
    int part =
        frameParts().filter(each -> nodesOf(each).anyMatch(end -> end == node)).min().orElseThrow();
    return Optional.of(
        Collapse.of(Collapse.Cause.PART_FELL, storeyOf(node) + 1, Collapse.DOWN, time)
            .at(
                built.parts().get(part).element(),
                built.mesh().frame().describe(built.structure().nodes().get(node).position())));
  }

  double weightKn(BitSet nodes) {
    return Numbers.rounded(
        nodes.stream().mapToDouble(this::massOf).sum() * Structure.STANDARD_GRAVITY / 1000, 2);
  }

  /** Of all that lies lower now by a third of the lowest storey's height, skins included. */
  double lyingWeightKn() {
    double depth = FALL * storeys.stream().mapToDouble(SettledStorey::height).min().orElseThrow();
    BitSet lying = new BitSet();
    IntStream.range(0, built.structure().nodes().size())
        .filter(node -> heightOf(node) - now.z(node) > depth)
        .forEach(lying::set);
    return weightKn(lying);
  }

  /** The debris, by what was joined as built. */
  private List<BitSet> pieces() {
    List<ElementPart> links =
        built.parts().stream()
            .filter(part -> part.nodes().stream().filter(fallen::get).count() > 1)
            .toList();
    List<BitSet> pieces = new ArrayList<>();
    BitSet left = (BitSet) fallen.clone();
    while (!left.isEmpty()) {
      BitSet piece = new BitSet();
      Deque<Integer> open = new ArrayDeque<>(List.of(left.nextSetBit(0)));
      while (!open.isEmpty()) {
        Integer node = open.pop();
        if (left.get(node)) {
          left.clear(node);
          piece.set(node);
          links.stream()
              .map(ElementPart::nodes)
              .filter(ends -> ends.contains(node))
              .forEach(open::addAll);
        }
      }
      pieces.add(piece);
    }
    return pieces;
  }

  private IntStream frameParts() {
    return IntStream.range(0, built.parts().size())
        .filter(
            part ->
                built.owners().get(part) instanceof Member
                    || built.owners().get(part) instanceof InnerJoint);
  }

  private IntStream nodesOf(int part) {
    return built.parts().get(part).nodes().stream().mapToInt(Integer::intValue);
  }

  /** Counted from 0. A floor belongs to the storey under it, and a roof to the top one. */
  private int storeyOf(int node) {
    int under = 0;
    while (under < storeys.size() - 1
        && heightOf(node) > storeys.get(under).upper().getZ() + 0.01) {
      under++;
    }
    return under;
  }

  private double heightOf(int node) {
    return built.structure().nodes().get(node).position().z();
  }

  private double massOf(int node) {
    return built.structure().nodes().get(node).mass();
  }
}
