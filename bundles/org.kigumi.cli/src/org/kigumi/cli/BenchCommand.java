package org.kigumi.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.lab.CatalogueAccess;
import org.kigumi.lab.LabBench;
import org.kigumi.lab.LabParameter;
import org.kigumi.lab.LabResult;
import org.kigumi.lab.LabSettings;
import org.kigumi.model.Specification;
import org.kigumi.result.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A bench of the laboratory as a command, with an option for each of its parameters. */
final class BenchCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(BenchCommand.class);

  private final LabBench bench;
  private final Console console;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final Map<String, ArgSpec> arguments = new HashMap<>();

  BenchCommand(LabBench bench, Console console) {
    this.bench = bench;
    this.console = console;
  }

  CommandLine commandLine() {
    spec.name(bench.id())
        .usageMessage()
        .description(literal(bench.description()))
        .sortOptions(false)
        .abbreviateSynopsis(true);
    bench.parameters().forEach(this::declare);
    if (bench.makesEntries()) {
      option("add", "ID", TEXT.get("bench.add"));
      option("name", "TEXT", TEXT.get("bench.name"));
      flag("replace", TEXT.get("bench.replace"));
    }
    option("out", "DIR", TEXT.get("bench.out"));
    flag("json", TEXT.get("json"));
    return new CommandLine(spec);
  }

  /** Or the bundle's text for another command's option of the same name would replace them. */
  static void keepOwnTexts(CommandLine commands) {
    if (commands.getCommandSpec().userObject() instanceof BenchCommand command) {
      command.arguments.values().forEach(argument -> argument.messages(null));
    }
    commands.getSubcommands().values().forEach(BenchCommand::keepOwnTexts);
  }

  @Override
  public Integer call() throws InputException {
    CatalogueAccess catalogues = CatalogueAccess.standard();
    Map<String, String> typed =
        bench.parameters().stream()
            .collect(Collectors.toMap(LabParameter::name, parameter -> given(parameter.name())));
    if (given("add").isEmpty() && !(given("name") + given("replace")).isEmpty()) {
      throw TEXT.refusal("bench.noId");
    }
    LabResult outcome = bench.run(new LabSettings(typed, BenchCommand::spelling, catalogues));
    outcome.warnings().forEach(warning -> console.tell(TEXT.get("problem.warning", warning)));
    if (!given("out").isEmpty()) {
      outcome.write(Path.of(given("out")), bench.id());
    }
    List<Specification> added =
        given("add").isEmpty()
            ? List.of()
            : catalogues.add(outcome, given("add"), given("name"), !given("replace").isEmpty());
    if (given("json").isEmpty()) {
      console.print(outcome.brief().text() + closing(outcome, added));
    } else {
      JsonObject json = outcome.json();
      json.add("entries", CatalogueCommand.toJson(added));
      console.print(Json.pretty(json));
    }
    return KigumiCommand.DONE;
  }

  private static String closing(LabResult outcome, List<Specification> added) {
    if (added.isEmpty()) {
      return outcome.entries().isEmpty() ? "" : "\n" + TEXT.get("bench.addable") + "\n";
    }
    return "\n"
        + TEXT.get("bench.added")
        + "\n"
        + added.stream()
            .map(HouseFiles::tableRow)
            .flatMap(String::lines)
            .distinct()
            .collect(Collectors.joining("\n", "", "\n"));
  }

  private static boolean isPositional(LabParameter parameter) {
    return parameter.kind() == LabParameter.Kind.FILES
        || parameter.kind() == LabParameter.Kind.ENTRY;
  }

  private static String spelling(LabParameter parameter) {
    return isPositional(parameter) ? placeholder(parameter) : "--" + parameter.name();
  }

  private static String placeholder(LabParameter parameter) {
    return switch (parameter.kind()) {
      case FILES -> "FILE";
      case ENTRY, JOINT -> "ID";
      case CHOICE -> "WORD";
      case NUMBER, WHOLE -> "N";
      case TEXT, LINES -> "TEXT";
    };
  }

  private void declare(LabParameter parameter) {
    String help =
        Stream.of(
                parameter.measure().symbol(),
                String.join(", ", parameter.choices()),
                parameter.usual().isEmpty() ? "" : TEXT.get("bench.usual", parameter.usual()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; ", parameter.help() + " [", "]"))
            .replace(" []", "");
    if (isPositional(parameter)) {
      boolean many = parameter.kind() == LabParameter.Kind.FILES;
      add(
          parameter.name(),
          PositionalParamSpec.builder()
              .paramLabel(placeholder(parameter))
              .arity(many ? "1..*" : "0..1")
              .index(many ? "*" : "0")
              .type(many ? String[].class : String.class)
              .description(literal(help))
              .build());
    } else {
      option(parameter.name(), placeholder(parameter), help);
    }
  }

  private void option(String name, String placeholder, String help) {
    add(
        name,
        OptionSpec.builder("--" + name)
            .paramLabel(placeholder)
            .type(String.class)
            .description(literal(help))
            .build());
  }

  private void flag(String name, String help) {
    add(
        name,
        OptionSpec.builder("--" + name).type(boolean.class).description(literal(help)).build());
  }

  private void add(String name, ArgSpec argument) {
    spec.add(argument);
    arguments.put(name, argument);
  }

  /** Empty if it was not given. Several files go one to a line. */
  private String given(String name) {
    ArgSpec argument = arguments.get(name);
    return argument == null ? "" : String.join("\n", argument.originalStringValues());
  }

  /** The parser formats its descriptions. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
