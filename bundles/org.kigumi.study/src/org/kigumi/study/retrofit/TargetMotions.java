package org.kigumi.study.retrofit;

import java.util.List;
import org.kigumi.model.House;
import org.kigumi.model.Shock;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.MotionSet;

/** The motions under which a plan must hold, so that it is not fitted to the chance of one. */
final class TargetMotions {
  private TargetMotions() {}

  /**
   * The given motion first. Built-in waves are followed by others of the same spectrum. A record
   * has one other, which is itself reversed.
   */
  static List<MotionSequence> of(MotionSequence given, House house, int most) {
    if (MotionSet.isBuiltIn(given) || most == 1) {
      return MotionSet.waves(given, house, most);
    }
    return List.of(
        given, given.changed(house, shake -> shake.getShocks().forEach(TargetMotions::reverse)));
  }

  private static void reverse(Shock shock) {
    shock.setScaleX(-shock.getScaleX());
    shock.setScaleY(-shock.getScaleY());
  }
}
