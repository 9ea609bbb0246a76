package org.kigumi.solver.lanes;

/** Steps a whole element set, of at most {@link ScratchRows#COLUMNS} elements, in vector lanes. */
public interface LaneKernel {
  void addForces(NodeTables nodes, ScratchRows tile);
}
