package org.kigumi.checks.spi;

import java.util.List;
import org.kigumi.model.Element;

/**
 * Takes the lines of one check, and gives it its verdict. A check that needs something, or has no
 * lines, cannot pass.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface CheckSheet {
  /**
   * Adds a line, which passes if the demand is within the capacity.
   *
   * @param storey its name; this and the next two may be empty
   * @param place such as a direction or a grid line
   * @param elements those to show on the plan
   * @param unit of the two figures, which are shown as they are given
   */
  void compare(
      String storey,
      String place,
      List<? extends Element> elements,
      double demand,
      double capacity,
      String unit);

  /** Something that the house lacks for this check, and how to give it. */
  void need(String what);

  void note(String text);
}
