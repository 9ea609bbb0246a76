package org.kigumi.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.TextTable;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the built-in or the user's own specifications, or shows some in full. */
@Command(name = "catalogue")
final class CatalogueCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(CatalogueCommand.class);

  @Parameters(paramLabel = "ID", arity = "0..1")
  String id = "";

  @Option(names = "--mine")
  boolean mine;

  @Option(names = "--json")
  boolean json;

  private final Console console;

  CatalogueCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    List<Specification> entries =
        (mine ? UserCatalogue.standard().read() : BuiltInCatalogue.entries())
            .stream()
                .filter(
                    entry ->
                        id.isEmpty()
                            || Arrays.asList(
                                    entry.getId(), entry.getName(), entry.getJapaneseName())
                                .contains(id))
                .toList();
    if (entries.isEmpty() && !id.isEmpty()) {
      throw TEXT.refusal("catalogue.unknown", id);
    }
    if (json) {
      JsonObject result = new JsonObject();
      result.add("entries", toJson(entries));
      console.print(Json.pretty(result));
      return KigumiCommand.DONE;
    }
    TextTable table = new TextTable();

    for (Specification entry : entries) {
      table.add(
          ProblemCollector.kindOf(entry.eClass()),
          entry.getId(),
          BuiltInCatalogue.nameOf(entry),
          MetamodelLabels.of(Literals.BASIS.getEEnumLiteral(entry.getBasis().getValue())),
          Objects.requireNonNullElse(entry.getSource(), ""));
    }
    console.print(table.text());
    if (!id.isEmpty()) {
      entries.forEach(
          entry ->
              console.print(
                  HouseFiles.tableRow(entry)
                      + (entry.getNote() == null ? "" : "# " + entry.getNote() + "\n")));
    }
    return KigumiCommand.DONE;
  }

  static JsonArray toJson(List<Specification> entries) {
    JsonArray list = new JsonArray();
    for (Specification entry : entries) {
      JsonObject object = new JsonObject();
      object.addProperty("kind", entry.eClass().getName().toLowerCase(Locale.ROOT));
      object.addProperty("id", entry.getId());
      object.addProperty("name", entry.getName());
      object.addProperty("japanese_name", entry.getJapaneseName());
      object.addProperty("basis", entry.getBasis().getLiteral());
      object.addProperty("source", entry.getSource());
      object.addProperty("note", entry.getNote());
      object.addProperty(
          "row",
          HouseFiles.tableRow(entry)
              .lines()
              .filter(line -> !line.startsWith("set,"))
              .reduce("", (earlier, last) -> last));
      list.add(object);
    }
    return list;
  }
}
