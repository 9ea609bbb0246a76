package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Vec3;

/** Names like panels that are stacked on one bay beyond its two faces, as pasted rows would be. */
public final class LayerCheck {
  private static final Messages TEXT = Messages.of(LayerCheck.class);
  private static final int FACES = 2;

  private LayerCheck() {}

  /** For a house with no errors. Panels with different notes are taken to be meant. */
  public static void run(
      TimberFrame frame, Map<Element, List<Vec3>> anchors, ProblemCollector problems) {
    Map<List<Object>, List<Element>> stacks = new LinkedHashMap<>();
    anchors.forEach(
        (element, corners) -> {
          if (element instanceof Wall || element instanceof Floor || element instanceof Brace) {
            stacks
                .computeIfAbsent(
                    List.of(
                        element.eClass(),
                        element.eCrossReferences().stream()
                            .filter(Curve.class::isInstance)
                            .toList(),
                        Objects.toString(element.getNote(), ""),
                        corners.stream().map(frame::placeAt).collect(Collectors.toSet())),
                    key -> new ArrayList<>())
                .add(element);
          }
        });
    List<List<Element>> surplus =
        stacks.values().stream().filter(stack -> stack.size() > FACES).toList();
    if (!surplus.isEmpty()) {
      List<Element> first = surplus.getFirst();
      problems.warning(
          first.getLast(),
          FixableFault.SURPLUS,
          TEXT.get(
              "panel.stacked",
              first.size(),
              frame.describe(Geometry.start((Span) first.getFirst())),
              SharedProblem.ids(first),
              SharedProblem.besideFirst(surplus.stream().map(List::getFirst).toList())));
    }
  }
}
