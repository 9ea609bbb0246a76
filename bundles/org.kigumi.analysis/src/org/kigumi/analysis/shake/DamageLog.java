package org.kigumi.analysis.shake;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.io.Numbers;
import org.kigumi.result.DamageEvent;
import org.kigumi.result.DamageState;
import org.kigumi.result.ElementPart;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Damage;
import org.kigumi.solver.run.Simulation;

/** Notes when each part gets worse. */
final class DamageLog {
  private final Simulation simulation;
  private final List<ElementPart> parts;
  private final Damage[] known;
  private final Map<List<String>, ShakeResult.Failure> failures = new LinkedHashMap<>();
  private double lastEventAt;

  DamageLog(SettledHouse house) {
    simulation = house.simulation();
    parts = house.built().parts();
    known = new Damage[parts.size()];
    Arrays.fill(known, Damage.INTACT);
  }

  void read(RunListener listener) throws IOException {
    for (int index = 0; index < known.length; index++) {
      Damage damage = simulation.damage(index);
      if (damage != known[index]) {
        known[index] = damage;
        lastEventAt = simulation.time();
        listener.damage(
            new DamageEvent(simulation.time(), index, DamageState.valueOf(damage.name())));
        noteFailure(parts.get(index), damage);
      }
    }
  }

  double lastEventAt() {
    return lastEventAt;
  }

  List<ShakeResult.Failure> failures() {
    return List.copyOf(failures.values());
  }

  /** The two diagonals of a panel are one piece to the user. */
  private void noteFailure(ElementPart part, Damage damage) {
    if (damage == Damage.LOST) {
      failures.putIfAbsent(
          List.of(part.element(), part.kind(), part.place()),
          new ShakeResult.Failure(
              Numbers.rounded(simulation.time(), 4), part.element(), part.kind(), part.place()));
    }
  }
}
