package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** The centres of mass and stiffness on a plan, with their coordinates in its legend. */
public final class CentreMarks {
  private static final Messages TEXT = Messages.of(CentreMarks.class);
  private static final int MASS = 0xc0392b;
  private static final int STIFFNESS = 0x1f3fbf;

  private CentreMarks() {}

  /** None unless the sheet is the plan of a storey. */
  public static List<DrawingMark> of(Drawing drawing, List<StoreyCentres> storeys) {
    DrawingSheet sheet = drawing.sheet();
    double size = 0.6 * drawing.legend().letter();
    List<DrawingMark> marks = new ArrayList<>();
    List<Legend.Key> keys = new ArrayList<>();
    for (StoreyCentres centres : storeys) {
      if (sheet instanceof FramingPlan && centres.storey().equals(sheet.datum().getId())) {
        PlanePoint mass = sheet.project(centres.mass());
        keys.add(new Legend.Key(text("centre.mass", mass), at -> mass(at, size)));
        centres
            .stiffness()
            .map(sheet::project)
            .ifPresent(
                stiffness -> {
                  keys.add(
                      new Legend.Key(
                          text("centre.stiffness", stiffness), at -> stiffness(at, size)));
                  keys.add(new Legend.Key(TEXT.get("centre.basis"), at -> List.of()));
                  keys.add(
                      new Legend.Key(text("centre.apart", mass.minus(stiffness)), at -> List.of()));
                  marks.add(DrawingMark.line(Pen.of(STIFFNESS), mass, stiffness));
                  marks.addAll(stiffness(stiffness, 1.3 * size));
                });
        marks.addAll(mass(mass, size));
      }
    }
    marks.addAll(drawing.legend().continuedBy(keys));
    return marks;
  }

  private static List<DrawingMark> mass(PlanePoint at, double size) {
    return List.of(
        DrawingMark.circle(Pen.of(MASS).thick().filled(Pen.PAPER), at, 0.8 * size),
        DrawingMark.circle(Pen.of(MASS).filled(MASS), at, 0.4 * size));
  }

  private static List<DrawingMark> stiffness(PlanePoint at, double size) {
    return List.of(DrawingMark.regular(Pen.of(Pen.PAPER).filled(STIFFNESS), at, 1.25 * size, 4));
  }

  private static String text(String key, PlanePoint point) {
    return TEXT.get(key, Numbers.fixed(point.x() * 1000, 0), Numbers.fixed(point.y() * 1000, 0));
  }
}
