package org.kigumi.model.check;

import org.kigumi.model.House;

/**
 * All the checks of a house that need no run. They need the element types, and so are contributed
 * with those.
 */
@FunctionalInterface
public interface HouseCheck {
  String POINT = "org.kigumi.model.houseChecks";

  void run(House house, ProblemCollector problems);
}
