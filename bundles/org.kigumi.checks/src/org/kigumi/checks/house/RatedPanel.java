package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.solver.Vec3;

/**
 * A wall, brace or plug-in's element with its multiplier.
 *
 * @param specification the id of its curve, or the name of a plug-in's class
 * @param multiplier its own, or else its curve's; empty if neither is given
 */
record RatedPanel(Span element, String specification, OptionalDouble multiplier) {
  /** A single 90 × 90 brace. */
  private static final double STRONGEST_BRACE = 3;

  private static final double STRONGEST_WALL = 20;

  static List<RatedPanel> of(House house, ElementTypes types) {
    List<RatedPanel> panels = new ArrayList<>();
    for (Element element : house.getElements()) {
      OptionalDouble contributed = types.multiplier(element);
      if (element instanceof Span span && contributed.isPresent()) {
        panels.add(new RatedPanel(span, span.eClass().getName(), contributed));
      } else if (element instanceof Wall wall) {
        panels.add(
            of(
                wall,
                wall.getCurve(),
                wall.isSetMultiplier()
                    ? OptionalDouble.of(wall.getMultiplier())
                    : OptionalDouble.empty()));
      } else if (element instanceof Brace brace) {
        panels.add(
            of(
                brace,
                brace.getTensionCurve(),
                brace.isSetMultiplier()
                    ? OptionalDouble.of(brace.getMultiplier())
                    : OptionalDouble.empty()));
      }
    }
    return panels;
  }

  private static RatedPanel of(Span element, Curve curve, OptionalDouble own) {
    return new RatedPanel(
        element,
        String.valueOf(curve.getId()),
        own.isEmpty() && curve.isSetMultiplier() ? OptionalDouble.of(curve.getMultiplier()) : own);
  }

  String id() {
    return String.valueOf(element.getId());
  }

  boolean isBrace() {
    return element instanceof Brace;
  }

  boolean isOutOfRange() {
    return !(rated() >= 0 && rated() <= (isBrace() ? STRONGEST_BRACE : STRONGEST_WALL));
  }

  double rated() {
    return multiplier.orElse(0);
  }

  /** What decay has left of it. */
  double counted() {
    return rated() * Math.min(1, element.getStrengthFactor());
  }

  Vec3 foot() {
    return Geometry.extent(element).z() > 0 ? Geometry.start(element) : Geometry.end(element);
  }

  Vec3 head() {
    return Geometry.extent(element).z() > 0 ? Geometry.end(element) : Geometry.start(element);
  }

  Segment plan() {
    return new Segment(foot(), head()).inPlan();
  }
}
