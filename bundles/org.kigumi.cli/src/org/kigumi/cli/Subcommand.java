package org.kigumi.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kigumi.lab.LabBench;
import picocli.CommandLine;

/** The commands under the top one, in the order of the help. */
enum Subcommand {
  RUN,
  PUSH,
  CHECK,
  MARGIN,
  FRAGILITY,
  RETROFIT,
  STUDY,
  CYCLE,
  MODES,
  WEIGHTS,
  MOTION,
  CURVE,
  PROTOCOL,
  JOINT,
  VALIDATE,
  CONVERT,
  DIFF,
  CATALOGUE,
  NEW,
  DRAW,
  CENTRES,
  REPORT,
  RENDER,
  CHART,
  PLUGINS,
  OPEN;

  /** The one that the first argument names, or else all. */
  static List<Subcommand> neededFor(String first) {
    for (Subcommand subcommand : values()) {
      if (subcommand.name().toLowerCase(Locale.ROOT).equals(first)) {
        return List.of(subcommand);
      }
    }
    return List.of(values());
  }

  /** The lab's benches bring the texts of their options, which the top command's would hide. */
  static void keepOwnTexts(List<Subcommand> added, CommandLine commands) {
    if (Stream.of(CURVE, PROTOCOL, JOINT).anyMatch(added::contains)) {
      BenchCommand.keepOwnTexts(commands);
    }
  }

  /** A command's classes, and so its bundles, are loaded only here. */
  Object create(Console console, InterruptHandler interruption) {
    return switch (this) {
      case RUN -> new RunCommand(console, interruption);
      case PUSH -> new PushCommand(console, interruption);
      case CHECK -> new CheckCommand(console, interruption);
      case MARGIN -> new MarginCommand(console, interruption);
      case FRAGILITY -> new FragilityCommand(console, interruption);
      case RETROFIT -> new RetrofitCommand(console, interruption);
      case STUDY -> new StudyCommand(console, interruption);
      case CYCLE -> new CycleCommand(console, interruption);
      case MODES -> new ModesCommand(console, interruption);
      case WEIGHTS -> new WeightsCommand(console, interruption);
      case MOTION -> new MotionCommand(console).withSubcommands();
      case CURVE -> new BenchCommand(LabBench.curve(), console).commandLine();
      case PROTOCOL -> new BenchCommand(LabBench.protocol(), console).commandLine();
      case JOINT -> new JointCommand(console).withSubcommands();
      case VALIDATE -> new ValidateCommand(console);
      case CONVERT -> new ConvertCommand(console, interruption);
      case DIFF -> new DiffCommand(console);
      case CATALOGUE -> new CatalogueCommand(console);
      case NEW -> new NewCommand(console);
      case DRAW -> new DrawCommand(console, interruption);
      case CENTRES -> new CentresCommand(console, interruption);
      case REPORT -> new ReportCommand(console);
      case RENDER -> new RenderCommand(console, interruption);
      case CHART -> new ChartCommand(console);
      case PLUGINS -> new PluginsCommand(console);
      case OPEN -> new OpenCommand();
    };
  }
}
