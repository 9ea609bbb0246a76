package org.kigumi.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.exchange.HouseFiles;

/** Times every command, from its start to its end, on a small house and on ten houses joined. */
public final class CommandBenchmark {
  /** H is the house, and R the folder of its run. */
  private static final List<String> COMMANDS =
      List.of(
          "--help",
          "validate H",
          "centres H",
          "modes H",
          "draw H plan.pdf --plan 1F",
          "convert H house.ifc",
          "convert house.ifc again.csv",
          "run H --motion very-rare --scale 0.6 --out R",
          "push H --direction +x --pattern ai --to 200",
          "check H --quick",
          "check H",
          "margin H --motion very-rare",
          "report R",
          "render R picture.png",
          "render R video.mp4 --window 0:20",
          "motion info very-rare");

  private CommandBenchmark() {}

  /**
   * The arguments are a folder to write in, "commands", and any words that a command must start
   * with.
   */
  public static void main(String[] arguments) throws Exception {
    Path large = Path.of(arguments[0], "ten.kigumi");
    HouseFiles.write(Runs.joined(Runs.reference("two-storey"), 10), large);
    List<Path> houses = List.of(Checkout.example("modern-house.kigumi"), large);
    seconds("modes H", houses.getFirst(), Path.of(arguments[0])); // leaves the archive of classes
    System.out.println("Command | small, s | large, s");
    for (String command : COMMANDS) {
      if (arguments.length == 2 || Arrays.stream(arguments).skip(2).anyMatch(command::startsWith)) {
        System.out.print(command);
        for (int i = 0; i < houses.size(); i++) {
          System.out.print(
              " | "
                  + seconds(
                      command,
                      houses.get(i),
                      Files.createDirectories(Path.of(arguments[0], "house" + i))));
        }
        System.out.println();
      }
    }
  }

  private static String seconds(String command, Path house, Path folder) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(Checkout.ROOT.resolve("kigumi").toString()),
                    Arrays.stream(command.split(" "))
                        .map(word -> word.equals("H") ? house.toString() : word))
                .toList());
    builder.environment().remove("KIGUMI_VMARGS");
    builder
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    return String.format(
        Locale.ROOT,
        "%.1f%s",
        (System.nanoTime() - start) / 1e9,
        status == 0 ? "" : " (status " + status + ")");
  }
}
