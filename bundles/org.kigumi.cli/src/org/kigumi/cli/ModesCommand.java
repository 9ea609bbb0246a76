package org.kigumi.cli;

import org.kigumi.analysis.request.ModesRequest;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextTable;
import org.kigumi.result.ModeList;
import org.kigumi.result.report.AssessmentText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists a house's natural periods, with their shapes. */
@Command(name = "modes")
final class ModesCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(ModesCommand.class);

  @Option(names = "--count", paramLabel = "N")
  int count = 3;

  ModesCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    UsageErrors.within("--count", (double) count, 1, ModesRequest.MOST);
    ModeList result = perform(open(), new ModesRequest(count));
    return print(result, () -> text(result));
  }

  private static String text(ModeList result) {
    TextTable table = new TextTable();
    table.add(
        TEXT.get("modes.mode"), TEXT.get("modes.period"), "", "X", "Y", TEXT.get("modes.twist"));
    for (int i = 0; i < result.modes().size(); i++) {
      ModeList.Mode mode = result.modes().get(i);
      ModeList.Parts share = mode.massShare();
      table.add(
          String.valueOf(i + 1),
          Numbers.fixed(mode.periodS(), 3),
          TEXT.get("modes.mass"),
          percent(share.x()),
          percent(share.y()),
          percent(share.twist()));
      for (ModeList.LevelShape level : mode.levels().reversed()) {
        table.add(
            "",
            "",
            level.level(),
            Numbers.fixed(level.shape().x(), 2),
            Numbers.fixed(level.shape().y(), 2),
            Numbers.fixed(level.shape().twist(), 2));
      }
    }
    return table.text() + AssessmentText.basis(result.basis()).orElse("") + "\n";
  }

  private static String percent(double share) {
    return Numbers.fixed(100 * share, 0) + " %";
  }
}
