package org.kigumi.cli;

import org.kigumi.lab.LabBench;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that work a joint out from its dimensions. */
@Command(name = "joint")
final class JointCommand extends CommandGroup {
  private final Console console;

  JointCommand(Console console) {
    this.console = console;
  }

  @Override
  CommandLine withSubcommands() {
    CommandLine group = new CommandLine(this);
    LabBench.ofJoints()
        .forEach(bench -> group.addSubcommand(new BenchCommand(bench, console).commandLine()));
    return group;
  }
}
