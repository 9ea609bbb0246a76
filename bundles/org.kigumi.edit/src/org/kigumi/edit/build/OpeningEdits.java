package org.kigumi.edit.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.Span;
import org.kigumi.model.Spot;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;

/** Cuts doors and windows out of walls, and closes them again. */
public record OpeningEdits(MemberInsertion joinery) {
  private static final Messages TEXT = Messages.of(OpeningEdits.class);

  /** How far along its line a wall may be from an opening to be the wall that it is in, in m. */
  private static final double BESIDE = 4;

  /** Adds an opening over the whole of a line, between two heights. */
  public void add(WallLine line, StoreyExtent heights, List<Wall> smallWalls)
      throws InputException {
    if (heights.top() <= heights.bottom()) {
      throw TEXT.refusal("opening.size");
    }
    cut(
        line.add(
            joinery.context(),
            KigumiFactory.eINSTANCE.createOpening(),
            new BoundingBox(0, heights.bottom(), line.line().length(), heights.top())),
        smallWalls);
  }

  /**
   * Cuts back the walls and takes out the braces behind an opening, and frames it.
   *
   * @param smallWalls the layers for what is still bare over and under it
   */
  public void cut(Opening opening, List<Wall> smallWalls) throws InputException {
    House house = joinery.house();
    WallLine line = WallLine.of(opening);
    BoundingBox hole = line.faceOf(opening);
    StoreyExtent clear = new WallBuilder(joinery).clear(StoreyExtent.around(house, hole.bottom()));
    if (Math.min(hole.width(), hole.height()) < 0.1
        || hole.top() > clear.top() + Positions.TOLERANCE) {
      throw TEXT.refusal("opening.size");
    }
    for (Span behind : line.find(house, Span.class)) {
      if (behind != opening
          && !(behind instanceof Member)
          && WallLine.overlap(line.faceOf(behind), hole)) {
        cutBack(behind, line, hole);
      }
    }
    joinery
        .context()
        .remove(
            line.find(house, Member.class).stream()
                .filter(member -> isIdleColumn(member, line, hole, clear))
                .toList());
    new WallBuilder(joinery)
        .frame(
            line, List.of(hole.left(), hole.right()), new StoreyExtent(hole.bottom(), hole.top()));
    List<BoundingBox> filled =
        Stream.concat(
                line.find(house, Opening.class).stream(), line.find(house, Wall.class).stream())
            .map(line::faceOf)
            .toList();
    smallWalls.forEach(
        pattern ->
            WallLine.around(
                    new BoundingBox(hole.left(), clear.bottom(), hole.right(), clear.top()), filled)
                .forEach(piece -> line.add(joinery.context(), pattern, piece)));
    mergeSmallWalls(opening);
  }

  /**
   * Takes out its lintel and sill. Each layer of the wall over it comes down in its place if the
   * wall beside it has that layer, and otherwise goes too: no strength is invented.
   *
   * @return the layers that were over it
   */
  public List<Wall> close(Opening opening) {
    WallLine line = WallLine.of(opening);
    BoundingBox hole = line.faceOf(opening);
    List<Span> fittings = fittings(opening);
    List<Wall> over =
        fittings.stream()
            .filter(
                span ->
                    span instanceof Wall && ElementPoints.same(ElementPoints.low(span), hole.top()))
            .map(Wall.class::cast)
            .toList();
    List<Wall> layers =
        over.stream()
            .filter(wall -> ElementPoints.same(line.faceOf(wall).left(), hole.left()))
            .map(EcoreUtil::copy)
            .toList();
    List<Wall> beside =
        line.find(joinery.house(), Wall.class).stream()
            .filter(
                wall ->
                    WallLine.overlap(
                        line.faceOf(wall),
                        new BoundingBox(
                            hole.left() - BESIDE,
                            hole.bottom(),
                            hole.right() + BESIDE,
                            hole.top())))
            .toList();
    List<Wall> lowered =
        layers.stream()
            .filter(
                wall ->
                    wall.getCurve() != null
                        && beside.stream()
                            .anyMatch(
                                other ->
                                    SpecificationLibrary.areNamesakes(
                                        other.getCurve(), wall.getCurve())))
            .toList();
    // Over a temple's door the wall stands on a nuki, and is no fitting of the door.
    boolean framed = fittings.stream().anyMatch(Member.class::isInstance);
    List<Span> going = fittings.stream().filter(span -> framed || !over.contains(span)).toList();
    StoreyExtent gap =
        new StoreyExtent(
            going.stream().mapToDouble(ElementPoints::low).reduce(hole.bottom(), Math::min),
            going.stream().mapToDouble(ElementPoints::high).reduce(hole.top(), Math::max));
    joinery.context().remove(going);
    if (!lowered.isEmpty()) {
      List<Element> elements = joinery.house().getElements();
      int place = elements.indexOf(opening);
      elements.remove(opening); // or the wall would go round it
      new WallBuilder(joinery).run(line, gap, lowered);
      elements.add(place, opening);
    }
    return layers;
  }

