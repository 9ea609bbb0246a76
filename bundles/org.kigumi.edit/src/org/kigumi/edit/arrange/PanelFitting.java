package org.kigumi.edit.arrange;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.edit.build.WallBuilder;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;

/** Fits panels and openings into the place that they have been moved or copied to. */
record PanelFitting(MemberInsertion joinery) {
  private static final Messages TEXT = Messages.of(PanelFitting.class);

  /** Whether it is a wall or brace with its timbers around it. */
  boolean isFramed(Element element) {
    return (element instanceof Wall || element instanceof Brace)
        && Geometry.isPlaced(element)
        && new WallBuilder(joinery).isFramed((Span) element);
  }

  /**
   * @param framed those that had their columns and beam, and so must have them again
   * @param toCut openings that came alone, each with the layers of its small walls
   */
  void settle(
      Collection<? extends Element> arrived,
      Collection<? extends Element> framed,
      Map<Opening, List<Wall>> toCut)
      throws InputException {
    WallBuilder walls = new WallBuilder(joinery);
    Set<Element> wasFramed = new HashSet<>(framed);
    for (Element element : arrived) {
      if (element instanceof Floor floor) {
        new FloorBuilder(joinery).support(floor);
      } else if ((element instanceof Wall || element instanceof Brace)
          && !(wasFramed.contains(element) ? isFramed(element) : walls.isOnFrame((Span) element))) {
        walls.support((Span) element);
      }
    }
    Set<Element> panels = new HashSet<>(arrived);
    OpeningEdits openings = new OpeningEdits(joinery);
    for (Opening opening : ElementPoints.placed(joinery.house(), Opening.class)) {
      if (toCut.containsKey(opening) || openings.isBlockedBy(opening, panels)) {
        openings.cut(opening, toCut.getOrDefault(opening, List.of()));
      }
    }
  }

  /**
   * A wall that is moved against another shares its column, and drops its own. Gives what was
   * dropped.
   */
  Set<Element> mergeTimbers(Set<Element> moved) {
    if (moved.stream().noneMatch(Wall.class::isInstance)) {
      return Set.of();
    }
    List<Segment> others =
        joinery.members().stream()
            .filter(member -> !moved.contains(member))
            .map(SpanAxis::of)
            .toList();
    Set<Element> doubled =
        joinery
            .context()
            .withInnerJoints(
                moved.stream()
                    .filter(
                        element ->
                            element instanceof Member
                                && others.stream()
                                    .anyMatch(
                                        other ->
                                            ElementPoints.of(element).stream()
                                                .allMatch(other::holds)))
                    .toList());
    joinery.context().remove(doubled);
    return doubled;
  }

  /** One element exactly on its like would double it with little to show for it. */
  void refuseStacking(Set<Element> moved) throws InputException {
    Set<List<Object>> others =
        ElementPoints.placed(joinery.house(), Element.class).stream()
            .filter(element -> !moved.contains(element))
            .map(PanelFitting::signature)
            .collect(Collectors.toSet());
    for (Element element : moved) {
      if (!(element instanceof Opening) && others.contains(signature(element))) {
        throw TEXT.refusal("move.stacked", ProblemCollector.label(element));
      }
    }
  }

  /** Equal for two elements of one class and specification in one place. */
  static List<Object> signature(Element element) {
    List<List<Long>> points =
        ElementPoints.of(element).stream()
            .map(
                point ->
                    Stream.of(point.x(), point.y(), point.z())
                        .map(value -> Math.round(value * 500))
                        .toList())
            .toList();
    // A panel is the same by either of its diagonals.
    Object place =
        element instanceof Wall || element instanceof Floor || element instanceof Opening
            ? IntStream.range(0, 3)
                .mapToObj(axis -> points.stream().map(point -> point.get(axis)).sorted().toList())
                .toList()
            : new HashSet<>(points);
    return List.of(
        element.eClass(),
        place,
        element.eCrossReferences().stream()
            .map(target -> target instanceof Item item ? String.valueOf(item.getId()) : "")
            .toList());
  }
}
