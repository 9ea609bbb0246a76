package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.study.plan.MotionSequence;

/** The motions under which a plan must hold, so that it is not fitted to the chance of one. */
final class TargetMotions {
  private TargetMotions() {}

  /**
   * The given motion first. Built-in waves are followed by others of the same spectrum. A record
   * has one other, which is itself reversed.
   */
  static List<MotionSequence> of(MotionSequence given, House house, int most) {
    boolean builtIn =
        given.shake().getShocks().stream()
            .anyMatch(shock -> !ShockLoader.builtInWaves(shock).isEmpty());
    List<MotionSequence> waves = new ArrayList<>(List.of(given));
    for (int i = 1; i < (builtIn ? most : Math.min(most, 2)); i++) {
      ShakeCase shake = EcoreUtil.copy(given.shake());
      shake.setId(null);
      for (Shock shock : shake.getShocks()) {
        if (builtIn) {
          advance(shock, i);
        } else {
          shock.setScaleX(-shock.getScaleX());
          shock.setScaleY(-shock.getScaleY());
        }
      }
      waves.add(MotionSequence.of(shake, house, given.folder()));
    }
    return waves;
  }

  private static void advance(Shock shock, int steps) {
    for (EAttribute source :
        List.of(Literals.SHOCK__MOTION, Literals.SHOCK__X, Literals.SHOCK__Y)) {
      BuiltInWave.named(String.valueOf(shock.eGet(source)))
          .ifPresent(wave -> shock.eSet(source, wave.later(steps).id()));
    }
  }
}
