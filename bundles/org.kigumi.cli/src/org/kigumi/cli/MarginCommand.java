package org.kigumi.cli;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Numbers;
import org.kigumi.result.Json;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.request.MarginRequest;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.CollapseMargin;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Finds the lowest scale at which a motion collapses a house. */
@Command(name = "margin", sortOptions = false, abbreviateSynopsis = true)
final class MarginCommand extends ShakenHouseCommand {
  @Mixin SearchOptions searchOptions = new SearchOptions();

  MarginCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, IOException {
    MarginOptions search = searchOptions.search();
    AnalysisContext context = open();
    MarginRequest request =
        MarginRequest.of(shakeCase(context))
            .named(nameOf(context.house()), recordFolder())
            .withOptions(search.upTo(), search.thorough(), options.threads());
    Path folder = options.out;
    StudyResult result =
        perform(context, folder == null ? request : request.recordedIn(folder, options.fresh));
    options.conclude(result, console);
    CaseResult found = result.series().getFirst().cases().getFirst();
    CollapseMargin margin = Objects.requireNonNull(found.margin());
    if (json) {
      console.print(jsonOf(found, margin, StudyText.cautionsOf(result)));
    } else {
      StudyOptions.print(result, false, console);
    }
    return margin.failedScale() == null ? KigumiCommand.DONE : KigumiCommand.FAILED;
  }

  /** The scales are null, and not left out, where there is none. */
  private static String jsonOf(CaseResult found, CollapseMargin margin, List<String> warnings) {
    Gson gson = Json.gson();
    Gson withNulls = gson.newBuilder().serializeNulls().setPrettyPrinting().create();
    JsonObject object = withNulls.toJsonTree(margin).getAsJsonObject();
    object.add(
        "at_collapse",
        found
            .collapseScale()
            .flatMap(found::at)
            .flatMap(TrialOutcome::measured)
            .map(gson::toJsonTree)
            .orElse(JsonNull.INSTANCE));
    object.add("pga_gal", gson.toJsonTree(found.pgaGal()));
    object.add("site", gson.toJsonTree(found.site()));
    object.add(
        "curve",
        gson.toJsonTree(
            found.runs().stream()
                .flatMap(
                    run ->
                        run
                            .outcome()
                            .measured()
                            .map(
                                response ->
                                    List.of(run.scale(), Numbers.rounded(response.drift(), 6)))
                            .stream())
                .toList()));
    object.add("runs", gson.toJsonTree(found.runs()));
    object.add("warnings", gson.toJsonTree(warnings));
    return withNulls.toJson(object) + "\n";
  }
}
