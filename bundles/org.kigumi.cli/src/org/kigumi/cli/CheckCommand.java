package org.kigumi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.checks.Depth;
import org.kigumi.checks.DesignChecks;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Quake;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.edit.Change;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.review.HardwareFitting;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Shock;
import org.kigumi.report.checks.CheckBrief;
import org.kigumi.report.html.CheckReport;
import org.kigumi.result.Json;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.FolderUpdate;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.OverwriteGuard;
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

  CheckCommand(Console console, Interruption interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, UnsoundRunException {
    if (quick && (shake || motionOptions.isGiven())) {
      throw TEXT.refusal("check.quick");
    }
    House house = read();
    settle(build(house), Stepping.AUTOMATIC);
    List<Quake> records = records(house);
    Path folder = out;
    if (folder != null) {
      OverwriteGuard.require(folder.resolve(CheckResult.FILE));
      OverwriteGuard.require(folder.resolve(PAGE));
    }
    assign(house);
    CheckResult result;
    try (ProgressLine progress = progress()) {
      result =
          new DesignChecks(
                  Building.of(house, ElementTypes.installed()),
                  quick ? Depth.QUICK : shake ? Depth.SHAKEN : Depth.PUSHED,
                  records)
              .run(nameOf(house), progress);
    }
    if (folder != null) {
      try (FolderUpdate update = FolderUpdate.begin(folder)) {
        AtomicFile.write(update.draft(CheckResult.FILE), Json.pretty(result));
        new CheckReport(result, house).write(update.draft(PAGE));
        update.commit(List.of());
      }
      console.tell(TEXT.get("report.done", folder.resolve(PAGE)));
    }
    return print(result, () -> new CheckBrief(result).text(all));
  }

  private List<Quake> records(House house) throws InputException {
    List<Quake> quakes =
        new ArrayList<>(shake ? Quake.savedIn(house, houseFile.resolveSibling("")) : List.of());
    for (Shock shock :
        motionOptions.isGiven() || rare ? motionOptions.shocks() : List.<Shock>of()) {
      quakes.add(Quake.of(house, shock, rare));
    }
    return quakes;
  }

  private void assign(House house) throws InputException {
    Path file = assigned;
    if (file != null) {
      console.tell(
          Change.make(house, HardwareFitting.edit())
              .map(Change::account)
              .orElse(TEXT.get("check.noHardware")));
      Change.make(house, LoadCases.rebase(houseFile.resolveSibling(""), file.resolveSibling("")));
      OverwriteGuard.rewriting(houseFile);
      HouseFiles.write(house, file).forEach(console::tell);
    }
  }
}
