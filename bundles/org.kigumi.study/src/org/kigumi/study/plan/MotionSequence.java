package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;

/**
 * The earthquakes of one run, in turn.
 *
 * @param shake their shocks, or only the id of a load case that each house has
 * @param folder what the names of its records count from
 */
public record MotionSequence(String name, ShakeCase shake, Path folder) {
  /** Named by the id of its case, and by all that makes it differ from its records. */
  public static MotionSequence of(ShakeCase shake, House house, Path folder) {
    String id = Objects.toString(shake.getId(), "");
    String records =
        shake.getShocks().stream().map(MotionSequence::nameOf).collect(Collectors.joining(" → "));
    if (house.isSetBearing() && shake.getShocks().stream().anyMatch(ShockLoader::isWholeRecord)) {
      records += " bearing=" + Numbers.brief(Math.toDegrees(house.getBearing()));
    }
    return new MotionSequence(
        id.isEmpty() || id.equals(records) ? records : id + " (" + records + ")", shake, folder);
  }

  /** A copy with other shocks, named by them. */
  public MotionSequence changed(House house, Consumer<ShakeCase> change) {
    ShakeCase copy = EcoreUtil.copy(shake);
    copy.setId(null);
    change.accept(copy);
    return of(copy, house, folder);
  }

  /** In the words of a study file. */
  static String nameOf(Shock shock) {
    boolean cut = shock.getFrom() > 0 || shock.isSetTo();
    String to = shock.isSetTo() ? Numbers.brief(shock.getTo()) : "";
    return Stream.of(
            file("", shock.getMotion()),
            file("x=", shock.getX()),
            file("y=", shock.getY()),
            file("z=", shock.getZ()),
            cut ? "window=" + Numbers.brief(shock.getFrom()) + ":" + to : "",
            factor("scale=", shock.getScale()),
            factor("scale-x=", shock.getScaleX()),
            factor("scale-y=", shock.getScaleY()),
            factor("scale-z=", shock.getScaleZ()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private static String file(String option, @Nullable String name) {
    return name == null || name.isEmpty()
        ? ""
        : option + name.replaceFirst(".*[/\\\\](?=.)", "").replaceFirst("[/\\\\]$", "");
  }

  private static String factor(String option, double value) {
    return value == 1 ? "" : option + Numbers.brief(value);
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
            () ->
                Messages.of(MotionSequence.class)
                    .refusal("motion.noCase", String.valueOf(shake.getId())));
  }
}
