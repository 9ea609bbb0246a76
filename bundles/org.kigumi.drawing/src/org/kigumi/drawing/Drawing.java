package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;

/**
 * A sheet, drawn.
 *
 * @param under grid, dimensions, legend and the storey below
 * @param items from the back to the front
 * @param over the heads of the columns below
 */
public record Drawing(
    DrawingSheet sheet,
    List<DrawingMark> under,
    List<ItemMarks> items,
    List<DrawingMark> over,
    Legend legend) {
  private static final int BELOW_LINE = 0xc3c8cf;
  private static final int BELOW_FILL = 0xe9ebee;

  public static Drawing of(House house, Item datum) {
    DrawingSheet sheet = DrawingSheet.of(house, datum);
    List<Element> placed = ElementPoints.placed(house, Element.class);
    List<Element> shown = placed.stream().filter(sheet::shows).toList();
    SymbolFactory symbols = new SymbolFactory(house, sheet, shown);
    List<ItemMarks> items = new ArrayList<>(shown.stream().map(symbols::of).toList());
    List<DrawingMark> under = new ArrayList<>();
    List<DrawingMark> over = new ArrayList<>();
    if (sheet instanceof FramingPlan plan) {
      HouseLevels.floors(house).stream()
          .filter(level -> level.getZ() < plan.z())
          .reduce((lower, upper) -> upper)
          .ifPresent(level -> below(house, plan, level, placed, under, over));
    }
    // A plan with little on it still frames the house under and over it.
    Stream<PlanePoint> frame =
        sheet instanceof FramingPlan
            ? placed.stream()
                .filter(Wall.class::isInstance)
                .flatMap(wall -> ElementPoints.of(wall).stream())
                .map(sheet::project)
            : Stream.of();
    DatumMarks datums =
        new DatumMarks(
            sheet,
            Stream.concat(
                    frame,
                    items.stream()
                        .flatMap(item -> DrawingMark.around(item.marks()).corners().stream()))
                .toList());
    Legend legend = Legend.of(sheet, symbols.wallTints(), items, datums);
    under.addAll(0, datums.lines());
    under.addAll(
        0,
        items.stream()
            .filter(item -> item.tier() == ItemMarks.Tier.FLOOR)
            .map(AreaSymbol::wash)
            .toList());
    under.addAll(datums.dimensions());
    under.addAll(legend.marks());
    items.addAll(datums.labels());
    items.sort(Comparator.comparing(ItemMarks::tier));
    return new Drawing(sheet, List.copyOf(under), List.copyOf(items), List.copyOf(over), legend);
  }

  /** From the back to the front. */
  public List<DrawingMark> marks() {
    return Stream.of(under, items.stream().flatMap(item -> item.marks().stream()).toList(), over)
        .flatMap(List::stream)
        .toList();
  }

  public BoundingBox extent() {
    return DrawingMark.around(marks()).union(legend.room());
  }

  private static void below(
      House house,
      FramingPlan plan,
      Level level,
      List<Element> placed,
      List<DrawingMark> under,
      List<DrawingMark> over) {
    FramingPlan lower = FramingPlan.of(house, level);
    List<Element> standing =
        placed.stream()
            .filter(
                element ->
                    lower.shows(element)
                        && !plan.shows(element)
                        && ElementPoints.high(element) > ElementPoints.low(element))
            .toList();
    SymbolFactory symbols = new SymbolFactory(house, lower, standing);
    for (Element element : standing) {
      if (element instanceof Member member && Positions.isUpright(member)) {
        PlanePoint centre = plan.project(Geometry.start(member));
        over.addAll(
            DrawingMark.cross(
                MemberSymbol.BELOW,
                BoundingBox.of(List.of(centre)).grown(0.85 * member.getWidth())));
      } else if (element instanceof Wall || element instanceof Brace) {
        symbols
            .of(element)
            .marks()
            .forEach(mark -> under.add(mark.recoloured(BELOW_LINE, BELOW_FILL)));
      }
    }
  }
}
