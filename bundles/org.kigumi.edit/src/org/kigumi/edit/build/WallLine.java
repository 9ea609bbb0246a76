package org.kigumi.edit.build;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Span;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** An upright plane. Within it, x is the distance along a line of the plan, and y the height. */
public record WallLine(Segment line) {
  public static WallLine through(Vec3 start, Vec3 end) {
    return new WallLine(new Segment(Segment.flat(start), Segment.flat(end)));
  }

  public static WallLine of(Span span) {
    return through(Geometry.start(span), Geometry.end(span));
  }

  public Vec3 lift(double along, double z) {
    return line.at(along).plus(new Vec3(0, 0, z));
  }

  public double along(Vec3 point) {
    return line.along(Segment.flat(point));
  }

  public boolean holds(Vec3 point) {
    return ElementPoints.same(line.at(along(point)), Segment.flat(point));
  }

  public BoundingBox faceOf(Element element) {
    return BoundingBox.of(
        ElementPoints.of(element).stream()
            .map(point -> new PlanePoint(along(point), point.z()))
            .toList());
  }

  /** The elements of a class that lie in the plane. */
  public <E extends Element> List<E> find(House house, Class<E> type) {
    return ElementPoints.placed(house, type).stream()
        .filter(element -> ElementPoints.of(element).stream().allMatch(this::holds))
        .toList();
  }

  <S extends Span> S add(EditContext context, S pattern, BoundingBox face) {
    return context.add(pattern, lift(face.left(), face.bottom()), lift(face.right(), face.top()));
  }

  /** By more than an edge. */
  static boolean overlap(BoundingBox one, BoundingBox other) {
    double margin = 2 * Positions.TOLERANCE;
    return one.left() < other.right() - margin
        && other.left() < one.right() - margin
        && one.bottom() < other.top() - margin
        && other.bottom() < one.top() - margin;
  }

  /**
   * What is left of a face beside some holes: full-height pieces at each side, and small ones over
   * and under.
   */
  static List<BoundingBox> around(BoundingBox face, List<BoundingBox> holes) {
    List<BoundingBox> pieces = List.of(face);
    for (BoundingBox hole : holes) {
      pieces =
          pieces.stream()
              .flatMap(piece -> overlap(piece, hole) ? around(piece, hole) : Stream.of(piece))
              .toList();
    }
    return pieces;
  }

  private static Stream<BoundingBox> around(BoundingBox face, BoundingBox hole) {
    double left = Math.max(face.left(), hole.left());
    double right = Math.min(face.right(), hole.right());
    return Stream.of(
            new BoundingBox(face.left(), face.bottom(), left, face.top()),
            new BoundingBox(right, face.bottom(), face.right(), face.top()),
            new BoundingBox(left, face.bottom(), right, hole.bottom()),
            new BoundingBox(left, hole.top(), right, face.top()))
        .filter(piece -> Math.min(piece.width(), piece.height()) >= 0.01);
  }
}
