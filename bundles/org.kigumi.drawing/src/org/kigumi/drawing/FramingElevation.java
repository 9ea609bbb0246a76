package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.GridLineY;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.Terrace;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.solver.Vec3;

/** The framing elevation of a grid line (軸組図), with X or Y rising to the right. */
public record FramingElevation(
    GridLine datum, double coordinate, List<Item> uprights, List<Item> horizontals)
    implements DrawingSheet {
  private static final Messages TEXT = Messages.of(FramingElevation.class);

  public static FramingElevation of(House house, GridLine line) {
    return new FramingElevation(
        line,
        line.getCoordinate(),
        line instanceof GridLineY
            ? List.copyOf(ElementPoints.sorted(house.getGridLinesX()))
            : List.copyOf(ElementPoints.sorted(house.getGridLinesY())),
        List.copyOf(HouseLevels.all(house)));
  }

  public boolean runsAlongX() {
    return datum instanceof GridLineY;
  }

  @Override
  public String title() {
    return TEXT.get("title.elevation", String.valueOf(datum.getId()));
  }

  @Override
  public PlanePoint project(Vec3 point) {
    return new PlanePoint(runsAlongX() ? point.x() : point.y(), point.z());
  }

  @Override
  public double depth(Vec3 point) {
    return (runsAlongX() ? point.y() : point.x()) - coordinate;
  }

  @Override
  public Vec3 lift(PlanePoint point, double depth) {
    return runsAlongX()
        ? new Vec3(point.x(), coordinate + depth, point.y())
        : new Vec3(coordinate + depth, point.x(), point.y());
  }

  /** What lies in its plane, and the members, roofs and terraces that it cuts. */
  @Override
  public boolean shows(Element element) {
    if (element instanceof Member || element instanceof Roof || element instanceof Terrace) {
      return !cut(element).isEmpty();
    }
    return !ElementPoints.of(element).isEmpty() && holds(element);
  }

  public boolean holds(Element element) {
    return ElementPoints.of(element).stream()
        .allMatch(point -> ElementPoints.same(depth(point), 0));
  }

  /** Where the element's outline meets the plane. */
  List<PlanePoint> cut(Element element) {
    List<Vec3> outline =
        element instanceof Region region ? Polygon.of(region).corners() : ElementPoints.of(element);
    List<PlanePoint> cut = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Vec3 start = outline.get(i);
      Vec3 end = outline.get((i + 1) % outline.size());
      if (ElementPoints.same(depth(start), 0)) {
        cut.add(project(start));
      } else if (depth(start) * depth(end) < 0 && !ElementPoints.same(depth(end), 0)) {
        cut.add(project(start).toward(project(end), depth(start) / (depth(start) - depth(end))));
      }
    }
    return cut;
  }
}
