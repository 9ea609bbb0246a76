package org.kigumi.cad.framing;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.MultiplierCheck;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Curve;
import org.kigumi.model.Wall;

/** What a wall's names say of its strength, as 構造用合板 1.5倍 and 非耐力壁 do. */
record StatedMultiplier(ImportContext context, CadSolid.Panel panel) {
  private static final Messages TEXT = Messages.of(StatedMultiplier.class);
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\d.])(\\d(?:\\.\\d+)?) ?倍(?!率)|倍率[ :=]*(\\d(?:\\.\\d+)?)");
  private static final Pattern NOT_BEARING = Pattern.compile("非耐力|準耐力|雑壁");

  /**
   * The law's multiplier for a board on furring, which stands for one that is not nailed to bear.
   */
  private static final double LOOSELY_FIXED = 0.5;

  /** A rule of the user's own for the wall comes first. */
  void apply(Wall wall, Curve curve, int layers) {
    List<String> names = Stream.concat(panel.layers().stream(), panel.names().stream()).toList();
    if (names.stream().anyMatch(name -> context.choices.isOverruled(MappingRule.Kind.WALL, name))) {
      return;
    }
    OptionalDouble stated =
        names.stream()
            .filter(
                name ->
                    layers == 1
                        || context.choices.peek(MappingRule.Kind.WALL, name).equals(curve.getId()))
            .flatMap(name -> NUMBER.matcher(TextFile.narrow(name)).results())
            .mapToDouble(
                found ->
                    Double.parseDouble(Objects.requireNonNullElse(found.group(1), found.group(2))))
            .findFirst();
    if (stated.orElse(1) == 0 || names.stream().anyMatch(NOT_BEARING.asPredicate())) {
      if (curve.getMultiplier() > 0) {
        wall.setMultiplier(0);
        wall.setStrengthFactor(
            Math.min(1, Math.max(LOOSELY_FIXED, stated.orElse(0)) / curve.getMultiplier()));
        context.importLog.note(
            panel.source(),
            ImportLog.Topic.ASSUMED,
            TEXT.get("wall.notBearing", wall.getStrengthFactor()));
      }
    } else if (stated.isPresent() && stated.getAsDouble() != curve.getMultiplier()) {
      double own = curve.getMultiplier() > 0 ? curve.getMultiplier() : MultiplierCheck.of(curve);
      wall.setStrengthFactor(Numbers.rounded(stated.getAsDouble() / own, 3));
      // A strength factor under 1 reduces the multiplier too.
      wall.setMultiplier(Numbers.rounded(Math.max(stated.getAsDouble(), own), 2));
      context.importLog.note(
          panel.source(), ImportLog.Topic.ASSUMED, TEXT.get("wall.rated", stated.getAsDouble()));
    }
  }
}
