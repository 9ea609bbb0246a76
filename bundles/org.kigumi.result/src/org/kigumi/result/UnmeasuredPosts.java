package org.kigumi.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the framing that no storey's drift measures: the posts and A-frames of a roof, the columns
 * of a lean-to, and those that begin or end at an intermediate level. It goes by the pieces of
 * members, so that how a post is cut into rows does not matter.
 *
 * @noreference It is no API.
 */
public final class UnmeasuredPosts {
  /** In m. A shorter post counts as this high, or the slip of its joints would pass for a lean. */
  private static final double LEAST_HEIGHT = 0.6;

  /** In m: heights this close are the same. */
  private static final double TOLERANCE = 0.002;

  /** A member that rises this many times its run is a post, and any other a rafter. */
  private static final double STEEP = 2;

  /** The cosine of the sharpest bend in what counts as one straight timber. */
  private static final double STRAIGHT = 0.99;

  /** In m, in plan: rafters that meet this near a post lean with it. */
  private static final double POST_REACH = 2;

  private final List<List<Double>> nodes;
  private final List<Level> levels;

  /** By the node at their upper end. */
  private final Map<Integer, List<Piece>> below = new TreeMap<>();

  private final Map<Integer, List<Piece>> above = new HashMap<>();
  private final Map<Double, int[]> outlines = new HashMap<>();

  /**
   * @param z in m
   */
  public record Level(double z, boolean intermediate) {}

  /**
   * Its nodes are the frame's, and not its own, so that it is the roof that is measured.
   *
   * @param feet one node, or for an A-frame that of each rafter
   * @param height what its lean is taken over, in m
   * @param storey counted from 1; a roof belongs to the top storey
   */
  public record Post(ElementPart part, int head, List<Integer> feet, double height, int storey) {
    /** How far its head is from above its feet, along an axis. */
    public double offset(Coordinates at, int axis) {
      double sum = 0;
      for (int foot : feet) {
        sum += at.of(foot, axis);
      }
      return at.of(head, axis) - sum / feet.size();
    }
  }

  /** Where nodes are at one moment. */
  @FunctionalInterface
  public interface Coordinates {
    double of(int node, int axis);
  }

  private record Piece(ElementPart part, int foot, int head) {}

  private UnmeasuredPosts(RunHeader header, List<Level> levels) {
    nodes = header.nodes();
    this.levels = levels;
    Map<List<Double>, Integer> mainNodes = new HashMap<>();
    IntStream.range(0, nodes.size()).forEach(node -> mainNodes.putIfAbsent(nodes.get(node), node));
    for (ElementPart part : header.parts()) {
      if (part.kind().equals("member")) {
        int start = mainNodes.getOrDefault(nodes.get(part.nodes().getFirst()), 0);
        int end = mainNodes.getOrDefault(nodes.get(part.nodes().getLast()), 0);
        Piece piece = z(start) < z(end) ? new Piece(part, start, end) : new Piece(part, end, start);
        if (rise(piece) > 0.1 * run(piece)) {
          below.computeIfAbsent(piece.head, key -> new ArrayList<>()).add(piece);
          above.computeIfAbsent(piece.foot, key -> new ArrayList<>()).add(piece);
        }
      }
    }
  }

  /**
   * @param levels from the lowest
   */
  public static List<Post> of(RunHeader header, List<Level> levels) {
    return new UnmeasuredPosts(header, levels).find();
  }

  private List<Post> find() {
    List<Piece> timbers =
        below.values().stream()
            .flatMap(List::stream)
            .filter(piece -> levelAt(piece.head).isPresent() || next(above, piece.head, piece) < 0)
            .map(this::extendedDown)
            .toList();
    List<Post> posts =
        timbers.stream()
            .filter(timber -> isSteep(timber) && isOutsideStoreys(timber))
            .map(timber -> post(List.of(timber)))
            .toList();
    Map<Integer, List<Piece>> rafters = new TreeMap<>();
    timbers.stream()
        .filter(timber -> !isSteep(timber) && isAboveTop(timber.head))
        .filter(timber -> posts.stream().allMatch(post -> run(post.head, timber.head) > POST_REACH))
        .forEach(each -> rafters.computeIfAbsent(each.head, key -> new ArrayList<>()).add(each));
    List<Post> all = new ArrayList<>(posts);
    rafters.values().stream().filter(pair -> pair.size() > 1).map(this::post).forEach(all::add);
    return List.copyOf(all);
  }

