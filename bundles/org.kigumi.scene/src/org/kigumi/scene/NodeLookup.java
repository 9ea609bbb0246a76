package org.kigumi.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Element;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.Vec3;

/**
 * The nodes and parts of a result, as things to hang solids on. A house that is not run has one
 * node and no parts.
 */
final class NodeLookup {
  /** In m: closer nodes would turn a solid wildly for a small slip. */
  private static final double SHORTEST_LEVER = 0.4;

  private static final double STEADY_LEVER = 1.2;

  private final List<Vec3> nodes;

  /** A lever for which there are nodes enough, wherever it starts. */
  private final double longestLever;

  private final List<ElementPart> parts;
  private final Map<String, List<Integer>> partsOf = new HashMap<>();
  private final Map<List<Long>, List<Integer>> piecesAt = new HashMap<>();

  private final List<RollPoint> rollPoints = new ArrayList<>();

  NodeLookup(List<Vec3> nodes, List<ElementPart> parts) {
    this.nodes = nodes;
    this.parts = parts;
    longestLever =
        Stream.of(Vec3.X, Vec3.Y)
            .map(axis -> nodes.stream().mapToDouble(axis::dot).summaryStatistics())
            .mapToDouble(range -> (range.getMax() - range.getMin()) / 3)
            .min()
            .orElseThrow();
    for (int index = 0; index < parts.size(); index++) {
      ElementPart part = parts.get(index);
      partsOf.computeIfAbsent(part.element(), id -> new ArrayList<>()).add(index);
      if (part.kind().equals("member")) {
        for (int node : part.nodes()) {
          piecesAt.computeIfAbsent(place(node), at -> new ArrayList<>()).add(index);
        }
      }
    }
  }

  boolean isRun() {
    return !parts.isEmpty();
  }

  List<RollPoint> rollPoints() {
    return List.copyOf(rollPoints);
  }

  /** Of the nodes, and then of the roll points. */
  float[] rest() {
    List<Vec3> all = new ArrayList<>(nodes);
    rollPoints.forEach(point -> all.add(nodes.get(point.start()).plus(point.widthward())));
    float[] rest = new float[3 * all.size()];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = (float) all.get(i / 3).toArray()[i % 3];
    }
    return rest;
  }

  Vec3 position(int node) {
    return nodes.get(node);
  }

  ElementPart part(int index) {
    return parts.get(index);
  }

  int[] parts(Element element, Predicate<String> kind) {
    return partsOf.getOrDefault(element.getId(), List.of()).stream()
        .filter(index -> kind.test(parts.get(index).kind()))
        .mapToInt(index -> index)
        .toArray();
  }

  SceneSolid.Point point(int node, Vec3 at) {
    return new SceneSolid.Point(node, at.minus(nodes.get(node)));
  }

  /**
   * The node of some parts at a point, which for a skin is its own and not the frame's; or else the
   * nearest of all.
   */
  int nodeAt(Vec3 point, int[] ofParts) {
    return Arrays.stream(ofParts)
        .flatMap(index -> parts.get(index).nodes().stream().mapToInt(node -> node))
        .filter(node -> ElementPoints.same(nodes.get(node), point))
        .max()
        .orElseGet(() -> nearest(point, node -> true));
  }

  /** For a piece of a member, which rolls as its nodes do. */
  SolidRotation rolling(int start, int end, Vec3 widthward) {
    Vec3 axis = nodes.get(end).minus(nodes.get(start)).unit();
    rollPoints.add(new RollPoint(start, end, widthward, axis.cross(widthward)));
    return new SolidRotation(start, end, nodes.size() + rollPoints.size() - 1);
  }

  /** For a bar between two nodes: it leans toward the far end of a timber that meets it. */
  SolidRotation along(int start, int end) {
    Vec3 axis = nodes.get(end).minus(nodes.get(start)).unit();
    int toward =
        IntStream.of(start, end)
            .boxed()
            .flatMap(node -> piecesAt.getOrDefault(place(node), List.of()).stream())
            .flatMap(piece -> parts.get(piece).nodes().stream())
            .filter(
                node ->
                    nodes.get(node).minus(nodes.get(start)).cross(axis).length() > SHORTEST_LEVER)
            .findFirst()
            .orElseGet(() -> offLine(start, end, nodes.get(start), SHORTEST_LEVER));
    return new SolidRotation(start, end, toward);
  }

  /**
   * For something rigid near a point: by three near nodes, as far apart as it is from them, so that
   * it does not flutter.
   */
  SolidRotation near(Vec3 point) {
    int first = nearest(point, node -> true);
    double lever =
        Math.max(
            SHORTEST_LEVER,
            Math.min(longestLever, STEADY_LEVER + point.minus(nodes.get(first)).length()));
    int second = nearest(point, node -> nodes.get(node).minus(nodes.get(first)).length() > lever);
    return nodes.size() < 3
        ? SolidRotation.NONE
        : new SolidRotation(first, second, offLine(first, second, point, lever));
  }

  private int offLine(int start, int end, Vec3 near, double lever) {
    Vec3 axis = nodes.get(end).minus(nodes.get(start)).unit();
    return nearest(
        near, node -> nodes.get(node).minus(nodes.get(start)).cross(axis).length() > lever);
  }

  private int nearest(Vec3 point, IntPredicate allowed) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < nodes.size(); node++) {
      Vec3 at = nodes.get(node);
      double squared =
          (at.x() - point.x()) * (at.x() - point.x())
              + (at.y() - point.y()) * (at.y() - point.y())
              + (at.z() - point.z()) * (at.z() - point.z());
      if (squared < least && allowed.test(node)) {
        least = squared;
        best = node;
      }
    }
    return best;
  }

  private List<Long> place(int node) {
    Vec3 at = nodes.get(node);
    return List.of(Math.round(at.x() * 1000), Math.round(at.y() * 1000), Math.round(at.z() * 1000));
  }
}
