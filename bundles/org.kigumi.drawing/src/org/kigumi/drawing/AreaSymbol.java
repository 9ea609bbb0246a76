package org.kigumi.drawing;

import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.Region;
import org.kigumi.model.Roof;
import org.kigumi.model.Terrace;
import org.kigumi.io.TextFile;

/** Floors, roofs, floor areas and terraces. */
final class AreaSymbol {
  private static final Pen FLOOR = Pen.of(0xe0d4b4);
  private static final int WASH = 0xfdfaf1;
  private static final Pen ROOF = Pen.of(0x5f7285);
  private static final Pen AREA = Pen.of(0x5f9475).dashed(Pen.Dash.DASHED);
  private static final Pen GROUND = Pen.of(0x8f8574);
  private static final double LETTER = 0.15;

  private AreaSymbol() {}

  /** A further layer lies within the last. */
  static ItemMarks floor(Floor floor, DrawingSheet sheet, int layer) {
    BoundingBox whole = BoundingBox.of(ElementPoints.of(floor).stream().map(sheet::project).toList());
    BoundingBox bay =
        whole.grown(-Math.min(0.25 * layer, 0.4 * Math.min(whole.width(), whole.height())));
    return new ItemMarks(
        floor,
        ItemMarks.Tier.FLOOR,
        Stream.concat(
                Stream.of(DrawingMark.polygon(layer == 0 ? FLOOR : FLOOR.thick(), bay.corners())),
                DrawingMark.cross(FLOOR, bay).stream())
            .toList());
  }

  /** The tint of a floor goes under the grid and the storey below, which it would hide. */
  static DrawingMark wash(ItemMarks floor) {
    return DrawingMark.polygon(Pen.of(WASH).filled(WASH), floor.marks().getFirst().extent().corners());
  }

  static ItemMarks region(Region region, DrawingSheet sheet) {
    ItemMarks.Tier tier =
        region instanceof Terrace
            ? ItemMarks.Tier.GROUND
            : region instanceof FloorArea ? ItemMarks.Tier.AREA : ItemMarks.Tier.ROOF;
    Pen pen = region instanceof Terrace ? GROUND : region instanceof FloorArea ? AREA : ROOF;
    if (sheet instanceof FramingElevation elevation) {
      return new ItemMarks(
          region, tier, List.of(new DrawingMark.Stroke(elevation.cut(region), false, pen.thick())));
    }
    List<PlanePoint> corners = Polygon.of(region).corners().stream().map(sheet::project).toList();
    BoundingBox box = BoundingBox.of(corners);
    if (region instanceof FloorArea && region.getCorners().size() == 2) {
      // Inside its walls, where it can be seen.
      box = box.grown(-Math.min(0.45, 0.25 * Math.min(box.width(), box.height())));
      corners = box.corners();
    }
    List<DrawingMark> marks =
        new ArrayList<>(
            List.of(
                corners.size() == 1
                    ? DrawingMark.regular(pen, corners.getFirst(), 0.3, 3)
                    : DrawingMark.polygon(pen, corners)));
    Finish finish =
        region instanceof FloorArea area
            ? area.getFinish()
            : region instanceof Roof roof ? roof.getFinish() : null;
    if (finish != null) {
      String name = TextFile.excerpt(BuiltInCatalogue.nameOf(finish));
      marks.add(
          region instanceof Roof
              ? new DrawingMark.Caption(
                  sheet.project(Polygon.of(region).centre()), name, LETTER, false, pen.colour())
              : new DrawingMark.Caption(
                  new PlanePoint(box.left() + 0.1, box.top() - LETTER),
                  name,
                  LETTER,
                  DrawingMark.Caption.Run.ONWARD,
                  pen.colour()));
    }
    return new ItemMarks(region, tier, marks);
  }
}
