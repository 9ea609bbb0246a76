package org.kigumi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.push.CyclicLoading;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextTable;
import org.kigumi.model.House;
import org.kigumi.model.Span;
import org.kigumi.result.CycleResult;
import org.kigumi.result.report.ShakeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tests a wall of a house on its own, to and fro. */
@Command(name = "cycle", sortOptions = false)
final class CycleCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(CycleCommand.class);
  private static final int MOST_ANGLES = 50;

  @Option(names = "--wall", paramLabel = "ID", split = ",", required = true)
  List<String> ids = new ArrayList<>();

  @Option(names = "--angles", paramLabel = "1/N", split = ",")
  List<String> angles = new ArrayList<>();

  @Option(names = "--repeats", paramLabel = "N")
  int repeats = 3;

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  CycleCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    UsageErrors.within("--repeats", (double) repeats, 1, 20);
    CyclicLoading loading =
        new CyclicLoading(angles.isEmpty() ? CyclicLoading.USUAL_ANGLES : parsedAngles(), repeats);
    AnalysisContext context = open();
    House house = context.house();
    tellWarnings(context);
    List<Span> specimens = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      specimens.add(
          house.getElements().stream()
              .filter(element -> element instanceof Span && id.equals(element.getId()))
              .map(Span.class::cast)
              .findFirst()
              .orElseThrow(() -> TEXT.refusal("cycle.unknown", id).in(houseFile)));
    }
    CycleResult result =
        perform(context, same -> loading.run(specimens, context.types(), progress));
    save(out, "cycle", result, result.csv());
    return print(result, () -> text(result));
  }

  private List<Double> parsedAngles() throws InputException {
    List<Double> parsed =
        angles.stream()
            .map(angle -> NumberStyle.UNSHOWN.parseRatio(angle).orElse(Double.NaN))
            .toList();
    if (parsed.size() > MOST_ANGLES
        || !parsed.stream().allMatch(angle -> angle > 0 && angle <= 0.5)) {
      throw TEXT.refusal("cycle.angles", String.join(",", angles), MOST_ANGLES);
    }
    return parsed;
  }

  private static String text(CycleResult result) {
    TextTable table = new TextTable();
    table.add(
        TEXT.get("cycle.angle"),
        TEXT.get("cycle.positive"),
        TEXT.get("cycle.negative"),
        TEXT.get("cycle.dissipated"),
        TEXT.get("cycle.damping"));
    for (CycleResult.Cycle cycle : result.cycles()) {
      table.add(
          "1/" + Numbers.brief(Numbers.rounded(1 / cycle.angle(), 1)),
          Numbers.fixed(cycle.positiveKn(), 2),
          Numbers.fixed(cycle.negativeKn(), 2),
          Numbers.fixed(cycle.dissipatedJ(), 1),
          Numbers.fixed(100 * cycle.dampingRatio(), 1));
    }
    return table.text()
        + result.failures().stream()
            .map(
                failure ->
                    TEXT.get(
                            "cycle.lost",
                            failure.element(),
                            failure.cycle(),
                            ShakeText.lossOf(failure.kind()))
                        + "\n")
            .collect(Collectors.joining());
  }
}
