package org.kigumi.scene;

import java.util.HashSet;
import java.util.Set;

/**
 * How a scene is shown.
 *
 * @param magnify multiplies every movement
 * @param hiddenStoreys counted from zero; the roof is the one after the last
 * @param selected the ids of elements to pick out
 */
public record SceneStyle(
    double magnify,
    Set<SolidCategory> hidden,
    Set<Integer> hiddenStoreys,
    DamageColours palette,
    Set<String> selected) {
  public static final SceneStyle PLAIN =
      new SceneStyle(1, Set.of(), Set.of(), DamageColours.USUAL, Set.of());

  public SceneStyle selecting(Set<String> ids) {
    return new SceneStyle(magnify, hidden, hiddenStoreys, palette, ids);
  }

  public SceneStyle in(DamageColours colours) {
    return new SceneStyle(magnify, hidden, hiddenStoreys, colours, selected);
  }

  public SceneStyle magnified(double factor) {
    return new SceneStyle(factor, hidden, hiddenStoreys, palette, selected);
  }

  public SceneStyle toggling(SolidCategory kind) {
    return new SceneStyle(magnify, toggled(hidden, kind), hiddenStoreys, palette, selected);
  }

  public SceneStyle togglingStorey(int storey) {
    return new SceneStyle(magnify, hidden, toggled(hiddenStoreys, storey), palette, selected);
  }

  public boolean shows(SceneSolid solid) {
    return !hidden.contains(solid.category())
        && (solid.category() == SolidCategory.GROUND || !hiddenStoreys.contains(solid.storey()));
  }

  private static <T> Set<T> toggled(Set<T> members, T one) {
    Set<T> next = new HashSet<>(members);
    if (!next.remove(one)) {
      next.add(one);
    }
    return Set.copyOf(next);
  }
}
