package org.kigumi.cli;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.Problems;
import org.kigumi.result.Json;
import org.kigumi.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Saves a house in another form. A house with faults of design converts; one that could not be read
 * whole does not.
 */
@Command(name = "convert")
final class ConvertCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "IN")
  Path from = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT")
  Path to = Path.of("");

  @Option(names = "--json")
  boolean json;

  private final Console console;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    Problems problems = new Problems();
    House house = HouseFiles.read(from, problems);
    problems.throwIfErrors(from);
    List<String> leftOut = HouseFiles.write(house, to);
    leftOut.forEach(console::tell);
    if (json) {
      JsonObject result = new JsonObject();
      result.addProperty("written", to.toString());
      result.add("left_out", new Gson().toJsonTree(leftOut));
      console.print(Json.pretty(result));
    }
    return Kigumi.DONE;
  }
}
