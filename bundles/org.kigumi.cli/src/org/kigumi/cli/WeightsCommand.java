package org.kigumi.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextTable;
import org.kigumi.model.House;
import org.kigumi.model.load.BasisRules;
import picocli.CommandLine.Command;

/** Shows what each level weighs, and why. */
@Command(name = "weights")
final class WeightsCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(WeightsCommand.class);

  WeightsCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    AnalysisContext context = open();
    House house = context.house();
    List<LevelWeight> weights = context.structure().weights();
    tellWarnings(context);
    List<Map<String, Object>> levels = weights.stream().map(WeightsCommand::fields).toList();
    TextTable table = new TextTable();
    table.add(
        levels.getFirst().keySet().stream()
            .map(name -> TEXT.get("weights." + name))
            .toArray(String[]::new));
    levels
        .reversed()
        .forEach(
            level ->
                table.add(
                    level.values().stream()
                        .map(
                            value ->
                                value instanceof Double weight
                                    ? Numbers.fixed(weight, 1)
                                    : value.toString())
                        .toArray(String[]::new)));
    double total = kilonewtons(weights.stream().mapToDouble(LevelWeight::total).sum());
    Map<String, Object> result =
        new TreeMap<>(
            Map.of(
                "loads",
                BasisRules.loads(house).getLiteral(),
                "basis",
                house.getBasis().getLiteral(),
                "levels",
                levels,
                "total_kn",
                total));
    return print(
        result,
        () ->
            table.text()
                + TEXT.get(
                    "weights." + BasisRules.loads(house).getLiteral(), Numbers.fixed(total, 1))
                + "\n");
  }

  private static Map<String, Object> fields(LevelWeight level) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("level", level.level());
    level
        .byCause()
        .forEach(
            (cause, weight) ->
                fields.put(cause.name().toLowerCase(Locale.ROOT) + "_kn", kilonewtons(weight)));
    fields.put("total_kn", kilonewtons(level.total()));
    fields.put("timber_kn", kilonewtons(level.timber()));
    return fields;
  }

  private static double kilonewtons(double newtons) {
    return Numbers.rounded(newtons / 1000, 3);
  }
}
