package org.kigumi.analysis.frame;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Level;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.Problems;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * Signs that a level is missing, or that its weight is in the wrong unit. Either would flatter a
 * house.
 */
public final class LevelCheck {
  private static final Messages TEXT = Messages.of(LevelCheck.class);

  // In m: a floor this far from every level, or a wall this high above the top one, belongs to a
  // storey of its own.
  private static final double FLOOR_REACH = 0.7;
  private static final double WALL_REACH = 2;

  // The weight of a level over the area of its floors, in N/m².
  private static final double LIGHTEST = 500;
  private static final double HEAVIEST = 30e3;

  private LevelCheck() {}

  /** For a house with no errors. */
  public static void run(Frame frame, List<LevelWeight> weights, Problems problems) {
    List<Level> levels = frame.levels();
    List<Set<List<Vec3>>> floors =
        levels.stream().<Set<List<Vec3>>>map(level -> new HashSet<>()).toList();
    Set<Long> reported = new HashSet<>();
    for (Element element : frame.house().getElements()) {
      if (element instanceof Span span && (span instanceof Floor || span instanceof Wall)) {
        double top = Math.max(Geometry.start(span).z(), Geometry.end(span).z());
        OptionalInt near =
            IntStream.range(0, levels.size())
                .filter(level -> Math.abs(levels.get(level).getZ() - top) <= FLOOR_REACH)
                .findFirst();
        boolean astray =
            span instanceof Floor ? near.isEmpty() : top > levels.getLast().getZ() + WALL_REACH;
        if (astray && reported.add(Math.round(top * 1000))) {
          problems.warning(span, TEXT.get("level.missing", top * 1000));
        } else if (span instanceof Floor) {
          near.ifPresent(
              level ->
                  floors.get(level).add(List.of(Geometry.middle(span), Geometry.extent(span))));
        }
      }
    }
    for (int level = 1; level < levels.size(); level++) {
      double area =
          floors.get(level).stream()
              .mapToDouble(floor -> Math.abs(floor.getLast().x() * floor.getLast().y()))
              .sum();
      double load = weights.get(level).total() / area;
      if (area > 0 && (load < LIGHTEST || load > HEAVIEST)) {
        problems.warning(
            levels.get(level),
            TEXT.get(
                "level.perArea",
                Numbers.rounded(load / 1000, 2),
                LIGHTEST / 1000,
                HEAVIEST / 1000));
      }
    }
  }
}
