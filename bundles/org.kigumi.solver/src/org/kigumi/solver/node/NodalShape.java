package org.kigumi.solver.node;

import java.util.List;
import org.kigumi.solver.Vec3;

/** A small translation and rotation of every node, as in a mode. */
public record NodalShape(List<Vec3> shifts, List<Vec3> turns) {}