  public boolean isBlockedBy(Opening opening, Set<? extends Element> panels) {
    WallLine line = WallLine.of(opening);
    return line.find(joinery.house(), Span.class).stream()
        .anyMatch(
            span ->
                panels.contains(span)
                    && (span instanceof Wall || span instanceof Brace)
                    && WallLine.overlap(line.faceOf(span), line.faceOf(opening)));
  }

  /** Its lintel and sill, and the small walls on them. */
  public List<Span> fittings(Opening opening) {
    WallLine line = WallLine.of(opening);
    BoundingBox hole = line.faceOf(opening);
    return line.find(joinery.house(), Span.class).stream()
        .filter(
            span ->
                span instanceof Wall
                    || span instanceof Member member && member.getRole() == Role.LINTEL)
        .filter(
            span -> {
              BoundingBox face = line.faceOf(span);
              return face.left() > hole.left() - Positions.TOLERANCE
                  && face.right() < hole.right() + Positions.TOLERANCE
                  && (ElementPoints.same(face.bottom(), hole.top())
                      || ElementPoints.same(face.top(), hole.bottom()))
                  && isInStorey(face, hole);
            })
        .toList();
  }

  /** Under a door there is no small wall, but the wall of the storey below. */
  private boolean isInStorey(BoundingBox face, BoundingBox hole) {
    StoreyExtent storey = StoreyExtent.holding(joinery.house(), hole.bottom(), hole.top());
    return face.bottom() > storey.bottom() - Positions.TOLERANCE
        && face.top() < storey.top() + Positions.TOLERANCE;
  }

  private void cutBack(Span behind, WallLine line, BoundingBox hole) throws InputException {
    if (behind instanceof Opening) {
      throw TEXT.refusal("opening.overlap", String.valueOf(behind.getId()));
    }
    if (behind instanceof Wall) {
      WallLine.around(line.faceOf(behind), List.of(hole))
          .forEach(piece -> line.add(joinery.context(), behind, piece));
    }
    joinery.context().remove(List.of(behind));
  }

  /** A column within the opening that holds no cross wall, no tie and no end of a beam over it. */
  private boolean isIdleColumn(Member column, WallLine line, BoundingBox hole, StoreyExtent clear) {
    if (column.getRole() != Role.COLUMN
        || !Positions.isUpright(column)
        || !WallLine.overlap(line.faceOf(column), hole)) {
      return false;
    }
    Segment shaft = SpanAxis.of(column);
    for (Element other : ElementPoints.placed(joinery.house(), Element.class)) {
      boolean inLine = ElementPoints.of(other).stream().allMatch(line::holds);
      boolean inStorey =
          ElementPoints.high(other) > clear.bottom() + Positions.TOLERANCE
              && ElementPoints.low(other) < clear.top() - Positions.TOLERANCE;
      boolean holds =
          other instanceof Member member
              ? member != column && !Positions.isUpright(member) && (inLine || inStorey)
              : other instanceof Spot || inStorey && !inLine;
      if (holds
          && Stream.concat(
                  ElementPoints.of(other).stream(), EditContext.TYPES.anchors(other).stream())
              .anyMatch(shaft::holds)) {
        return false;
      }
    }
    return true;
  }

  /** Like panels that no column parts any longer become one. */
  private void mergeSmallWalls(Opening opening) {
    WallLine line = WallLine.of(opening);
    List<Span> kept = new ArrayList<>();
    for (Span wall :
        fittings(opening).stream()
            .filter(Wall.class::isInstance)
            .sorted(Comparator.comparingDouble(each -> line.faceOf(each).left()))
            .toList()) {
      BoundingBox face = line.faceOf(wall);
      Optional<Span> before =
          kept.stream()
              .filter(other -> continues(line.faceOf(other), face) && isAlike(other, wall))
              .findFirst()
              .filter(other -> !joinery.isOnFrame(line.lift(face.left(), face.centre().y()), wall));
      if (before.isPresent()) {
        before
            .get()
            .setStart(
                joinery.context().at(line.lift(line.faceOf(before.get()).left(), face.bottom())));
        before.get().setEnd(joinery.context().at(line.lift(face.right(), face.top())));
        joinery.context().remove(List.of(wall));
      } else {
        kept.add(wall);
      }
    }
  }

  private static boolean continues(BoundingBox one, BoundingBox next) {
    return ElementPoints.same(one.right(), next.left())
        && ElementPoints.same(one.bottom(), next.bottom())
        && ElementPoints.same(one.top(), next.top());
  }

  private static boolean isAlike(Span one, Span other) {
    return one.eClass() == other.eClass()
        && one.eClass().getEAllStructuralFeatures().stream()
            .filter(
                feature ->
                    feature != Literals.ITEM__ID
                        && !(feature instanceof EReference reference && reference.isContainment()))
            .allMatch(feature -> Objects.equals(one.eGet(feature), other.eGet(feature)));
  }
}
