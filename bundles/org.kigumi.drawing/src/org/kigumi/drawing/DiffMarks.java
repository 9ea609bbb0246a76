package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.model.Item;
import org.kigumi.model.compare.DiffText;
import org.kigumi.model.compare.HouseDiff;

/** What was added, removed and changed, over a drawing of the later version. */
public final class DiffMarks {
  /** Apart from each other without red or green sight, and from the tints of walls. */
  private static final Map<HouseDiff.Kind, Pen> PENS =
      Map.of(
          HouseDiff.Kind.ADDED,
          Pen.of(0x009e73).thick(),
          HouseDiff.Kind.REMOVED,
          Pen.of(0xd55e00).thick().dashed(Pen.Dash.DASHED),
          HouseDiff.Kind.CHANGED,
          Pen.of(0x6a1b9a).thick());

  private DiffMarks() {}

  public static List<DrawingMark> of(Drawing drawing, HouseDiff diff) {
    // The earlier version is cut by the same plane, though it may have named that otherwise or
    // lacked it.
    List<ItemMarks> earlier =
        Drawing.of(
                diff.before(),
                DrawingSheet.datums(diff.before()).stream()
                    .filter(datum -> isSame(datum, drawing.sheet().datum()))
                    .findFirst()
                    .orElse(drawing.sheet().datum()))
            .items();
    List<DrawingMark> marks = new ArrayList<>();
    List<Legend.Key> keys = new ArrayList<>();
    double half = 0.7 * drawing.legend().letter();
    for (HouseDiff.Kind kind : HouseDiff.Kind.values()) {
      Pen pen = Objects.requireNonNull(PENS.get(kind));
      Set<EObject> subjects =
          diff.of(kind).stream().map(HouseDiff.Change::subject).collect(Collectors.toSet());
      (kind == HouseDiff.Kind.REMOVED ? earlier : drawing.items())
          .stream()
              .filter(drawn -> subjects.contains(drawn.item()))
              .flatMap(drawn -> drawn.marks().stream())
              .forEach(
                  mark ->
                      marks.add(
                          mark instanceof DrawingMark.Stroke stroke
                              ? new DrawingMark.Stroke(stroke.points(), stroke.closed(), pen)
                              : mark.recoloured(pen.colour(), Pen.NO_FILL)));
      keys.add(
          new Legend.Key(
              DiffText.name(kind) + " ", // a short word outruns the estimate of its width
              at -> List.of(DrawingMark.line(pen, at.plus(-half, 0), at.plus(half, 0)))));
    }
    marks.addAll(drawing.legend().continuedBy(keys));
    return marks;
  }

  private static boolean isSame(Item one, Item other) {
    return one.eClass() == other.eClass() && Objects.equals(one.getId(), other.getId());
  }
}
