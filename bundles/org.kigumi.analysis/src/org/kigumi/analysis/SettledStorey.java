package org.kigumi.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.model.Level;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Simulation;

/** The space between two levels of a settled house. */
public final class SettledStorey {
  private final Level lower;
  private final Level upper;
  private final double collapseDrift;
  private final MeanMotion bottom;
  private final MeanMotion top;

  private SettledStorey(HouseStructure house, Simulation settled, Level lower, Level upper) {
    this.lower = lower;
    this.upper = upper;
    collapseDrift = house.house().getCollapseDrift() * height();
    bottom = new MeanMotion(settled, house.mesh().nodesAt(lower));
    top = new MeanMotion(settled, house.mesh().nodesAt(upper));
  }

  /** From the lowest. Drifts count from where the simulation is now. */
  public static List<SettledStorey> of(HouseStructure house, Simulation settled) {
    List<Level> levels = house.mesh().frame().floors();
    return IntStream.range(1, levels.size())
        .mapToObj(i -> new SettledStorey(house, settled, levels.get(i - 1), levels.get(i)))
        .toList();
  }

  public String name() {
    return lower.getId() + "-" + upper.getId();
  }

  public Level lower() {
    return lower;
  }

  public Level upper() {
    return upper;
  }

  public double height() {
    return upper.getZ() - lower.getZ();
  }

  /** Whether a point is above the storey's mid-height, so that the storey carries it sideways. */
  public boolean carries(Vec3 point) {
    return point.z() > (lower.getZ() + upper.getZ()) / 2 + 1e-9;
  }

  /** How far its top has moved from its bottom. */
  public Vec3 drift() {
    return top.displacement().minus(bottom.displacement());
  }

  /** A storey that is crushed straight down has collapsed as surely as one that leans over. */
  public boolean isCollapse(Vec3 drift) {
    return Math.max(Math.hypot(drift.x(), drift.y()), -drift.z()) > collapseDrift;
  }
}
