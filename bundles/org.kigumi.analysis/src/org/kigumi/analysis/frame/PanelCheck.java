package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Signs that panels or weights count for more than they should. Each leaves a house that still
 * runs.
 */
public final class PanelCheck {
  private static final Messages TEXT = Messages.of(PanelCheck.class);

  /** A panel this high, in m, would pull hard on the columns that it lacks. */
  private static final double TALL = 1.5;

  /** Shorter overlaps, in m, are rounding. */
  private static final double MARGIN = 0.005;

  /** The upright box around an element. */
  private record Box(Element element, double[] low, double[] high) {
    static Box of(Element element, List<Vec3> points) {
      List<ToDoubleFunction<Vec3>> axes = List.of(Vec3::x, Vec3::y, Vec3::z);
      return new Box(
          element,
          axes.stream()
              .mapToDouble(axis -> points.stream().mapToDouble(axis).min().orElse(0))
              .toArray(),
          axes.stream()
              .mapToDouble(axis -> points.stream().mapToDouble(axis).max().orElse(0))
              .toArray());
    }

    /** Only for those square to the axes, which have no thickness along one. */
    boolean overlaps(Box other) {
      int flat = 0;
      for (int axis = 0; axis < 3; axis++) {
        double shared =
            Math.min(high[axis], other.high[axis]) - Math.max(low[axis], other.low[axis]);
        if (shared > -MARGIN
            && high[axis] - low[axis] < MARGIN
            && other.high[axis] - other.low[axis] < MARGIN) {
          flat++;
        } else if (shared < MARGIN) {
          return false;
        }
      }
      return flat == 1;
    }

    boolean coincides(Box other) {
      return IntStream.range(0, 3)
          .allMatch(
              axis ->
                  Math.abs(low[axis] - other.low[axis]) + Math.abs(high[axis] - other.high[axis])
                      < MARGIN);
    }
  }

  private PanelCheck() {}

  /**
   * @param elements those with no error
   */
  public static void run(TimberFrame frame, List<Element> elements, ProblemCollector problems) {
    Map<List<Object>, List<Box>> alike = new HashMap<>();
    for (Element element : elements) {
      if (element instanceof Wall wall && (wall.getSheet() == null || wall.getSheet().isEmpty())
          || element instanceof Brace) {
        requireColumns(frame, (Span) element, problems);
      }
      List<Vec3> points =
          element instanceof Span span
              ? List.of(Geometry.start(span), Geometry.end(span))
              : element instanceof FloorArea area && area.getCorners().size() == 2
                  ? Polygon.of(area).corners()
                  : List.of();
      if (element instanceof Wall || element instanceof Floor || element instanceof FloorArea) {
        Box box = Box.of(element, points);
        element
            .eCrossReferences()
            .forEach(
                entry ->
                    compare(
                        box,
                        entry,
                        alike.computeIfAbsent(
                            List.of(element.eClass(), entry), key -> new ArrayList<>()),
                        problems));
      }
    }
  }

  /**
   * Like panels on one rectangle are layers, and so may be meant. Like areas on one are reported
   * with their weights.
   */
  private static void compare(
      Box box, EObject entry, List<Box> earlier, ProblemCollector problems) {
    boolean wallFinish = entry instanceof Finish && box.element() instanceof Wall;
    earlier.stream()
        .filter(other -> box.overlaps(other) && (wallFinish || !box.coincides(other)))
        .findFirst()
        .ifPresent(
            other ->
                problems.warning(
                    box.element(),
                    FixableFault.SURPLUS,
                    TEXT.get(
                        entry instanceof Finish ? "panel.weighsTwice" : "panel.overlap",
                        ProblemCollector.label(other.element()))));
    earlier.add(box);
  }

  private static void requireColumns(TimberFrame frame, Span panel, ProblemCollector problems) {
    if (Math.abs(Geometry.extent(panel).z()) > TALL) {
      Stream.of(Geometry.start(panel), Geometry.end(panel))
          .filter(
              corner ->
                  frame.membersAt(frame.placeAt(corner)).stream()
                      .noneMatch(
                          member ->
                              Positions.isUpright(member)
                                      && (Geometry.middle(member).z() - corner.z())
                                              * (Geometry.middle(panel).z() - corner.z())
                                          > 0
                                  || Positions.isUpright(member)
                                      && SpanAxis.of(member).passes(corner)))
          .findFirst()
          .ifPresent(
              corner ->
                  problems.warning(
                      panel,
                      FixableFault.NO_COLUMN,
                      TEXT.get("panel.noColumn", frame.describe(corner))));
    }
  }
}
