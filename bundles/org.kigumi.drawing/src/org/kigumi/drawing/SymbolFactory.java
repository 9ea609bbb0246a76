package org.kigumi.drawing;

import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.BoundingBox;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/**
 * Gives each element of one sheet its symbol. A plug-in's element with no figure of its own gets
 * that of its nearest class.
 */
final class SymbolFactory {
  private static final List<Integer> TINTS =
      List.of(0x2f7fc1, 0xd9822b, 0x3f9b6b, 0x9b59b6, 0xc9a400, 0x1aa3a3, 0x8d6e4f, 0xd0609a);

  private final DrawingSheet sheet;
  private final PlanePoint middle;
  private final List<Curve> wallCurves;
  private final Map<Curve, Integer> tints = new LinkedHashMap<>();
  private final Map<Span, Integer> layers = new HashMap<>();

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
    Map<List<Long>, Integer> counts = new HashMap<>();
    for (Element element : shown) {
      if (element instanceof Span panel && (panel instanceof Wall || panel instanceof Floor)) {
        Vec3 centre = Geometry.middle(panel);
        layers.put(
            panel,
            counts.merge(
                    DoubleStream.of(centre.x(), centre.y(), centre.z())
                        .mapToObj(value -> Math.round(value * 200))
                        .toList(),
                    1,
                    Integer::sum)
                - 1);
      }
    }
  }

  /** Of the walls that have been drawn. */
  Map<Curve, Integer> wallTints() {
    return tints;
  }

  ItemMarks of(Element element) {
    return PluginSymbol.of(element, sheet).orElseGet(() -> builtIn(element));
  }

  private ItemMarks builtIn(Element element) {
    return switch (element) {
      case Member member -> MemberSymbol.of(member, sheet);
      case Wall wall ->
          PanelSymbol.wall(
              wall, sheet, layers.getOrDefault(wall, 0), tint(wall.getCurve()), middle);
      case Brace brace -> PanelSymbol.brace(brace, sheet);
      case Opening opening -> PanelSymbol.opening(opening, sheet);
      case Floor floor -> AreaSymbol.floor(floor, sheet, layers.getOrDefault(floor, 0));
      case Region region -> AreaSymbol.region(region, sheet);
      case Span span -> PanelSymbol.device(span, sheet);
      default -> SpotSymbol.of(element, sheet);
    };
  }

  private int tint(@Nullable Curve curve) {
    return curve == null
        ? Pen.GREY
        : tints.computeIfAbsent(
            curve, key -> TINTS.get(Math.floorMod(wallCurves.indexOf(key), TINTS.size())));
  }
}
