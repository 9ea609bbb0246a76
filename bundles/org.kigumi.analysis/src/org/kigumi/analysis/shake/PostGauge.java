package org.kigumi.analysis.shake;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.result.Collapse;
import org.kigumi.result.RunHeader;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.UnmeasuredPosts;
import org.kigumi.solver.Nodes;

/**
 * Follows the lean of the roof frame, and of the other {@link UnmeasuredPosts} that are in no
 * storey.
 */
final class PostGauge {
  private final List<UnmeasuredPosts.Post> posts;
  private final UnmeasuredPosts.Coordinates now;
  private final double collapseDrift;

  /** Along X and Y for each post, like the two below. */
  private final double[] settled;

  private final double[] latest;
  private final double[] peaks;

  /** Of each post: its head's node, and all others at that point, which share the weight there. */
  private final List<BitSet> heads;

  private final BitSet toppled = new BitSet();
  private boolean holdsPeaks;

  PostGauge(SettledHouse house, RunHeader header) {
    posts =
        UnmeasuredPosts.of(
            header,
            house.built().mesh().frame().levels().stream()
                .map(level -> new UnmeasuredPosts.Level(level.getZ(), level.isIntermediate()))
                .toList());
    Nodes nodes = house.simulation().nodes();
    now = (node, axis) -> axis == 0 ? nodes.x(node) : nodes.y(node);
    collapseDrift = house.built().house().getCollapseDrift();
    settled =
        IntStream.range(0, 2 * posts.size())
            .mapToDouble(i -> posts.get(i / 2).offset(now, i % 2))
            .toArray();
    latest = new double[settled.length];
    peaks = new double[settled.length];
    Map<List<Double>, BitSet> byPoint = new HashMap<>();
    for (int node = 0; node < header.nodes().size(); node++) {
      byPoint.computeIfAbsent(header.nodes().get(node), point -> new BitSet()).set(node);
    }
    heads =
        posts.stream()
            .map(post -> byPoint.getOrDefault(header.nodes().get(post.head()), new BitSet()))
            .toList();
  }

  /** Says whether another has leaned as far as a storey that collapses. */
  boolean read() {
    boolean another = false;
    for (int i = 0; i < latest.length; i++) {
      latest[i] = posts.get(i / 2).offset(now, i % 2) - settled[i];
      peaks[i] = holdsPeaks ? peaks[i] : Math.max(peaks[i], Math.abs(latest[i]));
    }
    for (int i = 0; i < posts.size(); i++) {
      double limit = collapseDrift * posts.get(i).height();
      double squared = latest[2 * i] * latest[2 * i] + latest[2 * i + 1] * latest[2 * i + 1];
      if (squared > limit * limit && !toppled.get(i)) {
        toppled.set(i);
        another = true;
      }
    }
    return another;
  }

  void holdPeaks() {
    holdsPeaks = true;
  }

  /** Present if those that lean so far have as much on their heads as could kill in a fall. */
  Optional<Collapse> collapse(double time, FallGauge falls) {
    BitSet carried = new BitSet();
    toppled.stream().mapToObj(heads::get).forEach(carried::or);
    double weight = falls.weightKn(carried);
    return toppled.stream()
        .boxed()
        .max(Comparator.comparingDouble(i -> falls.weightKn(heads.get(i))))
        .filter(any -> falls.limits().areReachedBy(weight, weight))
        .map(
            i ->
                Collapse.of(
                        Collapse.Cause.POSTS_LEANED,
                        posts.get(i).storey(),
                        Collapse.toward(latest[2 * i], latest[2 * i + 1]),
                        time)
                    .at(posts.get(i).part().element(), posts.get(i).part().place()));
  }

  /** Of those that are no debris. */
  Optional<ShakeResult.Post> worst(BitSet debris) {
    return IntStream.range(0, posts.size())
        .filter(i -> !debris.get(posts.get(i).head()))
        .filter(i -> posts.get(i).feet().stream().noneMatch(debris::get))
        .mapToObj(i -> ShakeResult.Post.of(posts.get(i), peaks[2 * i], peaks[2 * i + 1]))
        .max(Comparator.comparingDouble(ShakeResult.Post::angle));
  }
}
