package org.kigumi.study.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Wall;

class LognormalScatterTest {
  private static House house() {
    House house = KigumiFactory.eINSTANCE.createHouse();
    Level level = KigumiFactory.eINSTANCE.createLevel();
    level.setId("RF");
    level.setWeight(1000);
    house.getLevels().add(level);
    for (String id : List.of("W1", "W2")) {
      Wall wall = KigumiFactory.eINSTANCE.createWall();
      wall.setId(id);
      wall.setStrengthFactor(0.5);
      house.getElements().add(wall);
    }
    return house;
  }

  private static double[] samples(LognormalScatter scatter, ToDoubleFunction<House> value) {
    return IntStream.rangeClosed(1, scatter.samples())
        .mapToDouble(
            sample -> {
              House house = house();
              scatter.applyTo(house, sample);
              return value.applyAsDouble(house);
            })
        .toArray();
  }

  private static ToDoubleFunction<House> strength(int element) {
    return house -> house.getElements().get(element).getStrengthFactor();
  }

  @Test
  void factorsHaveAMeanOfOneAndTheVariationAskedAndAreUnrelated() {
    LognormalScatter scatter = LognormalScatter.ofWholeHouse(0.3, 0.1, 0.2, 10_000, 1);
    double[] strengths = samples(scatter, strength(0));
    double[] weights = samples(scatter, house -> house.getLevels().getFirst().getWeight());
    assertEquals(0.5, StatUtils.mean(strengths), 0.005);
    assertEquals(0.15, Math.sqrt(StatUtils.variance(strengths)), 0.005);
    assertEquals(1000, StatUtils.mean(weights), 3);
    assertEquals(100, Math.sqrt(StatUtils.variance(weights)), 3);
    assertEquals(0, new PearsonsCorrelation().correlation(strengths, weights), 0.03);
    assertEquals(
        0.08, Math.sqrt(StatUtils.variance(samples(scatter, House::getKineticFriction))), 0.003);
  }

  @Test
  void sharedAndOwnFactorsCorrelateTwoWallsAsTheLognormalSays() {
    LognormalScatter scatter =
        new LognormalScatter(
            Map.of(LognormalScatter.Quantity.STRENGTH, new LognormalScatter.Spread(0.1, 0.2)),
            10_000,
            2);
    // ρ = V₁² / ((1 + V₁²)(1 + V₂²) − 1)
    assertEquals(
        0.01 / (1.01 * 1.04 - 1),
        new PearsonsCorrelation()
            .correlation(samples(scatter, strength(0)), samples(scatter, strength(1))),
        0.03);
  }

  @Test
  void sampleDependsOnItsSeedButNotOnHowManyThereAreOrWhatElseScatters() {
    double[] few = samples(LognormalScatter.ofWholeHouse(0.2, 0, 0, 5, 1), strength(0));
    assertArrayEquals(
        few,
        Arrays.copyOf(samples(LognormalScatter.ofWholeHouse(0.2, 0.1, 0, 50, 1), strength(0)), 5));
    assertNotEquals(
        few[0], samples(LognormalScatter.ofWholeHouse(0.2, 0, 0, 5, 2), strength(0))[0]);
  }

  @Test
  void staticFrictionStaysAboveKinetic() {
    for (double ratio :
        samples(
            LognormalScatter.ofWholeHouse(0, 0, 0.5, 100, 3),
            house -> house.getStaticFriction() / house.getKineticFriction())) {
      assertEquals(0.5 / 0.4, ratio, 1e-12);
    }
  }
}
