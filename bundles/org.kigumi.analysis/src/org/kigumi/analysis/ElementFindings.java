package org.kigumi.analysis;

import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.RangeCheck;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Files an element type's findings under the element. */
final class ElementFindings implements Findings {
  private final House house;
  private final Element element;
  private final ProblemCollector problems;
  private boolean anyError;

  ElementFindings(House house, Element element, ProblemCollector problems) {
    this.house = house;
    this.element = element;
    this.problems = problems;
  }

  boolean anyError() {
    return anyError;
  }

  @Override
  public void error(String text) {
    anyError = true;
    problems.error(element, text);
  }

  @Override
  public void warning(String text) {
    problems.warning(element, text);
  }

  @Override
  public boolean requireWithin(String attribute, double least, double most) {
    if (!(element.eClass().getEStructuralFeature(attribute) instanceof EAttribute number)) {
      throw new IllegalArgumentException(
          element.eClass().getName() + " has no attribute " + attribute);
    }
    boolean within = new RangeCheck(element, problems).within(number, least, most);
    anyError |= !within;
    return within;
  }

  @Override
  public String describe(Vec3 point) {
    return Positions.describe(house, point.x(), point.y(), point.z());
  }
}
