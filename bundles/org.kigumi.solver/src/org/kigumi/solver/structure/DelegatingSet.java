package org.kigumi.solver.structure;

import org.kigumi.solver.ElementSet;

/** A set that passes every call on to another, and changes none of its forces. */
public interface DelegatingSet extends ElementSet {
  ElementSet set();
}
