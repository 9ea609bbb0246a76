package org.kigumi.edit.build;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.solver.Vec3;

/** Lays floors on beams, and the areas that give them weight. */
public record FloorBuilder(MemberInsertion joinery) {
  private static final Messages TEXT = Messages.of(FloorBuilder.class);

  /** Between beams, in m. */
  private static final double SPACING = 1.82;

  /** Beams, and a panel in each bay that has no such panel yet. */
  public void lay(FloorRectangle deck, Floor pattern) {
    lay(
        deck,
        pattern,
        other -> SpecificationLibrary.areNamesakes(other.getCurve(), pattern.getCurve()));
  }

  /**
   * @param covers the panels under which none is laid
   */
  void lay(FloorRectangle deck, Floor pattern, Predicate<Floor> covers) {
    List<Double> along = frame(deck);
    List<Double> across = stations(deck, deck.crosswise());

    for (int i = 1; i < along.size(); i++) {
      for (int j = 1; j < across.size(); j++) {
        BoundingBox bay =
            FloorRectangle.between(
                    deck.at(along.get(i - 1), across.get(j - 1)),
                    deck.at(along.get(i), across.get(j)))
                .box();
        fill(new FloorRectangle(bay, deck.z()), pattern, covers).forEach(this::support);
      }
    }
  }

  /** Panels over whatever part of a rectangle is not covered yet. */
  public List<Floor> fill(FloorRectangle deck, Floor pattern, Predicate<Floor> covers) {
    List<BoundingBox> covered =
        ElementPoints.placed(joinery.house(), Floor.class).stream()
            .filter(
                floor ->
                    ElementPoints.same(ElementPoints.low(floor), deck.z()) && covers.test(floor))
            .map(FloorBuilder::boxOf)
            .toList();
    if (ElementPoints.placed(joinery.house(), Floor.class).stream()
        .anyMatch(
            floor ->
                ElementPoints.same(ElementPoints.low(floor), deck.z())
                    && !covers.test(floor)
                    && !SpecificationLibrary.areNamesakes(floor.getCurve(), pattern.getCurve())
                    && WallLine.overlap(boxOf(floor), deck.box()))) {
      joinery.context().note(TEXT.get("floor.layer"));
    }
    return WallLine.around(deck.box(), covered).stream()
        .map(
            piece -> joinery.context().add(pattern, corner(piece, 0, deck), corner(piece, 2, deck)))
        .toList();
  }

  /** Gives weight to whatever part of a rectangle has no area of that finish yet. */
  public List<FloorArea> weigh(FloorRectangle deck, FloorArea pattern) {
    List<BoundingBox> weighed =
        ElementPoints.placed(joinery.house(), FloorArea.class).stream()
            .filter(
                area ->
                    Math.abs(ElementPoints.low(area) - deck.z()) < 0.5
                        && area.getCorners().size() == 2
                        && SpecificationLibrary.areNamesakes(area.getFinish(), pattern.getFinish()))
            .map(FloorBuilder::boxOf)
            .toList();
    return WallLine.around(deck.box(), weighed).stream()
        .map(
            piece ->
                joinery
                    .context()
                    .add(pattern, List.of(corner(piece, 0, deck), corner(piece, 2, deck))))
        .toList();
  }

  /** Adds the beams around a panel, if a corner of it is off the frame. */
  public void support(Floor floor) {
    List<Vec3> corners = EditContext.TYPES.anchors(floor);
    if (!corners.stream().allMatch(corner -> joinery.isOnFrame(corner, floor))) {
      IntStream.range(0, 4)
          .forEach(i -> joinery.ensureLevel(corners.get(i), corners.get((i + 1) % 4)));
    }
  }

  /** Beams along both long sides and across, whose stations it returns. */
  List<Double> frame(FloorRectangle deck) {
    List<Double> stations = stations(deck, deck.lengthwise());
    for (double side : new double[] {0, deck.span()}) {
      joinery.ensureLevel(deck.at(0, side), deck.at(deck.length(), side));
    }
    stations.forEach(at -> joinery.ensureLevel(deck.at(at, 0), deck.at(at, deck.span())));
    return stations;
  }

  /** At the beams that already lie square to a side, and at grid lines between them. */
  private List<Double> stations(FloorRectangle deck, Segment side) {
    DoubleStream beams =
        joinery.members().stream()
            .filter(
                member ->
                    DefaultTimbers.isLevel(member)
                        && ElementPoints.same(ElementPoints.low(member), deck.z())
                        && WallLine.overlap(boxOf(member), deck.box()))
            .map(SpanAxis::of)
            .filter(beam -> ElementPoints.same(side.along(beam.start()), side.along(beam.end())))
            .mapToDouble(beam -> side.along(beam.start()));
    return BayDivision.of(side.length(), beams, BayDivision.onGrid(joinery.house(), side), SPACING);
  }

  public static BoundingBox boxOf(Element element) {
    return BoundingBox.of(
        ElementPoints.of(element).stream()
            .map(point -> new PlanePoint(point.x(), point.y()))
            .toList());
  }

  private static Vec3 corner(BoundingBox box, int index, FloorRectangle deck) {
    PlanePoint corner = box.corners().get(index);
    return new Vec3(corner.x(), corner.y(), deck.z());
  }
}
