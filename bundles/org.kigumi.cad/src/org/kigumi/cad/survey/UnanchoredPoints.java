package org.kigumi.cad.survey;

import java.util.List;
import org.kigumi.model.Element;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.solver.Vec3;

/** The points of elements that are not yet tied to a grid. */
public final class UnanchoredPoints {
  private UnanchoredPoints() {}

  public static Position bare(Vec3 point) {
    Position position = KigumiFactory.eINSTANCE.createPosition();
    position.setDx(point.x());
    position.setDy(point.y());
    position.setDz(point.z());
    return position;
  }

  public static List<Position> of(Element element) {
    return element.eContents().stream()
        .filter(Position.class::isInstance)
        .map(Position.class::cast)
        .toList();
  }

  public static <S extends Span> S between(S span, Vec3 start, Vec3 end) {
    span.setStart(bare(start));
    span.setEnd(bare(end));
    return span;
  }

  public static <R extends Region> R around(R region, List<Vec3> corners) {
    corners.forEach(corner -> region.getCorners().add(bare(corner)));
    return region;
  }

  public static Vec3 atHeight(Vec3 point, double z) {
    return new Vec3(point.x(), point.y(), z);
  }
}
