package org.kigumi.acceptance.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.Monitor;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.shake.Shake;
import org.kigumi.model.House;
import org.kigumi.motion.Motion;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.Summary;

/**
 * Times whole runs of the two-storey house, with recording, on one thread. Started by
 * releng/benchmark.
 */
public final class SpeedBenchmark {
  private static final int ROUNDS = 5;

  private SpeedBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    House house = Runs.reference("two-storey");
    Motion motion = Runs.burst();
    HouseStructure built = Runs.build(house);
    System.out.printf(
        "two-storey.csv under burst.csv: %d nodes, %d parts, heap limit %d MB%n",
        built.structure().nodes().size(),
        built.parts().size(),
        Runtime.getRuntime().maxMemory() >> 20);
    double[] speeds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      speeds[round] = time("round " + (round + 1), house, motion, Stepping.AUTOMATIC);
    }
    Arrays.sort(speeds);
    double thesis =
        time(
            "step 1e-5 s, full damping",
            house,
            motion.window(0, 1),
            new Stepping(OptionalDouble.empty(), OptionalDouble.of(1e-5), true));
    long peakHeap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getPeakUsage)
            .mapToLong(usage -> usage.getUsed())
            .sum();
    System.out.printf(
        "median %.2f simulated s per s, %.1f times Nakagawa's scheme; peak heap %d MB%n",
        speeds[ROUNDS / 2], speeds[ROUNDS / 2] / thesis, peakHeap >> 20);
  }

  private static double time(String title, House house, Motion motion, Stepping stepping)
      throws Exception {
    Path file = Files.createTempFile("kigumi", ".kigumi-result");
    try (ResultWriter writer = new ResultWriter(file)) {
      Summary summary =
          new Shake(motion, false).run(Runs.settle(house, stepping), writer, Monitor.NONE);
      double speed = summary.simulatedS() / summary.solverWallS();
      System.out.printf(
          "%-26s %6.2f simulated s per s, %5.1f µs a step%n",
          title, speed, 1e6 * summary.stepS() / speed);
      return speed;
    } finally {
      Files.delete(file);
    }
  }
}
