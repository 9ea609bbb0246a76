package org.kigumi.solver.run;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.Test;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.lanes.LaneSpecies;
import org.kigumi.solver.structure.Structure;

/** Whether vectors stay off the heap is up to the JIT, and so to the options in all.args. */
class AllocationTest {
  @Test
  void tunedStepsAllocateNothingOnAnyThread() throws Exception {
    assertNothing(leastBytesOfARun());
  }

  /** Left to itself, the JIT then mostly takes the four lanes of the transposes for eight. */
  @Test
  void tunedStepsAllocateNothingAfterMostlyWideVectors() throws Exception {
    assumeTrue(LaneSpecies.WIDTH > 4, "the processor has no 512-bit vectors");
    Process child = FreshJvm.start(AllocationTest.class, FreshJvm.ownOptions());
    assertNothing(Long.parseLong(FreshJvm.output(child)));
  }

  /** Uses 99 wide vectors to each narrow one, and then prints the bytes of a run. */
  public static void main(String[] arguments) throws Exception {
    double[] cells = new double[LaneSpecies.WIDTH];
    for (int round = 0; round < 200; round++) {
      for (int turn = 0; turn < 1000; turn++) {
        var species = turn % 100 == 0 ? DoubleVector.SPECIES_256 : LaneSpecies.LANES;
        var vector = DoubleVector.fromArray(species, cells, 0);
        vector.add(vector).sub(vector).intoArray(cells, 0);
      }
      Thread.sleep(2); // for the JIT to make the code that counts them
    }
    System.out.print(leastBytesOfARun());
  }

  private static void assertNothing(long bytes) {
    assertTrue(bytes < Wreck.STEPS, bytes + " bytes, which is more than one a step");
  }

  /** Until the JIT has compiled every kernel its vectors are on the heap, so it has many tries. */
  private static long leastBytesOfARun() throws UnstableException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Structure structure = Wreck.of(5, Diagonals.FACTORY);
    long least = Long.MAX_VALUE;
    for (int attempt = 0; attempt < 30 && least >= Wreck.STEPS; attempt++) {
      Simulation simulation = Wreck.start(structure, 2, ExecutionOptions.Kernels.TUNED);
      simulation.advance(200, Wreck.SHAKING);
      long before = threads.getTotalThreadAllocatedBytes();
      simulation.advance(Wreck.STEPS, Wreck.SHAKING);
      least = Math.min(least, threads.getTotalThreadAllocatedBytes() - before);
    }
    return least;
  }
}
