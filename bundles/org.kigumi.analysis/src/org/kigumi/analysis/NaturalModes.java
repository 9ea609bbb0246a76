package org.kigumi.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;
import org.kigumi.result.ModeList;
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
      RigidMotion whole = RigidMotion.of(nodes, swaying, mode.shape()::get);
      List<RigidMotion> levels =
          storeys.stream()
              .map(
                  storey ->
                      RigidMotion.of(
                          nodes, house.built().mesh().nodesAt(storey.upper()), mode.shape()::get))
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
              .mapToObj(i -> shape(levels.get(i), storeys.get(i).upper().getId(), scale))
              .toList();
      modes.add(
          new ModeList.Mode(
              Numbers.rounded(mode.period(), 4),
              Numbers.rounded(1 / mode.period(), 4),
              massShares(whole),
              shape));
    }
    return new ModeList(modes, house.built().house().getBasis().getLiteral());
  }

  /** Effective masses, since a mode's own Σ m·|u|² is 1. */
  private static ModeList.Parts massShares(RigidMotion fit) {
    double swing = fit.radius() * fit.turn();
    return ModeList.Parts.rounded(
        fit.mass() * fit.shift().x() * fit.shift().x(),
        fit.mass() * fit.shift().y() * fit.shift().y(),
        fit.mass() * swing * swing);
  }

  private static ModeList.LevelShape shape(RigidMotion fit, String level, double scale) {
    return new ModeList.LevelShape(
        level,
        ModeList.Parts.rounded(
            scale * fit.shift().x(), scale * fit.shift().y(), scale * fit.turn() * fit.radius()));
  }
}
