package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.example.firm.Elastic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Links;
import org.kigumi.testkit.ElementTrial;

/** The kit passes sound elements, and finds each fault that it is meant to. */
class ElementTrialTest {
  private static final List<Vec3> ENDS = List.of(Vec3.ZERO, new Vec3(1, 0, 2));
  private static final double STIFFNESS = 1e6;

  private enum Flaw {
    NONE,
    ONE_SIDED,
    FIXED_DIRECTION,
    DRIVING,
    UNDERSTATED_WORK,
    UNDERSTATED_BOUND,
    UNCOUNTED_DAMPING,
    NOT_A_NUMBER
  }

  /** A linear spring between two nodes. */
  private static final class Spring implements ElementSet {
    private final Flaw flaw;
    private double stretch;
    private double tension;
    private double work;

    Spring(Flaw flaw) {
      this.flaw = flaw;
    }

    @Override
    public void addForces(int from, int to, Nodes nodes, Loads loads) {
      Vec3 chord = nodes.position(1).minus(nodes.position(0));
      double change = chord.length() - ENDS.get(1).length() - stretch;
      stretch += change;
      double next =
          STIFFNESS
              * switch (flaw) {
                case DRIVING -> stretch - 0.5 * change;
                case UNCOUNTED_DAMPING -> stretch + 0.2 * change;
                case NOT_A_NUMBER -> stretch > 0.05 ? Double.NaN : stretch;
                default -> stretch;
              };
      work += (tension + next) / 2 * change;
      tension = next;
      Vec3 pull = (flaw == Flaw.FIXED_DIRECTION ? ENDS.get(1) : chord).unit().times(tension);
      Vec3 back = pull.times(flaw == Flaw.ONE_SIDED ? -0.9 : -1);
      loads.addForce(0, pull.x(), pull.y(), pull.z());
      loads.addForce(1, back.x(), back.y(), back.z());
    }

    @Override
    public int[] nodes(int element) {
      return new int[] {0, 1};
    }

    @Override
    public StiffnessBound stiffnessBound(int element) {
      return new StiffnessBound((flaw == Flaw.UNDERSTATED_BOUND ? 1.8 : 2) * STIFFNESS, 0);
    }

    @Override
    public double work(int element) {
      return flaw == Flaw.UNDERSTATED_WORK ? 0.9 * work : work;
    }

    @Override
    public Damage damage(int element) {
      return Damage.INTACT;
    }
  }

  @Test
  void soundSpringPasses() {
    assertEquals(List.of(), trialOf(Flaw.NONE).breaches());
    assertEquals(
        List.of(),
        ElementTrial.of(Links.FACTORY, new Links.Spec(0, 1, () -> new Elastic(STIFFNESS)), ENDS)
            .breaches());
  }

  @ParameterizedTest
  @CsvSource({
    "ONE_SIDED, BALANCE",
    "FIXED_DIRECTION, RIGID_MOTION",
    "DRIVING, ENERGY",
    "UNDERSTATED_WORK, ENERGY",
    "UNDERSTATED_BOUND, STIFFNESS_BOUND",
    "UNCOUNTED_DAMPING, STIFFNESS_BOUND",
    "NOT_A_NUMBER, BALANCE"
  })
  void flawBreaksItsRule(Flaw flaw, ElementTrial.Rule rule) {
    String message = assertThrows(AssertionError.class, trialOf(flaw)::verify).getMessage();
    assertTrue(message.contains(rule + ": "), message);
  }

  @Test
  void excessOfStiffnessIsMeasured() {
    assertTrue(
        trialOf(Flaw.UNCOUNTED_DAMPING).breaches().getFirst().message().contains("1.40 times"),
        "1 + 2 × 0.2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"W1", "F9", "M1", "M17"})
  void kigumisOwnElementsPass(String id) {
    assertEquals(List.of(), ElementTrial.of(Huts.EXAMPLES.resolve("hut.csv"), id).breaches());
  }

  /** A joint with no tension curve is bounded for gaps of up to 10 mm, which take 500 kN. */
  @Test
  void columnWithTiedJointsPassesWithinTheirReach() {
    assertEquals(
        List.of(),
        ElementTrial.of(Huts.EXAMPLES.resolve("temple-hall.kigumi"), "柱1")
            .reaching(0.003, 0.1)
            .breaches());
  }

  @Test
  void elementThatIsNotThereCannotPass() {
    assertThrows(
        IllegalArgumentException.class,
        () -> ElementTrial.of(Huts.EXAMPLES.resolve("hut.csv"), "W99"));
  }

  private static ElementTrial trialOf(Flaw flaw) {
    return ElementTrial.of((specs, atRest, damping) -> new Spring(flaw), flaw, ENDS);
  }
}
