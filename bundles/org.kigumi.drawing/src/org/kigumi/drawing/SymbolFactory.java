package org.kigumi.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.spi.Stroke;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Finish;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/** Draws the symbols that the types of the elements of one sheet pick. */
final class SymbolFactory {
  private static final List<Integer> TINTS =
      List.of(0x2f7fc1, 0xd9822b, 0x3f9b6b, 0x9b59b6, 0xc9a400, 0x1aa3a3, 0x8d6e4f, 0xd0609a);

  private final DrawingSheet sheet;
  private final PlanePoint middle;
  private final List<Curve> wallCurves;
  private final Map<Curve, Integer> tints = new LinkedHashMap<>();
  private final PanelLayers layers = new PanelLayers();

  SymbolFactory(House house, DrawingSheet sheet, List<Element> shown) {
    this.sheet = sheet;
    middle =
        BoundingBox.of(
                shown.stream()
                    .filter(Wall.class::isInstance)
                    .flatMap(wall -> ElementPoints.of(wall).stream())
                    .map(sheet::project)
                    .toList())
            .centre();
    wallCurves =
        house.getElements().stream()
            .filter(Wall.class::isInstance)
            .flatMap(wall -> Stream.ofNullable(((Wall) wall).getCurve()))
            .distinct()
            .toList();
  }

  /** Of the walls that have been drawn. */
  Map<Curve, Integer> wallTints() {
    return tints;
  }

  ItemMarks of(Element element) {
    OfElement symbols = new OfElement(element);
    return ElementTypes.installed()
        .symbol(element, symbols)
        .orElseGet(
            () ->
                switch (element) {
                  case Region region -> symbols.area(region, Symbols.Area.ROOF, Optional.empty());
                  case Span span -> symbols.device(span);
                  default -> SpotSymbol.of(element, Optional.empty(), sheet);
                });
  }

  private int tint(Curve curve) {
    return tints.computeIfAbsent(
        curve, key -> TINTS.get(Math.floorMod(wallCurves.indexOf(key), TINTS.size())));
  }

  private final class OfElement implements Symbols<ItemMarks> {
    private final Element element;

    OfElement(Element element) {
      this.element = element;
    }

    @Override
    public Vec3 towardViewer() {
      Vec3 origin = sheet.lift(PlanePoint.ZERO, 0);
      return sheet
          .lift(new PlanePoint(1, 0), 0)
          .minus(origin)
          .cross(sheet.lift(new PlanePoint(0, 1), 0).minus(origin));
    }

    @Override
    public ItemMarks strokes(List<Stroke> strokes) {
      return StrokeSymbol.of(element, strokes, sheet);
    }

    @Override
    public ItemMarks timber(Member member) {
      return MemberSymbol.of(member, sheet);
    }

    @Override
    public ItemMarks wall(Span wall, Optional<Curve> curve) {
      return PanelSymbol.wall(
          wall,
          sheet,
          layers.add(wall),
          curve.map(SymbolFactory.this::tint).orElse(Pen.GREY),
          middle);
    }

    @Override
    public ItemMarks brace(Span brace) {
      return PanelSymbol.brace(brace, sheet);
    }

    @Override
    public ItemMarks device(Span device) {
      return PanelSymbol.device(device, sheet);
    }

    @Override
    public ItemMarks opening(Span opening) {
      return PanelSymbol.opening(opening, sheet);
    }

    @Override
    public ItemMarks floor(Span floor) {
      return AreaSymbol.floor(floor, sheet, layers.add(floor));
    }

    @Override
    public ItemMarks area(Region region, Area kind, Optional<Finish> finish) {
      return AreaSymbol.region(region, kind, finish, sheet);
    }

    @Override
    public ItemMarks point(Point kind) {
      return SpotSymbol.of(element, Optional.of(kind), sheet);
    }
  }
}
