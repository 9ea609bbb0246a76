package org.kigumi.joints.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.kigumi.solver.law.Skeleton;

class NukiJointTest {
  private static final NukiJoint.Wood SUGI = new NukiJoint.Wood(7e9, 40e6, 6e6, 5);

  @Test
  void throughNukiOfSugiGivesTheWorkedFigures() {
    NukiJoint nuki = new NukiJoint(0.12, 0.03, 0.12, true, SUGI, 0.6);
    assertEquals(41.8e3, nuki.stiffness(), 50);
    assertEquals(0.0130, nuki.yieldRotation(), 5e-5);
    assertEquals(544, nuki.yieldMoment(), 0.5);
  }

  /** By hand: the zones are 36 and 84 mm long, and each carries 123.48 kN/rad. */
  @Test
  void oneSidedNukiTurnsWhereItsZonesBalance() {
    double lever = 0.036 * (1 - 9 / (3 * 49.0)) + 0.084 * 2 / 3 + 0.6 * 0.12;
    assertEquals(
        123.48e3 * lever, new NukiJoint(0.12, 0.03, 0.12, false, SUGI, 0.6).stiffness(), 1e-6);
  }

  @Test
  void goesOnAtAnEighthUntilItsSectionBreaksAndFallsAsSteeply() {
    NukiJoint nuki = new NukiJoint(0.12, 0.03, 0.12, true, SUGI, 0.6);
    Skeleton curve = nuki.skeleton();
    double peak = curve.peakDeformation();
    assertEquals(40e6 * 0.03 * 0.12 * 0.12 / 6, curve.peakForce(), 1e-6);
    assertEquals(nuki.stiffness() / 8, (curve.force(peak) - curve.force(peak - 0.1)) / 0.1, 1e-6);
    assertEquals(curve.force(peak - 0.1), curve.force(peak + 0.1), 1e-6);
  }

  @Test
  void thinNukiInAWideColumnBreaksFirst() {
    NukiJoint nuki = new NukiJoint(0.6, 0.03, 0.06, true, SUGI, 0.6);
    assertTrue(nuki.yieldMoment() > nuki.peakMoment());
    assertEquals(720, nuki.skeleton().peakForce(), 1e-6);
  }
}
