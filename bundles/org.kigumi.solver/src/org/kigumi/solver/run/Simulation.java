package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.StepPlan;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.threads.PatchScheduler;
import org.kigumi.solver.threads.ThreadCountTrial;
import org.kigumi.solver.threads.WorkerPool;

/** One run of a structure. Stepping allocates nothing. */
public final class Simulation {

  /**
   * A fall of the whole structure by this much, in m, is the least energy that errors are measured
   * against.
   */
  private static final double LEAST_FALL = 1e-4;

  private final Structure structure;
  private final StepPlan plan;
  private final PatchedStructure whole;
  private final GroupEnergy guestTally;
  private final EnergyAudit audit;
  private final double movingMass;
  private final StepBatch stride = new StepBatch();
  private final ThreadCountTrial pace = new ThreadCountTrial();
  private final ExecutionOptions effort;
  private final WorkerPool pool;
  private Jack[] jacks = {};
  private long steps;

  /** In ns. The pace goes by this clock, so that a pause of the caller's is not laid to helpers. */
  private long spentStepping;

  public Simulation(Structure structure, StepPlan plan) {
    this(structure, plan, ExecutionOptions.ONE_THREAD);
  }

  public Simulation(Structure structure, StepPlan plan, ExecutionOptions effort) {
    this.structure = structure;
    this.plan = plan;
    whole = new PatchedStructure(structure, plan);
    guestTally = new GroupEnergy(whole.guests);
    movingMass = structure.movingMass();
    audit =
        new EnergyAudit(
            Stream.concat(
                    Arrays.stream(whole.patches).map(patch -> patch.tally), Stream.of(guestTally))
                .toList(),
            movingMass * Structure.STANDARD_GRAVITY * LEAST_FALL);
    this.effort = effort;
    pool =
        new WorkerPool(
            effort.threads(),
            new PatchScheduler(
                whole.neighbours,
                (patch, stage, tile) ->
                    whole.patches[patch].runStage(
                        stride, (int) (stage - stride.stagesBefore), tile)));
  }

  public void advance(int count, GroundMotion motion) throws UnstableException {
    advance(count, motion, effort.isTunedNow());
  }

  void advance(int count, GroundMotion motion, boolean tuned) throws UnstableException {
    stride.tuned = tuned;
    for (int left = count; left > 0; left -= stride.steps) {
      stride.steps = (left - 1) % StepBatch.MOST_STEPS + 1;
      Vec3 gravity = structure.gravity();
      for (int step = 0; step < stride.steps; step++) {
        double time = (steps + step + 1) * plan.step();
        stride.body[step][0] = gravity.x() - motion.acceleration(0, time);
        stride.body[step][1] = gravity.y() - motion.acceleration(1, time);
        stride.body[step][2] = gravity.z() - motion.acceleration(2, time);
      }
      long begun = System.nanoTime();
      takeStride(pool.hasHelpers() && pace.goesTogether(stride.steps, spentStepping));
      spentStepping += System.nanoTime() - begun;
      guestTally.sumElementWork();
      audit.check(time(), jackWork());
    }
  }

  private void takeStride(boolean together) {
    if (jacks.length == 0 && whole.guests.elements().size() == 0) {
      steps += stride.steps;
    } else {
      for (int stage = 0; stage < stride.steps; stage++) {
        pool.reach(stride.stagesBefore + stage + 1, together);
        steps++;
        addForcesOnTheWhole(stage);
      }
    }
    pool.reach(stride.stagesBefore + stride.steps + 1, together);
    stride.stagesBefore += stride.steps + 1;
  }

  private void addForcesOnTheWhole(int stage) {
    whole.guests.elements().addAllForces(whole, whole);
    for (Jack jack : jacks) {
      jack.addForces(time(), whole, whole);
    }
    for (Patch patch : whole.patches) {
      patch.border.publish(stage);
    }
  }

  private double jackWork() {
    double work = 0;
    for (Jack jack : jacks) {
      work += jack.work();
    }
    return work;
  }

  /**
   * Puts the structure in a thick fluid, to calm it.
   *
   * @param rate at which velocities decay, in 1/s
   */
  public void setDrag(double rate) {
    stride.slowing = 1 / (1 + rate * plan.step());
  }

  /** Replaces the sheathing with some that is unstressed now. Time counts from here. */
  void refitSheathing(boolean loose) {
    whole.refitSheathing(loose, plan.damping());
    steps = 0;
    audit.rebase(jackWork());
  }

  /**
   * @param weights for every node, the proportions in which they are pushed
   * @param path the travel of their weighted mean from where it is now, against time
   */
  public Jack addJack(Vec3 direction, double[] weights, DoubleUnaryOperator path) {
    jacks = Arrays.copyOf(jacks, jacks.length + 1);
    jacks[jacks.length - 1] = new Jack(this, direction, weights, path);
    return jacks[jacks.length - 1];
  }

  /** Sets a node moving before the first step. */
  void launch(int node, Vec3 velocity, Vec3 spin) {
    whole.launch(node, velocity, spin);
    audit.acceptLaunch(
        Arrays.stream(whole.patches).mapToDouble(patch -> patch.integrator.kineticEnergy()).sum());
  }

  public double time() {
    return steps * plan.step();
  }

  public Nodes nodes() {
    return whole;
  }

  /**
   * @param component 0 to 3 for w, x, y and z
   */
  public double quaternion(int node, int component) {
    return whole.quaternion(node, component);
  }

  /** Half a step after {@link #time}. */
  public Vec3 velocity(int node) {
    return whole.velocity(node);
  }

  Vec3 spin(int node) {
    return whole.spin(node);
  }

  /** The root mean square of the nodes' speeds relative to the ground, weighted by mass. */
  public double meanSpeed() {
    double sum = 0;
    for (Patch patch : whole.patches) {
      sum += patch.integrator.squaredMotion();
    }
    return Math.sqrt(sum / movingMass);
  }

  /**
   * The plain mean of those speeds, weighted by mass. One timber that swings on a hinge hardly
   * shows in it.
   */
  public double bulkSpeed() {
    double sum = 0;
    for (Patch patch : whole.patches) {
      sum += patch.tally.motion;
    }
    return sum / movingMass;
  }

  public Damage damage(int element) {
    return whole.damage(element);
  }

  public List<Probe> probes(int element) {
    return whole.probes(element);
  }

  /** The sum of what the elements put on a node in the last step, along an axis from 0 to 2. */
  public double force(int node, int axis) {
    return whole.force(node, axis);
  }

  public EnergyBalance energy() {
    return audit.energy();
  }

  /** The most energy that has been unaccounted for so far, over the largest input. */
  public double energyError() {
    return audit.error();
  }

  public Structure structure() {
    return structure;
  }

  public StepPlan plan() {
    return plan;
  }

  public ExecutionOptions effort() {
    return effort;
  }

  public PatchedStructure whole() {
    return whole;
  }

  /** Counts time and energy from now. */
  void restart() {
    steps = 0;
    audit.restart();
  }
}
