package org.kigumi.checks.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kigumi.checks.code.LimitFactors;
import org.kigumi.checks.code.OneMass;

/**
 * One mass of 1 kg on an elasto-plastic spring, in a storey 3 m high. It yields at 25 mm and 4 N.
 */
class EquivalentLinearisationTest {
  @Test
  void anElasticMassMovesAsItsSpectrumSays() {
    assertEquals(2.0 / 160, solve(system -> 2).orElseThrow().system().displacement(), 1e-12);
    assertEquals(0.1 / 160, solve(system -> 0.1).orElseThrow().system().displacement(), 1e-12);
  }

  /** On the plateau Fh = 4/6, so h = 0.125 and 1/√μ = 0.7. */
  @Test
  void aYieldingMassStopsWhereDampingHasBroughtTheDemandDown() {
    EquivalentLinearisation.Point point = solve(system -> 6).orElseThrow();
    assertEquals(0.025 / 0.49, point.system().displacement(), 1e-5);
    assertEquals(0.125, point.damping(), 1e-4);
  }

  @Test
  void aDemandThatIsNeverMetHasNoResponse() {
    assertEquals(Optional.empty(), solve(system -> 20));
  }

  @Test
  void twoEqualMassesInAStraightModeAreNineTenthsEffective() {
    assertEquals(
        new OneMass(1.8, 5.0 / 3, 7), OneMass.of(new double[] {1, 1}, new double[] {1, 2}, 7));
    assertEquals(0.85, LimitFactors.p(2, 0.5), 1e-12);
    assertEquals(1, LimitFactors.q(0.9));
  }

  private static Optional<EquivalentLinearisation.Point> solve(
      EquivalentLinearisation.Demand demand) {
    List<OneMass> systems =
        IntStream.rangeClosed(1, 200)
            .mapToObj(mm -> new OneMass(1, mm / 1000.0, Math.min(4, 0.16 * mm)))
            .toList();
    return new EquivalentLinearisation(
            systems,
            systems.stream().map(system -> new double[] {system.displacement() / 3}).toList(),
            demand,
            1.0 / 120,
            0.25)
        .response();
  }
}
