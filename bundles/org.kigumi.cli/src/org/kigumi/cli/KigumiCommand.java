package org.kigumi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.registry.PluginFault;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The top command: chooses the language, and turns failures into messages and exit statuses. */
@Command(name = "kigumi")
final class KigumiCommand implements Callable<Integer> {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final Messages TEXT = Messages.of(KigumiCommand.class);

  enum Language {
    EN,
    JA
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT)
  boolean help;

  @Option(names = "--version")
  boolean version;

  /**
   * Declared for the help and the check of its value; it is applied before parsing, which may fail.
   */
  @Option(names = "--lang", paramLabel = "en|ja", scope = ScopeType.INHERIT)
  Language language = Language.EN;

  @Option(names = "--overwrite", scope = ScopeType.INHERIT)
  boolean overwrite;

  private final Console console;
  private final PrintWriter out;
  private final CommandLine commands;
  private final InterruptHandler interruption;

  KigumiCommand(PrintWriter out, PrintWriter err, InterruptHandler interruption) {
    console = new Console(out, err);
    commands = new CommandLine(this);
    this.out = out;
    this.interruption = interruption;
  }

  private void addSubcommands(String first) {
    List<Subcommand> needed = Subcommand.neededFor(first);
    for (Subcommand subcommand : needed) {
      commands.addSubcommand(subcommand.create(console, interruption));
    }
    commands
        .setOut(out)
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setExecutionStrategy(this::executeGuarded)
        .setParameterExceptionHandler((failure, arguments) -> refuse(UsageErrors.describe(failure)))
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
        .setResourceBundle(TEXT.bundle());
    Subcommand.keepOwnTexts(needed, commands);
  }

  int execute(String... arguments) {
    Matcher chosen =
        Pattern.compile("(?i)(?:^|\n)--lang[\n=](en|ja)(?:\n|$)")
            .matcher(String.join("\n", arguments));
    if (chosen.find()) {
      Locale.setDefault(Locale.of(chosen.group(1)));
    }
    addSubcommands(arguments.length == 0 ? "" : arguments[0]);
    try {
      int status = commands.execute(arguments);
      if (out.checkError()) {
        console.tell(TEXT.get("error.output"));
        return FAILED;
      }
      return status;
    } catch (OutOfMemoryError exhausted) {
      console.tell(TEXT.get("error.memory"));
      return FAILED;
    }
  }

  private int executeGuarded(ParseResult parsed) {
    // Each of these writes a study's folder or its report, so each may replace the others' files.
    String command =
        parsed
            .asCommandLineList()
            .getLast()
            .getCommandSpec()
            .qualifiedName()
            .replaceFirst("^kigumi (margin|fragility|retrofit|report)$", "kigumi study");
    OverwriteGuard.begin(command, overwrite);
    try {
      return new CommandLine.RunLast().execute(parsed);
    } finally {
      OverwriteGuard.end();
    }
  }

  @Override
  public Integer call() {
    if (version) {
      console.print(
          "Kigumi "
              + Optional.ofNullable(FrameworkUtil.getBundle(KigumiCommand.class))
                  .map(bundle -> bundle.getVersion().toString())
                  .orElse("")
              + "\n");
      return DONE;
    }
    return refuse(commands.getUsageMessage().stripTrailing());
  }

  private int refuse(String message) {
    console.tell(message);
    return BAD_INPUT;
  }

  private int report(Exception failure) {
    switch (failure) {
      case InputException unwritten when unwritten.isFailure() ->
          console.tell(String.valueOf(unwritten.getMessage()));
      case InputException refusal -> {
        return refuse(String.valueOf(refusal.getMessage()));
      }
      case PluginFault fault -> {
        console.tell(fault.sentence());
        Optional.ofNullable(fault.getCause())
            .ifPresent(cause -> cause.printStackTrace(console.err()));
      }
      case CancellationException cancelled -> console.tell(TEXT.get("error.interrupted"));
      case IOException unwritten -> console.tell(FileFault.cannotWrite(unwritten));
      default -> {
        console.tell(TEXT.get("error.internal"));
        failure.printStackTrace(console.err());
      }
    }
    return FAILED;
  }
}
