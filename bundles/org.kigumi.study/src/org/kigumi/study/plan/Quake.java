package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * The earthquakes of one run, in turn.
 *
 * @param shake their shocks, or only the id of a load case that each house has
 * @param folder what the names of its records count from
 */
public record Quake(String name, ShakeCase shake, Path folder) {
  /** Named by the id of its case, or else by its records and their scales. */
  public static Quake of(ShakeCase shake, Path folder) {
    String id = Objects.toString(shake.getId(), "");
    String records =
        shake.getShocks().stream().map(Quake::nameOf).collect(Collectors.joining(" → "));
    return new Quake(
        id.isEmpty() || id.equals(records) ? records : id + " (" + records + ")", shake, folder);
  }

  private static String nameOf(Shock shock) {
    String files =
        Stream.of(shock.getMotion(), shock.getX(), shock.getY(), shock.getZ())
            .map(name -> Objects.toString(name, "").replaceFirst(".*[/\\\\]", ""))
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(" + "));
    return shock.getScale() == 1 ? files : files + " × " + Numbers.brief(shock.getScale());
  }

  boolean isSavedInHouse() {
    return shake.getShocks().isEmpty();
  }

  ShakeCase shakeOf(House house) throws InputException {
    if (!isSavedInHouse()) {
      synchronized (shake) {
        return EcoreUtil.copy(shake);
      }
    }
    return house.getLoadCases().stream()
        .filter(saved -> saved instanceof ShakeCase && Objects.equals(saved.getId(), shake.getId()))
        .map(ShakeCase.class::cast)
        .filter(saved -> !saved.getShocks().isEmpty())
        .map(EcoreUtil::copy)
        .findFirst()
        .orElseThrow(
            () -> Messages.of(Quake.class).refusal("motion.noCase", String.valueOf(shake.getId())));
  }
}
