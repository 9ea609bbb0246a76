package org.kigumi.cad.framing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The connected parts of a graph. */
final class ConnectedComponents {
  private ConnectedComponents() {}

  /**
   * A link in either direction joins two; a neighbour that is not among the items does not count.
   */
  static <T> List<List<T>> of(List<T> items, Function<T, Stream<T>> neighbours) {
    Map<T, Integer> numbers = new HashMap<>();
    items.forEach(item -> numbers.put(item, numbers.size()));
    int[] parents = IntStream.range(0, items.size()).toArray();
    for (T item : items) {
      neighbours
          .apply(item)
          .filter(numbers::containsKey)
          .forEach(
              other ->
                  parents[rootOf(parents, numbers.get(other))] =
                      rootOf(parents, numbers.get(item)));
    }
    return List.copyOf(
        items.stream()
            .collect(
                Collectors.groupingBy(
                    item -> rootOf(parents, numbers.get(item)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private static int rootOf(int[] parents, int item) {
    int root = item;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
