package org.kigumi.drawing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Span;

/** Counts the panels that lie on one rectangle, so that each is shown beside the last. */
public final class PanelLayers {
  private final Map<List<Long>, Integer> counts = new HashMap<>();

  /** How many came before this one. */
  public int add(Span panel) {
    return counts.merge(
            Arrays.stream(Geometry.middle(panel).toArray())
                .mapToObj(value -> Math.round(value * 200))
                .toList(),
            1,
            Integer::sum)
        - 1;
  }
}
