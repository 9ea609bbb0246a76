package org.kigumi.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;

/**
 * The shift and the turn in plan that best fit the motion of some nodes, weighted by their masses.
 *
 * @param radius of gyration
 */
public record RigidMotion(double mass, double radius, Vec3 shift, double turn) {
  public static RigidMotion of(List<RestNode> nodes, int[] some, IntFunction<Vec3> motion) {
    double mass = Arrays.stream(some).mapToDouble(node -> nodes.get(node).mass()).sum();
    Function<IntFunction<Vec3>, Vec3> mean =
        value ->
            Arrays.stream(some)
                .mapToObj(node -> value.apply(node).times(nodes.get(node).mass() / mass))
                .reduce(Vec3.ZERO, Vec3::plus);
    Vec3 centre = mean.apply(node -> nodes.get(node).position());
    IntFunction<Vec3> arm = node -> nodes.get(node).position().minus(centre);
    double radiusSquared =
        mean.apply(node -> arm.apply(node).cross(Vec3.Z.cross(arm.apply(node)))).z();
    double turn =
        radiusSquared > 1e-9
            ? mean.apply(node -> arm.apply(node).cross(motion.apply(node))).z() / radiusSquared
            : 0;
    return new RigidMotion(mass, Math.sqrt(radiusSquared), mean.apply(motion), turn);
  }
}
