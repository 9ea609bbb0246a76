package org.kigumi.analysis.frame;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Level;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;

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

  /**
   * For a house with no errors.
   *
   * @param unitTold whether the unit of its weights has been questioned already
   */
  public static void run(
      TimberFrame frame, List<LevelWeight> weights, boolean unitTold, ProblemCollector problems) {
    List<Level> levels = frame.levels();
    Set<Long> reported = new HashSet<>();
    for (Element element : frame.house().getElements()) {
      if (element instanceof Span span && (span instanceof Floor || span instanceof Wall)) {
        double top = topOf(span);
        boolean astray =
            span instanceof Floor
                ? levelNear(frame, top).isEmpty()
                : top > levels.getLast().getZ() + WALL_REACH;
        if (astray && reported.add(Math.round(top * 1000))) {
          problems.warning(span, TEXT.get("level.missing", top * 1000));
        }
      }
    }
    for (int level = 1; level < levels.size(); level++) {
      requireCover(frame, level, weights.get(level), problems);
      double area = floorArea(frame, level);
      double load = weights.get(level).total() / area;
      if (!unitTold && area > 0 && (load < LIGHTEST || load > HEAVIEST)) {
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

  /** Of the floors at a level, in m². Layers count once. */
  static double floorArea(TimberFrame frame, int level) {
    return frame.house().getElements().stream()
        .filter(element -> element instanceof Floor && Geometry.isPlaced(element))
        .map(Floor.class::cast)
        .filter(floor -> levelNear(frame, topOf(floor)).equals(OptionalInt.of(level)))
        .map(floor -> List.of(Geometry.middle(floor), Geometry.extent(floor)))
        .distinct()
        .mapToDouble(floor -> Math.abs(floor.getLast().x() * floor.getLast().y()))
        .sum();
  }

  private static double topOf(Span span) {
    return Math.max(Geometry.start(span).z(), Geometry.end(span).z());
  }

  private static OptionalInt levelNear(TimberFrame frame, double z) {
    return IntStream.range(0, frame.levels().size())
        .filter(level -> Math.abs(frame.levels().get(level).getZ() - z) <= FLOOR_REACH)
        .findFirst();
  }

  /** Walls alone give a level enough weight to run, though far less than it has. */
  private static void requireCover(
      TimberFrame frame, int index, LevelWeight weight, ProblemCollector problems) {
    List<Level> levels = frame.levels();
    double above = (levels.get(index - 1).getZ() + levels.get(index).getZ()) / 2;
    double below =
        index + 1 < levels.size()
            ? (levels.get(index).getZ() + levels.get(index + 1).getZ()) / 2
            : Double.POSITIVE_INFINITY;
    boolean covered =
        frame.house().getElements().stream()
            .filter(
                element ->
                    element instanceof Roof roof && roof.getFinish() != null
                        || element instanceof FloorArea area && area.getFinish() != null)
            .flatMap(element -> Polygon.of((Region) element).corners().stream())
            .anyMatch(corner -> corner.z() >= above && corner.z() <= below);
    if (!covered
        && !levels.get(index).isIntermediate()
        && weight.byCause().getOrDefault(Weights.Cause.GIVEN, 0.0) < weight.total() / 2) {
      problems.warning(
          levels.get(index),
          FixableFault.WEIGHTLESS,
          TEXT.get("level.uncovered", Numbers.rounded(weight.total() / 1000, 1)));
    }
  }
}
