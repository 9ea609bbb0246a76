package org.kigumi.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.Vec3;

/**
 * Drives an element round loops of many sizes and directions, and holds it to the rules that the
 * solver relies on. The loops are seeded, so a trial always ends alike. Passing is evidence and not
 * proof, and does not show that the element has the strength that it should.
 */
public final class ElementTrial {
  /** What every element must obey. */
  public enum Rule {
    /** Its forces and moments add up to nothing, and act only on the nodes that it names. */
    BALANCE,
    /** Moving and turning it as a whole turns its forces, and changes nothing else. */
    RIGID_MOTION,
    /** It never gives out more work than it has taken, and says truly what it has taken. */
    ENERGY,
    /** It is nowhere stiffer, damping included, than the bound from which the time step follows. */
    STIFFNESS_BOUND
  }

  /** A rule that is broken, with where and by how much. */
  public record Breach(Rule rule, String message) {}

  private static final int LOOPS = 24;

  /** The smallest loop, as a share of the largest. */
  private static final double SMALLEST = 1e-3;

  private final List<ElementUnderTest> specimens;
  private final double distance;
  private final double angle;
  private final boolean grounded;

  private ElementTrial(
      List<ElementUnderTest> specimens, double distance, double angle, boolean grounded) {
    this.specimens = specimens;
    this.distance = distance;
    this.angle = angle;
    this.grounded = grounded;
  }

  private ElementTrial(List<ElementUnderTest> specimens) {
    this(specimens, 0.1, 0.1, false);
  }

  /**
   * Of every part that one element of a house is built of. The plugin.xml of its plug-in must be on
   * the class path.
   *
   * @throws IllegalArgumentException if the house has errors, or the element has no parts
   */
  public static ElementTrial of(Path house, String elementId) {
    return new ElementTrial(ElementUnderTest.partsOf(house, elementId));
  }

  /**
   * Of one element of a set.
   *
   * @param nodes where they are at rest, by the numbers that the spec uses
   */
  public static <S> ElementTrial of(SetFactory<S> factory, S spec, List<Vec3> nodes) {
    return new ElementTrial(
        List.of(
            new ElementUnderTest(
                Objects.requireNonNull(spec).getClass().getName(),
                List.copyOf(nodes),
                (atRest, damping) -> factory.create(List.of(spec), atRest, damping))));
  }

  /**
   * How far each node moves, in m, and turns, in rad, in the largest loop. Both are otherwise 0.1.
   */
  public ElementTrial reaching(double metres, double radians) {
    if (!(metres > 0 && radians > 0 && Double.isFinite(metres + radians))) {
      throw new IllegalArgumentException("a reach must be positive");
    }
    return new ElementTrial(specimens, metres, radians, grounded);
  }

  /** For an element that holds on to the ground, and so is neither balanced nor free to move. */
  public ElementTrial grounded() {
    return new ElementTrial(specimens, distance, angle, true);
  }

  /** The first of each rule for each part. None if it has passed. */
  public List<Breach> breaches() {
    List<Breach> breaches = new ArrayList<>();
    for (ElementUnderTest specimen : specimens) {
      Random random = new Random(1);
      int[] nodes = specimen.nodes();
      List<EllipticPath> loops =
          IntStream.range(0, LOOPS)
              .mapToDouble(i -> Math.pow(SMALLEST, 1 - (double) (i / 2) / (LOOPS / 2 - 1)))
              .mapToObj(
                  size -> EllipticPath.random(random, nodes.length, size * distance, size * angle))
              .flatMap(loop -> Stream.of(loop, loop.reversed()))
              .toList();
      for (Rule rule : Rule.values()) {
        loops.stream()
            .flatMap(
                loop ->
                    judge(rule, specimen, loop)
                        .map(what -> specimen.name() + ", " + loop + ": " + what)
                        .stream())
            .findFirst()
            .ifPresent(message -> breaches.add(new Breach(rule, message)));
      }
    }
    return List.copyOf(breaches);
  }

  /**
   * @throws AssertionError that lists the breaches, if there are any
   */
  public void verify() {
    List<Breach> breaches = breaches();
    if (!breaches.isEmpty()) {
      throw new AssertionError(
          breaches.stream()
              .map(each -> each.rule() + ": " + each.message())
              .collect(Collectors.joining("\n")));
    }
  }

  private Optional<String> judge(Rule rule, ElementUnderTest specimen, EllipticPath loop) {
    return switch (rule) {
      case BALANCE -> grounded ? Optional.empty() : EquilibriumRules.imbalance(specimen, loop);
      case RIGID_MOTION ->
          grounded ? Optional.empty() : EquilibriumRules.dependenceOnFrame(specimen, loop);
      // Damping could hide a gain, or be its cause.
      case ENERGY ->
          WorkAudit.of(specimen, loop, ElementUnderTest.UNDAMPED)
              .or(() -> WorkAudit.of(specimen, loop, ElementUnderTest.DAMPED));
      case STIFFNESS_BOUND ->
          StiffnessAudit.of(specimen, loop, ElementUnderTest.DAMPED)
              .or(() -> StiffnessAudit.of(specimen, loop, ElementUnderTest.UNDAMPED));
    };
  }
}
