package org.kigumi.solver.law;

/** Where a beam gives way in one plane: a hinge at each end, and slip in shear. */
final class BendingHinges {
  private static final int MOST_SWEEPS = 50;
  private static final double SETTLED_ROTATION = 1e-13;

  final PlasticSlider start;
  final PlasticSlider end;

  /** Against the sum of the end moments, which is the shear times the length. */
  final PlasticSlider shear;

  BendingHinges(ElementState owner, HingedBending.Plane plane) {
    start = new PlasticSlider(owner, plane.hingeMoment(), 0, plane.breakingRotation());
    end = new PlasticSlider(owner, plane.hingeMoment(), 0, plane.breakingRotation());
    shear =
        new PlasticSlider(
            owner,
            plane.shearStrength() * plane.length(),
            0,
            plane.breakingSlip() / plane.length());
  }

  /**
   * Gives way until the beam holds.
   *
   * @param share of their strength that the axial force leaves the hinges
   */
  void giveWay(HingedBending beam, double share) {
    turn(beam, share);
    // A slip across the beam turns its chord, and so relieves both ends alike.
    double sum = beam.elasticAtStart() + beam.elasticAtEnd();
    if (Math.abs(sum) > shear.strength) {
      double by = shear.giveWay(sum, 2 * (beam.near + beam.far));
      beam.startLasting += by;
      beam.endLasting += by;
    }
  }

  /** Solves each hinge in turn with the other held, until neither moves. */
  private void turn(HingedBending beam, double share) {
    double startBend = beam.startTurn - beam.startLasting;
    double endBend = beam.endTurn - beam.endLasting;
    double atStart = startBend;
    double atEnd = endBend;
    if (!start.isReleased() || !end.isReleased()) {
      atEnd = 0;
      for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        double before = atEnd;
        atStart = furtherTurn(start, beam, startBend, endBend - atEnd, share);
        atEnd = furtherTurn(end, beam, endBend, startBend - atStart, share);
        if (Math.abs(atEnd - before) < SETTLED_ROTATION) {
          break;
        }
      }
    }
    start.slipTo(start.slip + atStart);
    end.slipTo(end.slip + atEnd);
    beam.startLasting += atStart;
    beam.endLasting += atEnd;
  }

  private static double furtherTurn(
      PlasticSlider hinge, HingedBending beam, double nearBend, double farBend, double share) {
    double trial = beam.near * nearBend + beam.far * farBend;
    return hinge.balancedSlip(trial / share, beam.near / share) - hinge.slip;
  }
}
