package org.kigumi.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Damping;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;

/**
 * One element of a set, which can be made anew.
 *
 * @param rest every node, by its number
 */
record ElementUnderTest(
    String name, List<Vec3> rest, BiFunction<Nodes, Damping, ElementSet> maker) {
  static final Damping UNDAMPED = new Damping(Damping.USUAL_STEP, 0, true);

  /** 2 % at 3 Hz, as in a usual house. */
  static final Damping DAMPED = new Damping(Damping.USUAL_STEP, 0.02 / (3 * Math.PI), true);

  static List<ElementUnderTest> partsOf(Path file, String elementId) {
    ProblemCollector problems = new ProblemCollector();
    Optional<HouseStructure> sound;
    try {
      sound =
          StructureBuilder.build(
              HouseFiles.read(file, problems), ElementTypes.installed(), problems);
      problems.throwIfErrors(file);
    } catch (InputException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
    HouseStructure built = sound.orElseThrow();
    List<Vec3> rest = built.structure().nodes().stream().map(RestNode::position).toList();
    List<ElementUnderTest> parts =
        IntStream.range(0, built.parts().size())
            .filter(part -> built.parts().get(part).element().equals(elementId))
            .mapToObj(
                part ->
                    new ElementUnderTest(
                        elementId
                            + " "
                            + built.parts().get(part).kind()
                            + " at "
                            + built.parts().get(part).place(),
                        rest,
                        (atRest, damping) ->
                            built.structure().elements().createAlone(part, atRest, damping)))
            .toList();
    if (parts.isEmpty()) {
      throw new IllegalArgumentException(
          file + " has no element " + elementId + " that adds a part to the structure");
    }
    return parts;
  }

  int[] nodes() {
    return new TestFixture(this, UNDAMPED).nodes();
  }
}
