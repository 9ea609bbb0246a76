package org.kigumi.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;
import org.kigumi.result.ModeList;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.modes.ModeSolver;
import org.kigumi.solver.modes.NaturalMode;
import org.kigumi.solver.structure.RestNode;

/**
 * The lowest natural modes of a house under gravity, with its feet stuck, as they show at its
 * levels.
 */
public final class NaturalModes {
  private NaturalModes() {}

  /** Disturbs the house's simulation, so it should not be run afterwards. */
  public static ModeList of(SettledHouse house, int count) {
    List<SettledStorey> storeys = SettledStorey.of(house.built(), house.simulation());
    List<RestNode> nodes = house.built().structure().nodes();
    int[] swaying =
        IntStream.range(0, nodes.size())
            .filter(node -> storeys.getFirst().carries(nodes.get(node).position()))
            .toArray();
    List<ModeList.Mode> modes = new ArrayList<>();
    for (NaturalMode mode : ModeSolver.lowest(house.simulation(), count)) {
      RigidPart whole = RigidPart.of(nodes, swaying, mode.shape());
      List<RigidPart> levels =
          storeys.stream()
              .map(
                  storey ->
                      RigidPart.of(
                          nodes, house.built().mesh().nodesAt(storey.upper()), mode.shape()))
              .toList();
      double largest =
          levels.stream()
              .flatMapToDouble(
                  level ->
                      DoubleStream.of(
                          level.shift().x(), level.shift().y(), level.turn() * level.radius()))
              .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
      double scale = largest == 0 ? 0 : 1 / largest;
      List<ModeList.LevelShape> shape =
          IntStream.range(0, levels.size())
              .mapToObj(i -> levels.get(i).shape(storeys.get(i).upper().getId(), scale))
              .toList();
      modes.add(
          new ModeList.Mode(
              Numbers.rounded(mode.period(), 4),
              Numbers.rounded(1 / mode.period(), 4),
              whole.massShares(),
              shape));
    }
    return new ModeList(modes);
  }

  /** The shift and the turn in plan that best fit the motion of some nodes. */
  private record RigidPart(double mass, double radius, Vec3 shift, double turn) {
    static RigidPart of(List<RestNode> nodes, int[] some, List<Vec3> motion) {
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
              ? mean.apply(node -> arm.apply(node).cross(motion.get(node))).z() / radiusSquared
              : 0;
      return new RigidPart(mass, Math.sqrt(radiusSquared), mean.apply(motion::get), turn);
    }

    /** Effective masses, since a mode's own Σ m·|u|² is 1. */
    ModeList.Parts massShares() {
      return ModeList.Parts.rounded(
          mass * shift.x() * shift.x(),
          mass * shift.y() * shift.y(),
          mass * radius * radius * turn * turn);
    }

    ModeList.LevelShape shape(String level, double scale) {
      return new ModeList.LevelShape(
          level,
          ModeList.Parts.rounded(scale * shift.x(), scale * shift.y(), scale * turn * radius));
    }
  }
}
