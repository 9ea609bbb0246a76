package org.kigumi.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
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
import org.kigumi.study.result.SeriesResult;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Finds the lowest scale at which a motion collapses a house. */
@Command(name = "margin", sortOptions = false, abbreviateSynopsis = true)
final class MarginCommand extends ShakenHouseCommand {
  /** The scales are null, and not left out, where there is none. */
  private static final Gson WITH_NULLS =
      Json.gson().newBuilder().serializeNulls().setPrettyPrinting().create();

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
            .withOptions(search.upTo(), search.thorough(), options.threads())
            .over(searchOptions.waves, searchOptions.peakVelocity());
    Path folder = options.out;
    StudyResult result =
        perform(context, folder == null ? request : request.recordedIn(folder, options.fresh));
    options.conclude(result, console);
    SeriesResult series = result.series().getFirst();
    if (json) {
      JsonObject object =
          series.cases().size() == 1 ? jsonOf(series.cases().getFirst()) : jsonOf(series);
      object.add("warnings", Json.gson().toJsonTree(StudyText.cautionsOf(result)));
      console.print(WITH_NULLS.toJson(object) + "\n");
    } else {
      StudyOptions.print(result, false, console);
    }
    return series.cases().stream()
            .allMatch(each -> Objects.requireNonNull(each.margin()).failedScale() == null)
        ? KigumiCommand.DONE
        : KigumiCommand.FAILED;
  }

  private static JsonObject jsonOf(SeriesResult set) {
    JsonObject object = new JsonObject();
    object.addProperty("median", set.fragilities().getFirst().median());
    object.addProperty("beta", set.fragilities().getFirst().beta());
    JsonArray motions = new JsonArray();
    for (CaseResult each : set.cases()) {
      JsonObject one = jsonOf(each);
      one.addProperty("motion", each.levels().get(1));
      motions.add(one);
    }
    object.add("motions", motions);
    return object;
  }

  private static JsonObject jsonOf(CaseResult found) {
    Gson gson = Json.gson();
    JsonObject object = WITH_NULLS.toJsonTree(found.margin()).getAsJsonObject();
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
    return object;
  }
}
