package org.kigumi.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.chart.ReportFigure;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.drawing.Legend;
import org.kigumi.drawing.Pen;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.drawing.export.MarkImage;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Level;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.result.DamageState;
import org.kigumi.result.ElementPart;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;

/**
 * The plan of a level with each element in the colour of its worst part.
 *
 * @param states of the elements on it that are damaged
 */
public record DamageMap(String title, List<DrawingMark> marks, Map<Element, DamageState> states)
    implements ReportFigure {
  private static final Messages TEXT = Messages.of(DamageMap.class);
  private static final int INTACT_LINE = 0xa9afb8;
  private static final int INTACT_FILL = 0xeceef1;

  public static String titleOf(Level level) {
    return TEXT.get("map", String.valueOf(level.getId()));
  }

  public static DamageMap of(Playback run, Level level, double time, DamageColours palette) {
    IntFunction<DamageState> damage = run.damageAt(time);
    List<ElementPart> parts = run.result().header().parts();
    Map<String, DamageState> worst = new HashMap<>();
    IntStream.range(0, parts.size())
        .forEach(
            part ->
                worst.merge(
                    parts.get(part).element(),
                    damage.apply(part),
                    (one, other) -> one.compareTo(other) > 0 ? one : other));
    Function<ItemMarks, DamageState> stateOf =
        item ->
            item.item() instanceof Element
                ? worst.getOrDefault(item.item().getId(), DamageState.INTACT)
                : DamageState.INTACT;
    String title =
        time >= run.duration() && run.result().summary().isPresent()
            ? titleOf(level)
            : TEXT.get("at", titleOf(level), Numbers.fixed(Math.min(time, run.duration()), 2));
    Drawing drawing = Drawing.of(run.house(), level);
    List<DrawingMark> marks = new ArrayList<>(drawing.under());
    marks.removeAll(new HashSet<>(drawing.legend().marks()));
    Map<Element, DamageState> states = new LinkedHashMap<>();
    // Within each tier the worst is on top, where a small wall lies over another.
    for (ItemMarks item :
        drawing.items().stream()
            .sorted(Comparator.comparing(ItemMarks::tier).thenComparing(stateOf))
            .toList()) {
      DamageState state = stateOf.apply(item);
      if (state != DamageState.INTACT) {
        states.put((Element) item.item(), state);
      }
      item.marks().stream()
          .filter(mark -> mark instanceof DrawingMark.Stroke || item.tier() == ItemMarks.Tier.DATUM)
          .forEach(
              mark ->
                  marks.add(
                      item.tier() == ItemMarks.Tier.DATUM
                          ? mark
                          : mark.recoloured(
                              palette.colour(state, INTACT_LINE),
                              palette.colour(state, INTACT_FILL))));
    }
    double half = drawing.legend().letter() / 2;
    marks.addAll(
        new Legend(
                drawing.legend().top(),
                drawing.legend().letter(),
                title,
                DamageColours.states().stream()
                    .map(
                        state ->
                            new Legend.Key(
                                DamageColours.meaning(state),
                                at ->
                                    List.of(
                                        DrawingMark.polygon(
                                            Pen.THIN.filled(palette.colour(state, 0)),
                                            BoundingBox.of(List.of(at)).grown(half).corners()))))
                    .toList())
            .marks());
    return new DamageMap(title, marks, states);
  }

  @Override
  public Painted paint(int width, int height, double zoom) {
    return new Painted(
        MarkImage.of(marks, width, height, zoom), time -> List.of(), Optional.empty());
  }

  @Override
  public String svg() {
    return DrawingFiles.svgOf(marks);
  }

  @Override
  public String csv() {
    return Csv.BYTE_ORDER_MARK
        + Csv.line(List.of(TEXT.get("map.element"), TEXT.get("map.kind"), TEXT.get("map.state")))
        + states.entrySet().stream()
            .map(
                entry ->
                    Csv.line(
                        List.of(
                            String.valueOf(entry.getKey().getId()),
                            MetamodelLabels.kindOf(entry.getKey()),
                            DamageColours.meaning(entry.getValue()))))
            .collect(Collectors.joining());
  }
}
