package org.kigumi.analysis.spi;

import org.kigumi.solver.Vec3;

/**
 * Takes the problems of one element. Give the cause and the remedy: the element's name and line are
 * added.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface Findings {
  void error(String text);

  void warning(String text);

  /**
   * Reports an error, in the user's units, unless a number of the element is within a range.
   *
   * @param attribute its name in the Ecore class
   */
  boolean requireWithin(String attribute, double least, double most);

  /** A point as the user knows it, by grid lines and millimetres. */
  String describe(Vec3 point);
}
