package org.kigumi.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.OpenSees;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.run.UnstableException;

/**
 * Times the solver in every way that the manual reports. Started by releng/benchmark. The
 * contenders of a table take turns, so that other work on the machine falls on all alike.
 */
public final class SpeedBenchmark {
  private static final int ROUNDS = 3;

  private final Path folder;
  private final House house;
  private final Motion motion = BuiltInWave.VERY_RARE.motion().scaled(0.6);

  private SpeedBenchmark(Path folder) throws Exception {
    this.folder = folder;
    house = Runs.reference("two-storey");
  }

  /**
   * The arguments are a folder to write in, the name of a table, and for "houses" any further
   * houses.
   */
  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    SpeedBenchmark benchmark = new SpeedBenchmark(Path.of(arguments[0]));
    Runs.shake(benchmark.house, benchmark.motion, StepOptions.AUTOMATIC);
    switch (arguments.length < 2 ? "houses" : arguments[1]) {
      case "schemes" -> benchmark.schemes();
      case "sizes" -> benchmark.sizes();
      case "opensees" -> benchmark.openSees();
      default -> benchmark.houses(Arrays.stream(arguments).skip(2).map(Path::of));
    }
  }

  private static double[] medians(List<Callable<Double>> contenders) throws Exception {
    double[][] taken = new double[contenders.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int each = 0; each < taken.length; each++) {
        taken[each][round] = contenders.get(each).call();
      }
    }
    return Arrays.stream(taken)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  /** Simulated seconds a second, with recording. */
  private double speed(SettledHouse settled, Motion shaking, boolean twoThreads) throws Exception {
    Files.deleteIfExists(folder.resolve("result"));
    try (ResultWriter writer = new ResultWriter(folder.resolve("result"), twoThreads)) {
      ShakeResult summary =
          new ShakeAnalysis(shaking, false).run(settled, writer, ProgressMonitor.NONE);
      return summary.simulatedS() / summary.solverWallS();
    }
  }

  private double speed(House shaken, Motion shaking, boolean twoThreads) throws Exception {
    return speed(Runs.settle(shaken, StepOptions.AUTOMATIC), shaking, twoThreads);
  }

  /** Each from a house in memory, or its script, to its drifts. */
  private void openSees() throws Exception {
    System.out.println("House | OpenSees, s | Kigumi, s | ratio");
    for (String name : List.of("hut", "old-two-storey")) {
      House shaken = Runs.reference(name);
      ShakeRequest request = ShakeRequest.of(Checkout.example("burst.csv").toString(), 0.7);
      OpenSees script = OpenSees.export(shaken, request.shake(), folder.resolve(name + ".tcl"));
      double[] seconds =
          medians(
              List.of(
                  () -> secondsOf(() -> script.run(1)),
                  () -> secondsOf(() -> Runs.perform(shaken, request))));
      System.out.printf(
          "%s | %.1f | %.2f | %.0f%n", name, seconds[0], seconds[1], seconds[0] / seconds[1]);
    }
  }

  private static double secondsOf(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  private void houses(Stream<Path> others) throws Exception {
    System.out.println(
        "House | parts | step, ms | simulated s a second | × the baseline | two threads, × one | result, MB");
    for (Path file :
        Stream.concat(
                Stream.of(
                    Checkout.data("houses/two-storey.csv"), Checkout.example("temple-hall.kigumi")),
                others)
            .toList()) {
      House shaken = Runs.house(file);
      SettledHouse settled = Runs.settle(shaken, StepOptions.AUTOMATIC);
      double[] speeds =
          medians(
              List.of(
                  ScalarBaseline.of(settled, motion, folder)::speed,
                  () -> speed(shaken, motion, false),
                  () -> speed(shaken, motion, true)));
      System.out.printf(
          "%s | %d | %.2f | %.1f | %.1f | %.2f | %.1f%n",
          file.getFileName(),
          settled.built().parts().size(),
          1e3 * settled.plan().step(),
          speeds[1],
          speeds[1] / speeds[0],
          speeds[2] / speeds[1],
          Files.size(folder.resolve("result")) / 1e6);
    }
  }

  private void schemes() throws Exception {
    House rough = Runs.with(house, Runs.SLIPS_OF_TWO_STOREY);
    StepOptions thesis = new StepOptions(OptionalDouble.empty(), OptionalDouble.empty(), true);
    double[] speeds =
        medians(
            List.of(
                () -> speed(house, motion, false),
                () -> speed(Runs.settle(house, thesis), motion.window(0, 0.2), false),
                () -> speed(rough, motion, false)));
    System.out.printf(
        "The thesis's scheme takes %.0f times as long, and the house with short pieces %.2f times%n",
        speeds[0] / speeds[1], speeds[0] / speeds[2]);
  }

  private void sizes() throws Exception {
    System.out.println("Copies | parts | set-up, s | bytes a part | time a part, × one house");
    size("1", house);
    size("10 apart", Runs.sideBySide(house, 10));
    size("10 joined", Runs.joined(house, 10));
    size("100 joined", Runs.joined(house, 100));
  }

  private void size(String title, House many) throws Exception {
    long before = heapInUse();
    long start = System.nanoTime();
    SettledHouse settled = Runs.settle(many, StepOptions.AUTOMATIC);
    double setUp = (System.nanoTime() - start) / 1e9;
    int parts = settled.built().parts().size();
    long bytes = (heapInUse() - before) / parts;
    SettledHouse single = Runs.settle(house, StepOptions.AUTOMATIC);
    double[] times = medians(List.of(() -> secondsPerPart(single), () -> secondsPerPart(settled)));
    System.out.printf(
        "%s | %d | %.1f | %d | %.2f%n", title, parts, setUp, bytes, times[1] / times[0]);
  }

  /** Of stepping alone, through one more second of the record. */
  private double secondsPerPart(SettledHouse settled) throws UnstableException {
    long start = System.nanoTime();
    settled.simulation().advanceTo(settled.simulation().time() + 1, motion::acceleration);
    return (System.nanoTime() - start) / 1e9 / settled.built().parts().size();
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