  /** To the end of its straight timber, or to a level. */
  private Piece extendedDown(Piece top) {
    Piece last = top;
    while (levelAt(last.foot).isEmpty() && next(below, last.foot, last) >= 0) {
      last = below.getOrDefault(last.foot, List.of()).get(next(below, last.foot, last));
    }
    return new Piece(top.part, last.foot, top.head);
  }

  /** The index of the piece at a node that is in line with another, or -1. */
  private int next(Map<Integer, List<Piece>> side, int node, Piece piece) {
    List<Piece> others = side.getOrDefault(node, List.of());
    return IntStream.range(0, others.size())
        .filter(
            i ->
                dot(piece, others.get(i))
                    > STRAIGHT * Math.sqrt(dot(piece, piece) * dot(others.get(i), others.get(i))))
        .findFirst()
        .orElse(-1);
  }

  /** Studs and struts within a storey only follow it. */
  private boolean isOutsideStoreys(Piece post) {
    if (isAboveTop(post.head) || isIntermediate(post.head) || isIntermediate(post.foot)) {
      return true;
    }
    return levelAt(post.head).isEmpty()
        && z(post.head) > floors().getFirst()
        && !isUnder(post.head, floors().get(storeyOf(post.head)));
  }

  /** Whether it lies within the convex outline of the nodes at a height. */
  private boolean isUnder(int node, double height) {
    double[] bearings =
        Arrays.stream(outlines.computeIfAbsent(height, this::outlineAt))
            .mapToDouble(
                other ->
                    run(node, other) <= TOLERANCE
                        ? Double.NaN
                        : Math.atan2(along(node, other, 1), along(node, other, 0)))
            .sorted()
            .toArray();
    if (bearings.length == 0 || Double.isNaN(bearings[bearings.length - 1])) {
      return bearings.length > 0;
    }
    // Seen from outside, they all lie within less than half a turn.
    double widest = bearings[0] + 2 * Math.PI - bearings[bearings.length - 1];
    for (int i = 1; i < bearings.length; i++) {
      widest = Math.max(widest, bearings[i] - bearings[i - 1]);
    }
    return widest < Math.PI + 0.01;
  }

  /** The two ends of each row of nodes along X, which include every corner. */
  private int[] outlineAt(double height) {
    Comparator<Integer> alongX = Comparator.comparing(node -> nodes.get(node).getFirst());
    return IntStream.range(0, nodes.size())
        .filter(node -> Math.abs(z(node) - height) <= TOLERANCE)
        .boxed()
        .collect(Collectors.groupingBy(node -> nodes.get(node).get(1)))
        .values()
        .stream()
        .flatMapToInt(
            row -> IntStream.of(Collections.min(row, alongX), Collections.max(row, alongX)))
        .toArray();
  }

  private Post post(List<Piece> legs) {
    Piece first = legs.getFirst();
    return new Post(
        first.part,
        first.head,
        legs.stream().map(Piece::foot).toList(),
        Math.max(LEAST_HEIGHT, legs.stream().mapToDouble(this::rise).average().orElseThrow()),
        storeyOf(first.head));
  }

  private int storeyOf(int node) {
    long under = floors().stream().filter(floor -> floor < z(node) - TOLERANCE).count();
    return Math.clamp(under, 1, floors().size() - 1);
  }

  private List<Double> floors() {
    return levels.stream().filter(level -> !level.intermediate).map(Level::z).toList();
  }

  private boolean isAboveTop(int node) {
    return z(node) > floors().getLast() + TOLERANCE;
  }

  private boolean isIntermediate(int node) {
    return levelAt(node).filter(Level::intermediate).isPresent();
  }

  private Optional<Level> levelAt(int node) {
    return levels.stream().filter(level -> Math.abs(level.z - z(node)) <= TOLERANCE).findFirst();
  }

  private boolean isSteep(Piece piece) {
    return rise(piece) >= STEEP * run(piece);
  }

  private double dot(Piece one, Piece other) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> along(one.foot, one.head, axis) * along(other.foot, other.head, axis))
        .sum();
  }

  private double rise(Piece piece) {
    return along(piece.foot, piece.head, 2);
  }

  private double run(Piece piece) {
    return run(piece.foot, piece.head);
  }

  private double run(int from, int to) {
    return Math.hypot(along(from, to, 0), along(from, to, 1));
  }

  private double along(int from, int to, int axis) {
    return nodes.get(to).get(axis) - nodes.get(from).get(axis);
  }

  private double z(int node) {
    return nodes.get(node).get(2);
  }
}
