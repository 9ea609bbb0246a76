package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.kigumi.analysis.opensees.OpenSeesExport;
import org.kigumi.cad.CadFiles;
import org.kigumi.cad.ImportReport;
import org.kigumi.cad.framing.HouseFramer;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.ifc.write.DamageProperties;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.CadFormat;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.model.House;
import org.kigumi.result.Json;
import org.kigumi.result.ResultFolder;
import org.kigumi.scene.DamageColours;
import org.kigumi.scene.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Saves a house in another form, makes one of a CAD file, or writes a result as IFC. A house with
 * faults of design converts; one that could not be read whole does not.
 */
@Command(name = "convert", sortOptions = false, abbreviateSynopsis = true)
final class ConvertCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(ConvertCommand.class);

  @Parameters(index = "0", paramLabel = "IN")
  Path from = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT")
  Path to = Path.of("");

  @Mixin CadOptions options = new CadOptions();

  @Option(names = "--case", paramLabel = "ID", descriptionKey = "convert.case")
  String caseId = "";

  @Mixin MotionOptions motionOptions = new MotionOptions();

  @Option(names = "--json")
  boolean json;

  private final Console console;
  private final InterruptHandler interruption;
  private final Map<String, Object> result = new LinkedHashMap<>();

  ConvertCommand(Console console, InterruptHandler interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (to.toString().matches("(?is).*\\." + OpenSeesExport.EXTENSION)) {
      return forOpenSees();
    }
    if (!caseId.isEmpty() || motionOptions.isGiven()) {
      throw TEXT.refusal("convert.noCase").in(to);
    }
    if (!to.toString().matches("(?is).*\\.(kigumi|csv|ifc)")) {
      throw TEXT.refusal("convert.extension").in(to);
    }
    boolean cad = CadFormat.of(from).isPresent() || from.toString().matches("(?is).*\\.ifc(zip)?");
    if (cad || options.tidy) {
      bringIn(cad);
    } else if (options.areGiven()) {
      throw TEXT.refusal("convert.noImport").in(from);
    } else if (Files.exists(from.resolve(ResultFolder.RESULT))
        || from.toString().endsWith(".kigumi-result")) {
      try (Playback run = Playback.open(from)) {
        if (!IfcWriter.writes(to)) {
          throw TEXT.refusal("convert.result").in(to);
        }
        ResultCommand.caution(run, from, console);
        written(
            IfcWriter.write(
                run.house(),
                Optional.of(
                    new DamageProperties(
                        run.result(), state -> DamageColours.USUAL.colour(state, 0))),
                to));
      }
    } else {
      write(HouseFiles.readWhole(from, console::tell));
    }
    console.print(json ? Json.pretty(result) : "");
    return KigumiCommand.DONE;
  }

  private int forOpenSees() throws InputException {
    if (options.areGiven() || options.tidy) {
      throw TEXT.refusal("convert.importFirst").in(to);
    }
    OpenSeesCommand export = new OpenSeesCommand(console, interruption, to);
    export.houseFile = from;
    export.json = json;
    export.caseId = caseId;
    export.motionOptions = motionOptions;
    return export.call();
  }

  private void bringIn(boolean cad) throws InputException, IOException {
    Path named = options.reportFile;
    Path reportFile =
        named != null
            ? named
            : to.resolveSibling(
                String.valueOf(to.getFileName()).replaceFirst("\\.\\w+$", "") + ".import.csv");
    Path namesFile = options.namesFile;
    List<Path> outputs =
        namesFile == null ? List.of(to, reportFile) : List.of(to, reportFile, namesFile);
    requireApart(outputs);
    ImportOptions answers = options.answers();
    CadModel survey =
        cad
            ? CadFiles.read(from, options.beamHeight)
            : CadModel.of(HouseFiles.readWhole(from, console::tell));
    for (Path output : outputs) {
      OverwriteGuard.require(output);
    }
    ImportReport report;
    try {
      report = new ImportReport(HouseFramer.run(survey, answers));
    } catch (InputException refusal) {
      throw refusal.in(from);
    }
    write(report.imported().house());
    report.write(reportFile);
    if (namesFile != null) {
      report.names().write(namesFile);
    }
    if (options.keepMapping) {
      OverwriteGuard.allow(MappingTable.kept());
      answers.mapping().write(MappingTable.kept());
    }
    if (Files.exists(MappingTable.kept())) {
      console.tell(TEXT.get("convert.kept", MappingTable.kept()));
    }
    result.put("report", reportFile.toString());
    if (json) {
      result.put("import", report.whole());
    } else {
      console.print(
          report.summary()
              + "\n"
              + report.verdict()
              + "\n"
              + TEXT.get("convert.written", to, reportFile)
              + "\n");
    }
  }

  private static void requireApart(List<Path> files) throws InputException, IOException {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize())) {
        throw TEXT.refusal("convert.same").in(file);
      }
    }
  }

  private void write(House house) throws InputException {
    written(
        IfcWriter.writes(to)
            ? IfcWriter.write(house, Optional.empty(), to)
            : HouseFiles.write(house, to));
  }

  private void written(List<String> leftOut) {
    leftOut.forEach(console::tell);
    result.put("written", to.toString());
    result.put("left_out", leftOut);
  }
}
