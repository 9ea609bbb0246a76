package org.kigumi.analysis.spi;

import java.util.List;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Span;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The model's positions as the solver's vectors. */
public final class Geometry {
  private Geometry() {}

  /**
   * Whether all its points are known. An element type is only given such elements, but their
   * neighbours may be faulty.
   */
  public static boolean isPlaced(Element element) {
    return ModelCheck.isPlaced(element);
  }

  public static Vec3 point(Position position) {
    return new Vec3(Positions.x(position), Positions.y(position), Positions.z(position));
  }

  public static Vec3 start(Span span) {
    return point(span.getStart());
  }

  public static Vec3 end(Span span) {
    return point(span.getEnd());
  }

  public static Vec3 middle(Span span) {
    return start(span).plus(end(span)).times(0.5);
  }

  /** The direction of the width of its section, roll included. */
  public static Vec3 widthAxis(Member member) {
    Vec3 axis = extent(member).unit();
    Vec3 unrolled = Positions.isUpright(member) ? Vec3.X : Vec3.Z.cross(axis).unit();
    return unrolled
        .times(StrictMath.cos(member.getRoll()))
        .plus(axis.cross(unrolled).times(StrictMath.sin(member.getRoll())));
  }

  static List<Vec3> requireFinite(List<Vec3> points, int fewest) {
    if (points.size() < fewest
        || !points.stream().allMatch(point -> point.length() <= 2 * ModelCheck.FARTHEST)) {
      throw new IllegalArgumentException(
          "needs " + fewest + " or more points near the house: " + points);
    }
    return List.copyOf(points);
  }

  /** From the start to the end. */
  public static Vec3 extent(Span span) {
    return end(span).minus(start(span));
  }
}
