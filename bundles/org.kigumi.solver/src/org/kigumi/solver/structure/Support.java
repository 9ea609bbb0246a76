package org.kigumi.solver.structure;

/** How the ground holds a node. */
public enum Support {
  /** Meets the ground only if it falls. */
  FREE,
  PINNED,
  FIXED,
  /** Held sideways, and free to rise from where it stands. */
  LIFTING,
  /** Stands on the ground, on which it may slide, and from which it may rise. */
  SLIDING
}
