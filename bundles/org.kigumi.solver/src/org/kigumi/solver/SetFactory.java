package org.kigumi.solver;

import java.util.List;

/**
 * Makes the element set for one run. Elements given the same factory object share a set.
 *
 * @param <S> the immutable description of one element
 */
@FunctionalInterface
public interface SetFactory<S> {
  ElementSet create(List<S> specs, Nodes atRest, Damping damping);
}
