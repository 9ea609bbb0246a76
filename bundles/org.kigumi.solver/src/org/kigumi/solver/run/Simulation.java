package org.kigumi.solver.run;

import org.kigumi.solver.Damage;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;

/** One run of a structure. Stepping allocates nothing. */
public final class Simulation {
  /** Audits are this many steps apart at most, so that a fault is found before it has spread. */
  private static final int AUDIT_STEPS = 10;

  /**
   * A fall of the whole structure by this much, in m, is the least energy that errors are measured
   * against.
   */
  private static final double LEAST_FALL = 1e-4;

  private final Structure structure;
  private final StepPlan plan;
  private final Pose pose;
  private final NodeLoads loads;
  private final Elements elements;
  private final Integrator integrator;
  private final EnergyAudit audit;
  private long steps;

  public Simulation(Structure structure, StepPlan plan) {
    this.structure = structure;
    this.plan = plan;
    pose = new Pose(structure.nodes());
    loads = new NodeLoads(structure.nodes().size());
    elements = structure.elements().create(pose, plan.damping());
    integrator = new Integrator(structure, plan, pose);
    audit =
        new EnergyAudit(
            elements, integrator, structure.movingMass() * Structure.STANDARD_GRAVITY * LEAST_FALL);
  }

  public void advance(int count, GroundMotion motion) throws UnstableException {
    for (int left = count - 1; left >= 0; left--) {
      steps++;
      double time = time();
      boolean audited = left % AUDIT_STEPS == 0;
      if (audited) {
        audit.beforeStep();
      }
      step(
          -motion.acceleration(0, time),
          -motion.acceleration(1, time),
          -motion.acceleration(2, time) - structure.gravity());
      if (audited) {
        audit.afterStep(time, false);
      }
    }
  }

  /**
   * Takes a few steps under part of gravity, in a thick fluid, while the clock stands still.
   *
   * @param drag the rate at which velocities decay, in 1/s
   * @return the time stepped
   */
  double creep(double gravityShare, double drag) throws UnstableException {
    for (int left = AUDIT_STEPS - 1; left >= 0; left--) {
      integrator.slow(1 / (1 + drag * plan.step()));
      if (left == 0) {
        audit.beforeStep();
      }
      step(0, 0, -gravityShare * structure.gravity());
    }
    audit.afterStep(0, true);
    return AUDIT_STEPS * plan.step();
  }

  private void step(double bodyX, double bodyY, double bodyZ) {
    integrator.move();
    loads.clear();
    elements.addAllForces(pose, loads);
    integrator.accelerate(loads, bodyX, bodyY, bodyZ);
  }

  /** Sets a node moving before the first step. */
  public void launch(int node, Vec3 velocity, Vec3 spin) {
    integrator.launch(node, velocity, spin);
    audit.acceptLaunch();
  }

  public double time() {
    return steps * plan.step();
  }

  public Nodes nodes() {
    return pose;
  }

  /**
   * @param component 0 to 3 for w, x, y and z
   */
  public double quaternion(int node, int component) {
    return pose.quaternion(node, component);
  }

  /** Half a step after {@link #time}. */
  public Vec3 velocity(int node) {
    return integrator.velocity(node);
  }

  public Vec3 spin(int node) {
    return integrator.spin(node);
  }

  /** The root mean square of the nodes' speeds relative to the ground, weighted by mass. */
  public double meanSpeed() {
    return integrator.meanSpeed();
  }

  public Damage damage(int element) {
    return elements.damage(element);
  }

  public Energy energy() {
    return audit.energy();
  }

  /** The largest gap in the energy balance so far, over the largest input. */
  public double energyError() {
    return audit.error();
  }

  public Structure structure() {
    return structure;
  }

  public StepPlan plan() {
    return plan;
  }

  Pose pose() {
    return pose;
  }

  Elements elements() {
    return elements;
  }

  void restartEnergy() {
    audit.restart();
  }
}
