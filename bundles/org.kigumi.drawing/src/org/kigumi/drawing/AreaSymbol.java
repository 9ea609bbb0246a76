package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.TextFile;
import org.kigumi.model.Finish;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.catalogue.BuiltInCatalogue;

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
  static ItemMarks floor(Span floor, DrawingSheet sheet, int layer) {
    BoundingBox whole =
        BoundingBox.of(ElementPoints.of(floor).stream().map(sheet::project).toList());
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
    return DrawingMark.polygon(
        Pen.of(WASH).filled(WASH), floor.marks().getFirst().extent().corners());
  }

  static ItemMarks region(
      Region region, Symbols.Area kind, Optional<Finish> finish, DrawingSheet sheet) {
    ItemMarks.Tier tier =
        switch (kind) {
          case GROUND -> ItemMarks.Tier.GROUND;
          case FLOOR_AREA -> ItemMarks.Tier.AREA;
          case ROOF -> ItemMarks.Tier.ROOF;
        };
    Pen pen =
        switch (kind) {
          case GROUND -> GROUND;
          case FLOOR_AREA -> AREA;
          case ROOF -> ROOF;
        };
    if (sheet instanceof FramingElevation elevation) {
      return new ItemMarks(
          region, tier, List.of(new DrawingMark.Stroke(elevation.cut(region), false, pen.thick())));
    }
    List<PlanePoint> corners = Polygon.of(region).corners().stream().map(sheet::project).toList();
    BoundingBox box = BoundingBox.of(corners);
    if (kind == Symbols.Area.FLOOR_AREA && region.getCorners().size() == 2) {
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
    if (finish.isPresent()) {
      String name = TextFile.excerpt(BuiltInCatalogue.nameOf(finish.get()));
      marks.add(
          kind == Symbols.Area.ROOF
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
