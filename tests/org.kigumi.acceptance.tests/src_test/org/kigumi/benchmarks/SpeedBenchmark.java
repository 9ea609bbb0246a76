package org.kigumi.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.motion.Motion;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.lanes.LaneSpecies;
import org.kigumi.solver.run.ExecutionOptions;
import org.kigumi.solver.run.GravityRelaxation;
import org.kigumi.solver.run.KernelTimes;
import org.kigumi.solver.run.KernelWarmUp;
import org.kigumi.solver.run.Simulation;
import org.kigumi.solver.run.UnstableException;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.StepSearch;

/**
 * Times the two-storey house under 30 s of three components, in every way that the manual reports.
 * Started by releng/benchmark. The contenders of a table take turns, so that other work on the
 * machine falls on all alike.
 */
public final class SpeedBenchmark {
  private static final int ROUNDS = 5;
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final ExecutionOptions SCALAR =
      new ExecutionOptions(1, ExecutionOptions.Kernels.SCALAR);
  private static final ExecutionOptions TUNED =
      new ExecutionOptions(1, ExecutionOptions.Kernels.TUNED);
  private static final ExecutionOptions TUNED_TWO =
      new ExecutionOptions(2, ExecutionOptions.Kernels.TUNED);

  private final Path folder;
  private final House house;
  private final Path record;
  private final Motion motion;

  private SpeedBenchmark(Path folder) throws Exception {
    this.folder = folder;
    house = Runs.reference("two-storey");
    record = Files.writeString(folder.resolve("record.csv"), burstThreeTimes());
    motion = RecordLoader.all(record, RecordHints.NONE);
  }

  /**
   * The arguments are a folder to write in, and the names of the tables that are wanted, or none
   * for all.
   */
  public static void main(String[] arguments) throws Throwable {
    Locale.setDefault(Locale.ROOT);
    if (!KernelWarmUp.await()) {
      throw new IllegalStateException("this JVM cannot run the tuned kernels");
    }
    System.out.printf(
        "%d cores, %d lanes, Java %s; medians of %d%n",
        CORES, LaneSpecies.WIDTH, Runtime.version(), ROUNDS);
    SpeedBenchmark benchmark = new SpeedBenchmark(Path.of(arguments[0]));
    Predicate<String> wanted = name -> arguments.length == 1 || List.of(arguments).contains(name);
    Runs.shake(benchmark.house, benchmark.motion.window(0, 3), StepOptions.AUTOMATIC.with(SCALAR));
    Map<String, Executable> tables = new LinkedHashMap<>();
    tables.put("paths", benchmark::paths);
    tables.put("kinds", benchmark::kinds);
    tables.put("many", benchmark::many);
    tables.put("stiff", benchmark::stiff);
    tables.put("sizes", benchmark::sizes);
    tables.put("command", benchmark::command);
    for (Map.Entry<String, Executable> table : tables.entrySet()) {
      if (wanted.test(table.getKey())) {
        System.out.println();
        table.getValue().execute();
      }
    }
  }

  private static String burstThreeTimes() throws IOException {
    List<String> lines = Files.readAllLines(Checkout.example("burst.csv"));
    return IntStream.rangeClosed(0, 3000)
        .mapToObj(row -> row / 100.0 + lines.get(1 + row % 1000).replaceFirst("^[^,]*", ""))
        .collect(Collectors.joining("\n", lines.getFirst() + "\n", "\n"));
  }

  private static double[] medians(List<Callable<Double>> contenders) throws Exception {
    return medians(ROUNDS, contenders);
  }

  private static double[] medians(int rounds, List<Callable<Double>> contenders) throws Exception {
    double[][] taken = new double[contenders.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int each = 0; each < taken.length; each++) {
        taken[each][round] = contenders.get(each).call();
      }
    }
    return Arrays.stream(taken)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** Simulated seconds a second, with recording. */
  private double speed(House shaken, Motion shaking, StepOptions stepping) throws Exception {
    try (ResultWriter writer = new ResultWriter(folder.resolve("result"))) {
      ShakeResult summary =
          new ShakeAnalysis(shaking, false)
              .run(Runs.settle(shaken, stepping), writer, ProgressMonitor.NONE);
      return summary.simulatedS() / summary.solverWallS();
    }
  }

  private void paths() throws Exception {
    Simulation thesis =
        Runs.settle(
                house,
                new StepOptions(OptionalDouble.empty(), OptionalDouble.of(1e-5), true, TUNED_TWO))
            .simulation();
    Simulation scalarThesis = new Simulation(thesis.structure(), thesis.plan(), SCALAR);
    double[] speeds =
        medians(
            List.of(
                () -> 1e-5 / secondsPerStep(scalarThesis, 20_000),
                () -> speed(house, motion, StepOptions.AUTOMATIC.with(SCALAR)),
                () -> speed(house, motion, StepOptions.AUTOMATIC.with(TUNED)),
                () -> speed(house, motion, StepOptions.AUTOMATIC.with(TUNED_TWO))));
    List<String> titles =
        List.of("thesis: 1e-5 s, full damping, scalar", "scalar", "tuned", "tuned, two threads");
    System.out.printf("%-38s %12s %9s %9s%n", "paths", "simulated/s", "× thesis", "× scalar");
    for (int i = 0; i < speeds.length; i++) {
      System.out.printf(
          "%-38s %12.2f %9.1f %9.2f%n",
          titles.get(i), speeds[i], speeds[i] / speeds[0], speeds[i] / speeds[1]);
    }
  }

  /** Of stepping alone. */
  private double secondsPerStep(Simulation simulation, int steps) throws UnstableException {
    long start = System.nanoTime();
    simulation.advance(steps, motion::acceleration);
    return (System.nanoTime() - start) / 1e9 / steps;
  }

