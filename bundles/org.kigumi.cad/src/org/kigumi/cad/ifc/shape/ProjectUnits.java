package org.kigumi.cad.ifc.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.step.StepFile;
import org.kigumi.io.Messages;

/**
 * The project's units. A file may define others, which count only where they are assigned.
 *
 * @param length in m
 * @param angle in rad
 */
public record ProjectUnits(double length, double angle) {
  private static final Messages TEXT = Messages.of(ProjectUnits.class);
  private static final Map<String, Double> PREFIXES =
      Map.of("", 1.0, "KILO", 1e3, "DECI", 0.1, "CENTI", 0.01, "MILLI", 1e-3, "MICRO", 1e-6);

  public static ProjectUnits of(StepFile file) {
    try {
      List<StepEntity> assigned =
          file.all("IFCPROJECT")
              .limit(1)
              .flatMap(project -> project.optional(8).stream())
              .flatMap(units -> units.entities(0).stream())
              .toList();
      return new ProjectUnits(
          sizeOf(assigned, "LENGTHUNIT").orElseThrow(() -> StepFault.fatal(TEXT.get("units.none"))),
          sizeOf(assigned, "PLANEANGLEUNIT").orElse(1.0));
    } catch (StepFault fault) {
      throw StepFault.fatal(TEXT.get("units.broken", fault.reasonIfLocal()));
    }
  }

  private static Optional<Double> sizeOf(List<StepEntity> assigned, String kind) {
    return assigned.stream()
        .filter(unit -> unit.text(1).equals(kind))
        .findFirst()
        .map(unit -> sizeOf(unit, new ReferencePath()));
  }

  private static double sizeOf(StepEntity unit, ReferencePath trail) {
    double size =
        unit.type().equals("IFCSIUNIT")
            ? PREFIXES.getOrDefault(unit.text(2), 0.0)
            : unit.entity(3).number(0)
                * trail.through(unit, () -> sizeOf(unit.entity(3).entity(1), trail));
    if (size > 0 && Double.isFinite(size)) {
      return size;
    }
    throw unit.malformed();
  }
}
