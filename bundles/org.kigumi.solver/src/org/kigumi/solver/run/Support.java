package org.kigumi.solver.run;

/** How the ground holds a node. */
public enum Support {
  FREE,
  PINNED,
  FIXED
}
