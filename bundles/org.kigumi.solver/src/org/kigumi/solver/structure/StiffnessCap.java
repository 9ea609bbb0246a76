package org.kigumi.solver.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.solver.Damping;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.EasedBeams;

/**
 * A choice of a structure's stiffest beams, to be held to a stiffness that the usual step can
 * carry.
 *
 * @param beams their numbers, the stiffest first
 */
public record StiffnessCap(Structure structure, List<Integer> beams) {
  /** In N/m: four times the spring that stands for a rigid joint. */
  public static final double LIMIT = 200e6;

  // How many are a few. Many would add up, and are no accident of the drawing.
  private static final int FEW = 24;
  private static final double FEW_AS_A_SHARE = 0.05;

  /** A smaller gain in the step is not worth changing the structure for. */
  private static final double LEAST_GAIN = 1.5;

  /** Fewer beams are preferred while they give this share of the best step. */
  private static final double NEARLY = 0.85;

  /**
   * Empty unless easing a few beams allows a much longer step.
   *
   * @param stepOf finds the longest step of a structure
   */
  public static Optional<StiffnessCap> worthwhile(
      Structure structure, double step, ToDoubleFunction<Structure> stepOf) {
    if (LEAST_GAIN * step > Damping.USUAL_STEP) {
      return Optional.empty();
    }
    double[] stiffness =
        IntStream.range(0, structure.elements().size())
            .mapToDouble(element -> stiffness(structure, element))
            .toArray();
    List<Integer> stiffest =
        IntStream.range(0, stiffness.length)
            .filter(element -> stiffness[element] > 2 * LIMIT)
            .boxed()
            .sorted(Comparator.comparingDouble(element -> -stiffness[element]))
            .limit(
                Math.max(
                    FEW,
                    Math.round(
                        FEW_AS_A_SHARE
                            * Arrays.stream(stiffness).filter(each -> each > 0).count())))
            .toList();
    double best = stepOf.applyAsDouble(new StiffnessCap(structure, stiffest).heldTo(LIMIT));
    if (best < LEAST_GAIN * step) {
      return Optional.empty();
    }
    int count =
        Bisection.first(
            1,
            stiffest.size(),
            some ->
                stepOf.applyAsDouble(
                        new StiffnessCap(structure, stiffest.subList(0, some)).heldTo(LIMIT))
                    >= NEARLY * best);
    return Optional.of(new StiffnessCap(structure, stiffest.subList(0, count)));
  }

  /** The structure with these beams eased. Its elements keep their numbers. */
  public Structure heldTo(double limit) {
    Set<Integer> eased = Set.copyOf(beams);
    ElementList elements = new ElementList();
    for (int element = 0; element < structure.elements().size(); element++) {
      ElementList.Entry<?> entry = structure.elements().get(element);
      if (eased.contains(element) && entry.spec() instanceof Beams.Spec beam) {
        elements.add(
            EasedBeams.factoryFor(length(structure, beam)), new EasedBeams.Spec(beam, limit));
      } else {
        entry.addTo(elements);
      }
    }
    return new Structure(structure.nodes(), elements, structure.ground(), structure.gravity());
  }

  /** Zero for anything but a beam that can move. */
  private static double stiffness(Structure structure, int element) {
    ElementList.Entry<?> entry = structure.elements().get(element);
    return entry.factory() == Beams.FACTORY
            && entry.spec() instanceof Beams.Spec beam
            && IntStream.of(beam.start(), beam.end())
                .anyMatch(node -> structure.nodes().get(node).support() != Support.FIXED)
        ? EasedBeams.stiffness(beam.section(), length(structure, beam))
        : 0;
  }

  private static double length(Structure structure, Beams.Spec beam) {
    return structure
        .nodes()
        .get(beam.end())
        .position()
        .minus(structure.nodes().get(beam.start()).position())
        .length();
  }
}
