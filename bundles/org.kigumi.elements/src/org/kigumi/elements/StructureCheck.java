package org.kigumi.elements;

import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.model.House;
import org.kigumi.model.check.HouseCheck;
import org.kigumi.model.check.ProblemCollector;

/** What the workbench checks after each edit, for EMF's validation. */
public final class StructureCheck implements HouseCheck {
  @Override
  public void run(House house, ProblemCollector problems) {
    StructureBuilder.build(house, ElementTypes.installed(), problems);
  }
}
