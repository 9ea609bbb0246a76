package org.kigumi.analysis;

import org.kigumi.model.House;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.GroundMotion;
import org.kigumi.solver.structure.Structure;

/**
 * The axes of a house that has tilted with its ground, as true directions. The analysis works along
 * them.
 */
public record TiltedAxes(Vec3 x, Vec3 y, Vec3 z) {
  public static TiltedAxes of(House house) {
    Vec3 x = new Vec3(1, 0, house.getGroundTiltX()).unit();
    Vec3 z = new Vec3(-house.getGroundTiltX(), -house.getGroundTiltY(), 1).unit();
    return new TiltedAxes(x, z.cross(x), z);
  }

  public Vec3 gravity() {
    return new Vec3(x.z(), y.z(), z.z()).times(-Structure.STANDARD_GRAVITY);
  }

  /** A record is level and upright, however the ground lies. */
  public GroundMotion apply(GroundMotion level) {
    Vec3[] axes = {x, y, z};
    return (axis, time) ->
        axes[axis].x() * level.acceleration(0, time)
            + axes[axis].y() * level.acceleration(1, time)
            + axes[axis].z() * level.acceleration(2, time);
  }
}
