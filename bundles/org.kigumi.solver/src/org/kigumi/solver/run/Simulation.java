package org.kigumi.solver.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.inertia.MovingNode;
import org.kigumi.solver.inertia.StepControl;
import org.kigumi.solver.inertia.StepSearch;
import org.kigumi.solver.node.NodeTable;
import org.kigumi.solver.structure.ElementIndex;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/** One run of a structure. Stepping allocates nothing, but where it changes the step. */
public final class Simulation {
  /**
   * A fall of the whole structure by this much, in m, is the least energy that errors are measured
   * against.
   */
  private static final double LEAST_FALL = 1e-4;

  /** Audits are this many steps apart at most, so that a fault is found before it has spread. */
  private static final int MOST_STEPS_TO_AUDIT = 20;

  private final Structure structure;
  private final MovingNode[] moving;
  private final NodeTable nodes;
  private final ElementIndex elements;
  private final Integrator integrator;
  private final EnergyAudit audit;
  private final StepControl control;
  private final double movingMass;

  private Damping damping;
  private Jack[] jacks = {};
  private double dragRate;
  private boolean boundsChanged;

  // Time counts in whole steps from the last change of step.
  private double stepsBegan;
  private long steps;

  private double motion;

  public Simulation(Structure structure, Damping damping) {
    this.structure = structure;
    this.damping = damping;
    moving = MovingNode.of(structure);
    nodes = new NodeTable(moving);
    elements = structure.elements().create(nodes, damping);
    elements.skipBetween(node -> moving[node].rest.support() == Support.FIXED);
    integrator = new Integrator(moving, elements, structure.ground(), damping.step());
    movingMass = structure.movingMass();
    audit =
        new EnergyAudit(integrator, elements, movingMass * Structure.STANDARD_GRAVITY * LEAST_FALL);
    control = new StepControl(damping.step(), movingMass);
  }

  /** To the step that is nearest a time. */
  public void advanceTo(double time, GroundMotion ground) throws UnstableException {
    while (time() + step() / 2 < time) {
      takeStep(ground);
    }
  }

  private void takeStep(GroundMotion ground) throws UnstableException {
    if (dragRate > 0) {
      integrator.slow(1 / (1 + dragRate * step()));
    }
    integrator.move();
    steps++;
    double time = time();
    // Before the forces: an element that breaks in this step still needs its inertia for it.
    integrator.followElements(boundsChanged);
    boundsChanged = elements.addAllForces(nodes, nodes);
    for (Jack jack : jacks) {
      jack.addForces(time, nodes, nodes);
    }
    long stepsToRound = Math.max(1, Math.round(StepSearch.ROUND_TIME / step()));
    long stepsToAudit =
        stepsToRound <= MOST_STEPS_TO_AUDIT ? stepsToRound : MOST_STEPS_TO_AUDIT / 2;
    boolean audited = steps % stepsToAudit == 0;
    if (audited) {
      audit.begin();
    }
    Vec3 gravity = structure.gravity();
    integrator.accelerate(
        gravity.x() - ground.acceleration(0, time),
        gravity.y() - ground.acceleration(1, time),
        gravity.z() - ground.acceleration(2, time));
    if (audited) {
      audit.check(time, jackWork());
      motion = integrator.motion();
      double next = control.read(audit.kinetic(), audit.addedKinetic(), stepsToAudit * step());
      if (next != step()) {
        changeStep(next);
      }
    }
  }

  private void changeStep(double step) {
    stepsBegan = time();
    steps = 0;
    damping = new Damping(step, damping.beta(), damping.capped());
    elements.setDamping(damping);
    integrator.setStep(step);
  }

  private double jackWork() {
    double work = 0;
    for (Jack jack : jacks) {
      work += jack.work();
    }
    return work;
  }

  /**
   * From now on the step is shortened whenever the added inertia's share of the kinetic energy
   * passes a limit, if every element set can take that and there is no jack.
   */
  public void shortenStepAbove(double share) {
    if (elements.setDamping(damping)) {
      control.setLimit(share);
    }
  }

  /**
   * Puts the structure in a thick fluid, to calm it.
   *
   * @param rate at which velocities decay, in 1/s
   */
  public void setDrag(double rate) {
    dragRate = rate;
  }

  /** Replaces the sheathing with some that is unstressed now. Time counts from here. */
  void refitSheathing(boolean loose) {
    elements.refitSheathing(loose, nodes, damping);
    boundsChanged = true;
    steps = 0;
    audit.rebase();
  }

  /**
   * @param weights for every node, the proportions in which they are pushed
   * @param path the travel of their weighted mean from where it is now, against time
   */
  public Jack addJack(Vec3 direction, double[] weights, DoubleUnaryOperator path) {
    control.setLimit(Double.POSITIVE_INFINITY);
    jacks = Arrays.copyOf(jacks, jacks.length + 1);
    jacks[jacks.length - 1] = new Jack(this, direction, weights, path);
    return jacks[jacks.length - 1];
  }

  /** Sets a node moving before the first step. */
  void launch(int node, Vec3 velocity, Vec3 spin) {
    moving[node].setMotion(velocity, spin);
    integrator.speedUp(0);
    audit.acceptLaunch();
  }

  public double time() {
    return stepsBegan + steps * step();
  }

  /** The present one. */
  public double step() {
    return damping.step();
  }

  public NodeTable nodes() {
    return nodes;
  }

  public ElementIndex elements() {
    return elements;
  }

  /** Half a step after {@link #time}. */
  public Vec3 velocity(int node) {
    return new Vec3(moving[node].velocityX, moving[node].velocityY, moving[node].velocityZ);
  }

  /** The height of a node, but for what the ground's spring gives under it. */
  public double height(int node) {
    return moving[node].z + moving[node].sunk;
  }

  /** Zero for a node that is held. */
  public double mass(int node) {
    return moving[node].mass;
  }

  /** The root mean square of the nodes' speeds relative to the ground, weighted by mass. */
  public double meanSpeed() {
    return Math.sqrt(2 * integrator.kineticEnergy() / movingMass);
  }

  /**
   * The plain mean of those speeds at the last audit. One timber that swings on a hinge hardly
   * shows in it.
   */
  public double bulkSpeed() {
    return motion / movingMass;
  }

  public Damage damage(int element) {
    return elements.damage(element);
  }

  /** The sum of what the elements put on a node in the last step, along an axis from 0 to 2. */
  public double force(int node, int axis) {
    return moving[node].load(axis);
  }

  /** At the last audit. */
  public EnergyBalance energy() {
    return audit.energy();
  }

  /** The most energy that has been unaccounted for so far, over the largest input. */
  public double energyError() {
    return audit.error();
  }

  public StepControl control() {
    return control;
  }

  public Structure structure() {
    return structure;
  }

  /** Counts time and energy from now. */
  void restart() {
    steps = 0;
    audit.restart();
  }
}
