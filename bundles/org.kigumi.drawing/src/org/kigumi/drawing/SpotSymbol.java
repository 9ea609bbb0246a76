package org.kigumi.drawing;

import org.kigumi.geometry.PlanePoint;
import java.util.List;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.PointWeight;
import org.kigumi.model.Splice;

/** Joints within a member, feet, weights, and a plug-in's elements at a point. */
final class SpotSymbol {
  private static final Pen JOINT = Pen.of(0x1f6f5c).filled(0xbfe6da);
  private static final Pen STONE = Pen.of(0x6b6558).thick();
  private static final Pen WEIGHT = Pen.of(0x4a5568).filled(0x9aa5b5);

  private SpotSymbol() {}

  static ItemMarks of(Element element, DrawingSheet sheet) {
    return new ItemMarks(
        element,
        ItemMarks.Tier.SPOT,
        ElementPoints.of(element).stream().map(sheet::project).map(at -> mark(element, at)).toList());
  }

  static DrawingMark mark(Element element, PlanePoint at) {
    return switch (element) {
      case Crossing crossing -> DrawingMark.regular(JOINT, at, 0.05, 4);
      case Splice splice -> DrawingMark.regular(JOINT, at, 0.08, 6);
      case Foot foot -> DrawingMark.regular(STONE, at, 0.24, 8);
      case PointWeight weight ->
          DrawingMark.polygon(WEIGHT, List.of(at.plus(0, 0.02), at.plus(0.1, 0.2), at.plus(-0.1, 0.2)));
      default -> DrawingMark.circle(JOINT, at, 0.08);
    };
  }
}
