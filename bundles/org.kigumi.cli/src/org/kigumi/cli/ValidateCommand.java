package org.kigumi.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.request.ValidationRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists everything that would stop a house from running, or make its result doubtful. */
@Command(name = "validate")
final class ValidateCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(ValidateCommand.class);

  @Parameters(paramLabel = "HOUSE")
  Path houseFile = Path.of("");

  @Option(names = "--json")
  boolean json;

  private final Console console;

  ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    ProblemCollector problems = new ProblemCollector();
    House house = read(problems);
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("members", count(house, Member.class));
    counts.put("walls", count(house, Wall.class));
    counts.put("braces", count(house, Brace.class));
    counts.put("floors", count(house, Floor.class));
    if (json) {
      console.print(Json.pretty(toJson(problems, counts)));
    } else {
      long errors = problems.list().stream().filter(Problem::isError).count();
      console.print(
          ProblemText.list(houseFile, problems.list())
              + TEXT.get("validate.totals", errors, problems.list().size() - errors)
              + " "
              + TEXT.get("validate.counts", counts.values().toArray())
              + "\n");
    }
    return problems.hasErrors() ? KigumiCommand.BAD_INPUT : KigumiCommand.DONE;
  }

  /** A program that asks for JSON gets it even for a file that cannot be read. */
  private House read(ProblemCollector problems) throws InputException {
    House house;
    try {
      house = HouseFiles.read(houseFile, problems);
    } catch (InputException refusal) {
      if (!json) {
        throw refusal;
      }
      console.tell(String.valueOf(refusal.getMessage()));
      problems.errorAtLine(0, "", String.valueOf(refusal.getMessage()));
      return KigumiFactory.eINSTANCE.createHouse();
    }
    new ValidationRequest()
        .perform(
            new AnalysisContext(house, ElementTypes.installed(), problems, ProgressMonitor.NONE));
    house.getLoadCases().stream()
        .filter(ShakeCase.class::isInstance)
        .map(ShakeCase.class::cast)
        .flatMap(saved -> saved.getShocks().stream())
        .forEach(shock -> tryShock(house, shock, problems));
    return house;
  }

  /** Only a warning, since the house can still be run without that case. */
  private void tryShock(House house, Shock shock, ProblemCollector problems) {
    try {
      new ShockLoader(house, houseFile.resolveSibling("")).load(shock);
    } catch (InputException refusal) {
      problems.warning(shock, String.valueOf(refusal.getMessage()));
    }
  }

  private static long count(House house, Class<? extends Element> type) {
    return house.getElements().stream().filter(type::isInstance).count();
  }

  private static JsonObject toJson(ProblemCollector problems, Map<String, Long> counts) {
    JsonArray list = new JsonArray();
    for (Problem problem : problems.list()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("severity", problem.severity().name().toLowerCase(Locale.ROOT));
      entry.addProperty("element", problem.element());
      entry.addProperty("line", problem.line());
      entry.addProperty("message", problem.message());
      list.add(entry);
    }
    JsonObject result = new JsonObject();
    result.add("problems", list);
    result.add("counts", new Gson().toJsonTree(counts));
    return result;
  }
}
