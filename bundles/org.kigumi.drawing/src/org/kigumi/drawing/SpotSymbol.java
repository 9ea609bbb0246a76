package org.kigumi.drawing;

import java.util.List;
import java.util.Optional;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;

/** Joints within a member, feet, weights, and a plug-in's elements at a point. */
final class SpotSymbol {
  private static final Pen JOINT = Pen.of(0x1f6f5c).filled(0xbfe6da);
  private static final Pen STONE = Pen.of(0x6b6558).thick();
  private static final Pen WEIGHT = Pen.of(0x4a5568).filled(0x9aa5b5);

  private SpotSymbol() {}

  /** One of no known kind is a circle. */
  static ItemMarks of(Element element, Optional<Symbols.Point> kind, DrawingSheet sheet) {
    return new ItemMarks(
        element,
        ItemMarks.Tier.SPOT,
        ElementPoints.of(element).stream()
            .map(sheet::project)
            .map(
                at ->
                    kind.map(known -> mark(known, at)).orElse(DrawingMark.circle(JOINT, at, 0.08)))
            .toList());
  }

  private static DrawingMark mark(Symbols.Point kind, PlanePoint at) {
    return switch (kind) {
      case CROSSING -> DrawingMark.regular(JOINT, at, 0.05, 4);
      case SPLICE -> DrawingMark.regular(JOINT, at, 0.08, 6);
      case STONE -> DrawingMark.regular(STONE, at, 0.24, 8);
      case WEIGHT ->
          DrawingMark.polygon(
              WEIGHT, List.of(at.plus(0, 0.02), at.plus(0.1, 0.2), at.plus(-0.1, 0.2)));
    };
  }
}
