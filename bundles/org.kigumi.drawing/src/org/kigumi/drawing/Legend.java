package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Curve;
import org.kigumi.model.Damper;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Role;
import org.kigumi.model.Spot;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.plugin.PluginMetamodels;

/**
 * The title of a sheet, and what its symbols and tints mean, in a column at its right.
 *
 * @param letter the size of its text, in m
 */
public record Legend(PlanePoint top, double letter, String title, List<Key> keys) {
  private static final Messages TEXT = Messages.of(Legend.class);

  /** The lines kept free at its foot, for the centres. */
  private static final int SPARE_LINES = 5;

  /** One line: a symbol around a point, and its meaning. */
  public record Key(String meaning, Function<PlanePoint, List<DrawingMark>> sample) {}

  static Legend of(
      DrawingSheet sheet, Map<Curve, Integer> tints, List<ItemMarks> items, DatumMarks datums) {
    double letter = 1.2 * datums.letter();
    return new Legend(
        new PlanePoint(datums.frame().right() + 5.5 * letter, datums.frame().top()),
        letter,
        sheet.title(),
        Stream.concat(
                keys(sheet, tints, 0.35 * letter).stream(), rarities(sheet, items, 0.35 * letter))
            .toList());
  }

  public List<DrawingMark> marks() {
    return Stream.concat(Stream.of(caption(top, title, 1.35 * letter)), lines(keys, 0).stream())
        .toList();
  }

  /** Further lines, under its own. */
  List<DrawingMark> continuedBy(List<Key> more) {
    return lines(more, keys.size() + 0.5);
  }

  BoundingBox room() {
    return BoundingBox.of(List.of(top, line(keys.size() + SPARE_LINES).plus(15 * letter, 0)));
  }

  private List<DrawingMark> lines(List<Key> shown, double first) {
    List<DrawingMark> marks = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      marks.addAll(shown.get(i).sample().apply(line(first + i).plus(0.8 * letter, 0)));
      marks.add(
          caption(line(first + i).plus(2 * letter, 0), shown.get(i).meaning(), 0.95 * letter));
    }
    return marks;
  }

  private PlanePoint line(double index) {
    return top.plus(0, -(2.6 + 1.8 * index) * letter);
  }

  private static List<Key> keys(DrawingSheet sheet, Map<Curve, Integer> tints, double half) {
    List<Key> keys = new ArrayList<>();
    if (sheet instanceof FramingPlan) {
      Function<PlanePoint, BoundingBox> box = centre -> BoundingBox.of(List.of(centre)).grown(half);
      Function<PlanePoint, DrawingMark> column =
          centre -> DrawingMark.polygon(MemberSymbol.COLUMN, box.apply(centre).corners());
      keys.add(new Key(MetamodelLabels.of(Role.COLUMN), centre -> List.of(column.apply(centre))));
      keys.add(
          new Key(
              MetamodelLabels.of(Role.THROUGH_COLUMN),
              centre ->
                  List.of(column.apply(centre), DrawingMark.circle(Pen.THIN, centre, 2 * half))));
      keys.add(
          new Key(
              TEXT.get("legend.below"),
              centre -> DrawingMark.cross(MemberSymbol.BELOW, box.apply(centre))));
      keys.add(
          new Key(
              TEXT.get("legend.brace"),
              centre ->
                  List.of(
                      DrawingMark.polygon(
                          PanelSymbol.BRACE,
                          List.of(
                              centre.plus(-2 * half, -half),
                              centre.plus(2 * half, -half),
                              centre.plus(2 * half, half))))));
      keys.add(
          new Key(
              ProblemCollector.kindOf(Literals.OPENING),
              centre ->
                  List.of(
                      DrawingMark.band(
                          PanelSymbol.OPENING_IN_PLAN,
                          centre.plus(-2 * half, 0),
                          centre.plus(2 * half, 0),
                          -half / 2,
                          half / 2))));
    }
    tints.forEach(
        (curve, tint) ->
            keys.add(
                new Key(
                    TextFile.excerpt(BuiltInCatalogue.nameOf(curve)),
                    centre ->
                        List.of(
                            DrawingMark.band(
                                PanelSymbol.wallPen(tint, sheet),
                                centre.plus(-2 * half, 0),
                                centre.plus(2 * half, 0),
                                -half,
                                half)))));
    return keys;
  }

  /** The symbols that are not customary, where the sheet has them. */
  private static Stream<Key> rarities(DrawingSheet sheet, List<ItemMarks> items, double half) {
    return items.stream()
        .filter(
            drawn ->
                drawn.item() instanceof Spot
                    || drawn.item() instanceof Damper
                    || PluginMetamodels.isForeign(drawn.item().eClass()))
        .collect(
            Collectors.toMap(
                drawn -> MetamodelLabels.kindOf(drawn.item()),
                drawn -> drawn,
                (first, same) -> first,
                TreeMap::new))
        .entrySet()
        .stream()
        .map(
            kind -> new Key(kind.getKey(), centre -> sample(sheet, kind.getValue(), centre, half)));
  }

  private static List<DrawingMark> sample(
      DrawingSheet sheet, ItemMarks drawn, PlanePoint centre, double half) {
    if (PluginMetamodels.isForeign(drawn.item().eClass())) {
      return StrokeSymbol.sample(drawn, centre, 4 * half);
    }
    return drawn.item() instanceof Spot spot
        ? StrokeSymbol.moved(
            drawn, point -> point.minus(sheet.project(Geometry.point(spot.getAt()))).plus(centre))
        : PanelSymbol.device(centre.plus(-2 * half, 0), centre.plus(2 * half, 0));
  }

  private static DrawingMark caption(PlanePoint left, String text, double size) {
    return new DrawingMark.Caption(left, text, size, DrawingMark.Caption.Run.ONWARD, Pen.INK);
  }
}
