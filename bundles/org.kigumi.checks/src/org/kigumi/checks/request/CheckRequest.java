package org.kigumi.checks.request;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.checks.DesignChecks;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.model.Shock;

/**
 * The design checks of {@code kigumi check}. Each method gives a changed copy.
 *
 * @param name of the house, for the result; empty for its own
 * @param recordFolder what the records of the house's marked load cases count from
 * @param shocks further earthquakes, each run by itself
 * @param rare whether those are held to the limit of a rare earthquake
 * @noinstantiate Begin with {@link #of}, since it may gain components.
 */
public record CheckRequest(
    CheckDepth depth, String name, Path recordFolder, List<Shock> shocks, boolean rare)
    implements Request<CheckResult> {
  public static CheckRequest of(CheckDepth depth) {
    return new CheckRequest(depth, "", Path.of(""), List.of(), false);
  }

  public CheckRequest named(String houseName, Path folder) {
    return new CheckRequest(depth, houseName, folder, shocks, rare);
  }

  public CheckRequest withShocks(List<Shock> further, boolean asRare) {
    return new CheckRequest(depth, name, recordFolder, List.copyOf(further), asRare);
  }

  @Override
  public CheckResult perform(AnalysisContext context) throws InputException, UnsoundRunException {
    House house = context.house();
    context.structure();
    List<DesignEarthquake> quakes =
        new ArrayList<>(
            depth == CheckDepth.SHAKEN ? DesignEarthquake.savedIn(house, recordFolder) : List.of());
    for (Shock shock : shocks) {
      quakes.add(DesignEarthquake.of(house, shock, rare));
    }
    return new DesignChecks(MeasuredHouse.of(house, context.types()), depth, quakes)
        .run(name.isEmpty() ? Objects.toString(house.getName(), "") : name, context.monitor());
  }
}
