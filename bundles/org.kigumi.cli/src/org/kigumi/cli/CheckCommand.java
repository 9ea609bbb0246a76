package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.checks.report.CheckText;
import org.kigumi.checks.request.CheckRequest;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.review.HardwareFitting;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.model.House;
import org.kigumi.model.Shock;
import org.kigumi.report.html.CheckReport;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes the design checks of a house. */
@Command(name = "check", sortOptions = false)
final class CheckCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(CheckCommand.class);
  private static final String PAGE = "check.html";

  @Option(names = "--quick")
  boolean quick;

  @Option(names = "--shake")
  boolean shake;

  @Mixin MotionOptions motionOptions = new MotionOptions();

  @Option(names = "--rare")
  boolean rare;

  @Option(names = "--assign", paramLabel = "FILE")
  @Nullable
  Path assigned;

  @Option(names = "--all")
  boolean all;

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  CheckCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    if (quick && (shake || motionOptions.isGiven())) {
      throw TEXT.refusal("check.quick");
    }
    AnalysisContext context = open();
    House house = context.house();
    perform(context, same -> context.settle(StepOptions.AUTOMATIC));
    List<Shock> shocks = motionOptions.isGiven() || rare ? motionOptions.shocks() : List.of();
    Path folder = out;
    if (folder != null) {
      OverwriteGuard.require(folder.resolve(CheckResult.FILE));
      OverwriteGuard.require(folder.resolve(PAGE));
    }
    assign(house);
    CheckResult result =
        perform(
            context,
            CheckRequest.of(
                    quick ? CheckDepth.QUICK : shake ? CheckDepth.SHAKEN : CheckDepth.PUSHED)
                .named(
                    nameOf(house),
                    Objects.requireNonNullElse(assigned, houseFile).resolveSibling(""))
                .withShocks(shocks, rare));
    if (folder != null) {
      try (FolderUpdate update = FolderUpdate.begin(folder)) {
        AtomicFile.write(update.draft(CheckResult.FILE), Json.pretty(result));
        new CheckReport(result, house).write(update.draft(PAGE));
        update.commit(List.of());
      }
      console.tell(TEXT.get("report.done", folder.resolve(PAGE)));
    }
    return print(result, () -> new CheckText(result).text(all));
  }

  private void assign(House house) throws InputException {
    Path file = assigned;
    if (file != null) {
      console.tell(
          RecordedEdit.make(house, HardwareFitting.edit())
              .map(RecordedEdit::account)
              .orElse(TEXT.get("check.noHardware")));
      RecordedEdit.make(
          house, LoadCases.rebase(houseFile.resolveSibling(""), file.resolveSibling("")));
      OverwriteGuard.rewriting(houseFile);
      HouseFiles.write(house, file).forEach(console::tell);
    }
  }
}
