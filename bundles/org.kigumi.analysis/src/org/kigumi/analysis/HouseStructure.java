package org.kigumi.analysis;

import java.util.List;
import org.kigumi.analysis.frame.Mesh;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.result.Part;
import org.kigumi.solver.run.Structure;

/**
 * A house as the solver sees it.
 *
 * @param parts one for each of the structure's elements, by number
 * @param owners the house's element that each part belongs to
 */
public record HouseStructure(
    Mesh mesh, Structure structure, List<Part> parts, List<Element> owners) {
  public House house() {
    return mesh.frame().house();
  }
}
