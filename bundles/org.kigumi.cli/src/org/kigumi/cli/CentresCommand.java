package org.kigumi.cli;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.StoreyCentres;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextTable;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;
import picocli.CommandLine.Command;

/** Gives each storey's centres of mass and stiffness. */
@Command(name = "centres")
final class CentresCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(CentresCommand.class);

  private record Storey(
      String level, ShakeResult.Pair massMm, ShakeResult.@Nullable Pair stiffnessMm) {}

  CentresCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    AnalysisContext context = open();
    List<Storey> storeys =
        StoreyCentres.of(context.structure(), context.types()).stream()
            .map(
                centres ->
                    new Storey(
                        centres.storey(),
                        millimetres(centres.mass()),
                        centres.stiffness().isPresent()
                            ? millimetres(centres.stiffness().get())
                            : null))
            .toList();
    tellWarnings(context);
    TextTable table = new TextTable();
    table.add(TEXT.get("weights.level"), TEXT.get("centres.mass"), TEXT.get("centres.stiffness"));
    storeys
        .reversed()
        .forEach(
            storey -> table.add(storey.level(), text(storey.massMm()), text(storey.stiffnessMm())));
    return print(Map.of("storeys", storeys), table::text);
  }

  private static ShakeResult.Pair millimetres(Vec3 point) {
    return new ShakeResult.Pair(
        Numbers.rounded(point.x() * 1000, 1), Numbers.rounded(point.y() * 1000, 1));
  }

  private static String text(ShakeResult.@Nullable Pair point) {
    return point == null
        ? TEXT.get("centres.none")
        : Numbers.fixed(point.x(), 0) + ", " + Numbers.fixed(point.y(), 0);
  }
}
