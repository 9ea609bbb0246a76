package org.kigumi.solver.structure;

import org.kigumi.solver.Nodes;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Diagonals;

/** The elements of walls, braces and floors, which a builder fixes to a frame that is loaded. */
public final class Sheathing {
  /**
   * A loose diagonal lets its bay rack by this share of its length, and then catches what the frame
   * alone cannot hold.
   */
  private static final double PLAY = 1.0 / 200;

  /** The share of its stiffness with which a loose bar resists meanwhile. */
  private static final double TRACE = 1e-4;

  private Sheathing() {}

  public static boolean includes(ElementList.Entry<?> entry) {
    return entry.factory() == Diagonals.FACTORY || entry.factory() == Bars.SHEATHING_FACTORY;
  }

  /** The element as it is before it is fixed. */
  static ElementList.Entry<?> loose(ElementList.Entry<?> entry, Nodes atRest) {
    if (entry.spec() instanceof Diagonals.Spec diagonal) {
      double length =
          atRest.position(diagonal.end()).minus(atRest.position(diagonal.start())).length();
      return new ElementList.Entry<>(
          Diagonals.FACTORY,
          new Diagonals.Spec(
              diagonal.start(),
              diagonal.end(),
              diagonal.bayWidth(),
              diagonal.curve().delayed(PLAY * length),
              diagonal.slipShare(),
              diagonal.action()));
    }
    return entry.spec() instanceof Bars.Spec(int start, int end, double stiffness)
        ? new ElementList.Entry<>(
            Bars.SHEATHING_FACTORY, new Bars.Spec(start, end, TRACE * stiffness))
        : entry;
  }
}
