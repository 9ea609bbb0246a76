package org.kigumi.cad.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kigumi.cad.ifc.shape.SolidBody;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.Interval;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.solver.Vec3;

/** Tells from the sizes of a file's timbers and walls that its unit or its upward axis is wrong. */
final class UnitPlausibility {
  private static final Messages TEXT = Messages.of(UnitPlausibility.class);

  /** Fewer are no building. */
  private static final int FEWEST = 4;

  // The length of the middling timber or wall, in m: a usual one, and the least and most.
  private static final double USUAL = 2.7;
  private static final double SHORTEST = 0.35;
  private static final double LONGEST = 25;

  private static final Map<String, Double> UNITS =
      Map.of("mm", 0.001, "cm", 0.01, "in", 0.0254, "ft", 0.3048, "m", 1.0);

  private final List<Double> lengths = new ArrayList<>();
  private final List<Vec3> columns = new ArrayList<>();
  private final List<Vec3> walls = new ArrayList<>();

  void add(StepEntity product, SolidBody body) {
    List<Vec3> points = body.points();
    Vec3 size =
        new Vec3(
            Interval.of(points, Vec3::x).length(),
            Interval.of(points, Vec3::y).length(),
            Interval.of(points, Vec3::z).length());
    lengths.add(size.length());
    if (product.type().startsWith("IFCCOLUMN")) {
      columns.add(size);
    } else if (ProductKind.of(product) == ProductKind.WALL) {
      walls.add(size);
    }
  }

  /**
   * @param unit the length, in m, of the unit that the file states
   */
  void require(double unit) throws InputException {
    if (lengths.size() < FEWEST) {
      return;
    }
    List<Double> sorted = lengths.stream().sorted().toList();
    double middling = sorted.get(sorted.size() / 2);
    if (middling > 0
        && (middling < SHORTEST && sorted.getLast() < USUAL / 2 || middling > LONGEST)) {
      throw TEXT.refusal(
          "wrongUnit",
          nearestUnit(unit),
          Numbers.rounded(1000 * middling, 1),
          nearestUnit(unit * USUAL / middling));
    }
    long alongX = columns.stream().filter(size -> size.x() > 3 * size.z()).count();
    long alongY = columns.stream().filter(size -> size.y() > 3 * size.z()).count();
    // Turned on its side, a house has the walls of one direction lying flat.
    long flat = walls.stream().filter(size -> Math.min(size.x(), size.y()) > 5 * size.z()).count();
    if (columns.size() >= FEWEST
        ? 2 * Math.max(alongX, alongY) > columns.size()
        : flat > 1 && 3 * flat > walls.size()) {
      throw TEXT.refusal("wrongAxis", alongX > alongY ? "X" : "Y");
    }
  }

  private static String nearestUnit(double length) {
    return UNITS.entrySet().stream()
        .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each.getValue() / length))))
        .orElseThrow()
        .getKey();
  }
}
