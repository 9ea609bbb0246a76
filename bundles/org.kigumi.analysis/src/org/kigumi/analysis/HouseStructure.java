package org.kigumi.analysis;

import java.util.List;
import org.kigumi.analysis.frame.FrameMesh;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.inertia.StepSearch;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.UnstableException;
import org.kigumi.solver.structure.Structure;

/**
 * A house as the solver sees it.
 *
 * @param parts one for each of the structure's elements, by number
 * @param owners the house's element that each part belongs to
 */
public record HouseStructure(
    FrameMesh mesh, Structure structure, List<ElementPart> parts, List<Element> owners) {
  /** In s: the time between two readings of a run. */
  public static final double TICK = StepSearch.LONGEST_STEP;

  public House house() {
    return mesh.frame().house();
  }

  public List<LevelWeight> weights() {
    return mesh.weights();
  }

  /** The same parts, held or loaded another way. */
  public HouseStructure with(Structure other) {
    return new HouseStructure(mesh, other, parts, owners);
  }

  /** Moves a simulation of this structure on to the step that is nearest the next tick. */
  public void tick(Simulation simulation, GroundMotion motion, ProgressMonitor monitor)
      throws UnsoundRunException {
    monitor.stopIfCancelled();
    try {
      simulation.advanceTo(TICK * (Math.round(simulation.time() / TICK) + 1), motion);
    } catch (UnstableException unstable) {
      throw new UnsoundRunException(this, unstable, simulation.step());
    }
  }
}
