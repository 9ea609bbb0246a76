package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.law.Skeleton;

/** The elements of walls, braces and floors, which a builder fixes to a frame that is loaded. */
public final class Sheathing {
  /**
   * A loose diagonal lets its bay rack by this share of its length, and then catches what the frame
   * alone cannot hold.
   */
  private static final double PLAY = 1.0 / 200;

  /** The share of its strength or stiffness with which a loose element resists meanwhile. */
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
              delayed(diagonal.curve(), PLAY * length),
              diagonal.slipShare(),
              diagonal.action()));
    }
    return entry.spec() instanceof Bars.Spec(int start, int end, double stiffness)
        ? new ElementList.Entry<>(
            Bars.SHEATHING_FACTORY, new Bars.Spec(start, end, TRACE * stiffness))
        : entry;
  }

  private static Skeleton delayed(Skeleton curve, double play) {
    return Skeleton.of(
        DoubleStream.concat(
                DoubleStream.of(play, TRACE * curve.force(curve.firstCorner())),
                Arrays.stream(curve.corners())
                    .flatMap(corner -> DoubleStream.of(play + corner, curve.force(corner))))
            .toArray());
  }
}