  private void kinds() throws Exception {
    Map<String, Double> scalar =
        KernelTimes.of(Runs.settle(house, StepOptions.AUTOMATIC).simulation(), false);
    Map<String, Double> tuned =
        KernelTimes.of(Runs.settle(house, StepOptions.AUTOMATIC).simulation(), true);
    System.out.printf("%-20s %8s %8s %8s%n", "kinds, ns each", "scalar", "tuned", "ratio");
    scalar.forEach(
        (kind, time) ->
            System.out.printf(
                "%-20s %8.1f %8.1f %8.2f%n", kind, time, tuned.get(kind), time / tuned.get(kind)));
  }

  private void many() throws Exception {
    double[] speeds = medians(List.of(() -> perCore(SCALAR), () -> perCore(TUNED)));
    System.out.printf(
        "many runs, one to a core, unrecorded: scalar %.2f, tuned %.2f simulated s per s and core, ratio %.2f%n",
        speeds[0], speeds[1], speeds[1] / speeds[0]);
  }

  private double perCore(ExecutionOptions effort) throws Exception {
    List<Callable<ShakeResult>> runs = new ArrayList<>();
    for (int core = 0; core < CORES; core++) {
      SettledHouse settled = Runs.settle(house, StepOptions.AUTOMATIC.with(effort));
      runs.add(
          () ->
              new ShakeAnalysis(motion.window(0, 10), false)
                  .run(settled, RunListener.NONE, ProgressMonitor.NONE));
    }
    try (ExecutorService pool = Executors.newFixedThreadPool(CORES)) {
      double sum = 0;
      for (Future<ShakeResult> run : pool.invokeAll(runs)) {
        sum += run.get().simulatedS() / run.get().solverWallS();
      }
      return sum / CORES;
    }
  }

  private void stiff() throws Exception {
    House rough = Runs.with(house, Runs.SLIPS_OF_TWO_STOREY);
    StepOptions stepping = StepOptions.AUTOMATIC.with(TUNED_TWO);
    double[] speeds =
        medians(
            List.of(
                () -> speed(house, motion.window(0, 10), stepping),
                () -> speed(rough, motion.window(0, 10), stepping)));
    StepPlan plan = Runs.settle(rough, stepping).simulation().plan();
    System.out.printf(
        "stiff pieces slow a run %.2f times, at a step of %.2e s; as drawn they need %.1e s or less%n",
        speeds[0] / speeds[1],
        plan.step(),
        StepSearch.longest(Runs.build(rough).structure(), plan.damping().beta(), true, 0.015)
            .step());
  }

  private void sizes() throws Exception {
    System.out.printf(
        "%-12s %8s %10s %10s %16s %12s %12s%n",
        "sizes",
        "parts",
        "set-up, s",
        "bytes/part",
        "ns/part and step",
        "× one house",
        "two threads");
    Simulation single = Runs.settle(house, StepOptions.AUTOMATIC.with(TUNED)).simulation();
    size("1", house, 5000, single);
    size("10 apart", Runs.sideBySide(house, 10), 1000, single);
    size("10 joined", Runs.joined(house, 10), 1000, single);
    size("100 apart", Runs.sideBySide(house, 100), 200, single);
    size("100 joined", Runs.joined(house, 100), 200, single);
  }

  private void size(String title, House many, int steps, Simulation single) throws Exception {
    long before = heapInUse();
    long start = System.nanoTime();
    SettledHouse settled = Runs.settle(many, StepOptions.AUTOMATIC.with(TUNED_TWO));
    double setUp = (System.nanoTime() - start) / 1e9;
    int parts = settled.built().parts().size();
    long bytes = (heapInUse() - before) / parts;
    Simulation two = settled.simulation();
    Simulation one = new Simulation(two.structure(), two.plan(), TUNED);
    GravityRelaxation.settle(one, false, () -> false);
    int partsOfOne = single.structure().elements().size();
    double[] times =
        medians(
            3 * ROUNDS,
            List.of(
                () -> secondsPerStep(single, 5000) / partsOfOne,
                () -> secondsPerStep(one, steps) / parts,
                () -> secondsPerStep(two, steps) / parts));
    System.out.printf(
        "%-12s %8d %10.1f %10d %16.1f %12.2f %12.2f%n",
        title, parts, setUp, bytes, 1e9 * times[1], times[1] / times[0], times[1] / times[2]);
  }

  private static long heapInUse() throws InterruptedException {
    Thread.sleep(1500); // an idle helper thread keeps the last run alive for a second
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private void command() throws Exception {
    launch(); // the first run leaves the archive of classes
    double[] stepping = new double[1];
    double[] seconds =
        medians(
            3 * ROUNDS,
            List.of(
                () -> {
                  long start = System.nanoTime();
                  stepping[0] = launch();
                  return (System.nanoTime() - start) / 1e9 - stepping[0];
                },
                () -> stepping[0]));
    System.out.printf(
        "kigumi run: %.1f s of stepping, and %.1f s for all else%n", seconds[1], seconds[0]);
  }

  /** Returns the seconds that it spent stepping. */
  private double launch() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Checkout.ROOT.resolve("kigumi").toString(),
            "run",
            Checkout.data("houses/two-storey.csv").toString(),
            "--motion",
            record.toString(),
            "--json",
            "--out",
            folder.resolve("out").toString());
    builder.environment().remove("KIGUMI_VMARGS");
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return Double.parseDouble(json.replaceFirst("(?s).*\"solver_wall_s\": *([0-9.]+).*", "$1"));
  }
}
