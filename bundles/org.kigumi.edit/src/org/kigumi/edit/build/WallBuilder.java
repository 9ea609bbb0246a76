package org.kigumi.edit.build;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.Segment;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Role;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Lays walls and braces along a line, with their columns, sills and beams. */
public record WallBuilder(MemberInsertion joinery) {
  /** From sill to beam of a storey. */
  public StoreyExtent clear(StoreyExtent storey) {
    return new StoreyExtent(joinery.kit().sillHeight(storey.bottom()), storey.top());
  }

  /**
   * A panel of each layer in every bay, but for openings, and bays that have that layer already.
   */
  public void run(WallLine line, StoreyExtent heights, List<Wall> layers) {
    House house = joinery.house();
    List<Wall> existing = line.find(house, Wall.class);

    List<BoundingBox> bays =
        heights.byStorey(house).stream()
            .flatMap(storey -> frameBays(line, storey).stream())
            .toList();
    for (BoundingBox bay : bays) {
      layers.forEach(layer -> fill(line, bay, layer, existing));
    }
  }

  /**
   * Adds a layer over a face, but for openings and for like walls among some that were there. A
   * finish is weighed once.
   */
  public List<Wall> fill(WallLine line, BoundingBox face, Wall layer, List<Wall> existing) {
    Stream<Wall> alike =
        existing.stream()
            .filter(wall -> SpecificationLibrary.areNamesakes(wall.getCurve(), layer.getCurve()));
    List<BoundingBox> holes =
        Stream.concat(line.find(joinery.house(), Opening.class).stream(), alike)
            .map(line::faceOf)
            .toList();
    return WallLine.around(face, holes).stream()
        .map(
            piece -> {
              Wall pattern = EcoreUtil.copy(layer);
              if (existing.stream()
                  .anyMatch(
                      wall ->
                          wall.getFinish() != null && WallLine.overlap(line.faceOf(wall), piece))) {
                pattern.setFinish(null);
              }
              return line.add(joinery.context(), pattern, piece);
            })
        .toList();
  }

  /** One diagonal in every bay that has no opening and no such diagonal, rising along the line. */
  public void brace(WallLine line, StoreyExtent heights, Span pattern) {
    List<BoundingBox> openings =
        line.find(joinery.house(), Opening.class).stream().map(line::faceOf).toList();
    for (BoundingBox bay : frameBays(line, heights)) {
      if (openings.stream().noneMatch(opening -> WallLine.overlap(opening, bay))) {
        diagonal(pattern, line.lift(bay.left(), bay.bottom()), line.lift(bay.right(), bay.top()));
      }
    }
  }

  /** Unless one of its class already joins those points. */
  public void diagonal(Span pattern, Vec3 start, Vec3 end) {
    if (ElementPoints.placed(joinery.house(), Span.class).stream()
        .noneMatch(
            other ->
                other.eClass() == pattern.eClass()
                    && ElementPoints.of(other).stream()
                        .allMatch(
                            point ->
                                ElementPoints.same(point, start)
                                    || ElementPoints.same(point, end)))) {
      Span added = joinery.context().add(pattern, start, end);
      if (!isOnFrame(added)) {
        support(added);
      }
    }
  }

  /** Adds whatever is missing of the timbers around a panel or diagonal. */
  public void support(Span span) {
    if (ElementPoints.high(span) - ElementPoints.low(span) > Positions.TOLERANCE
        && !Positions.isUpright(span)) {
      WallLine line = WallLine.of(span);
      new StoreyExtent(ElementPoints.low(span), ElementPoints.high(span))
          .byStorey(joinery.house())
          .forEach(storey -> frame(line, List.of(0.0, line.line().length()), storey));
    }
  }

  /** Whether a panel or diagonal has a column at each side and timber along its top. */
  public boolean isFramed(Span span) {
    WallLine line = WallLine.of(span);
    BoundingBox face = line.faceOf(span);
    return joinery
            .gaps(
                new Segment(
                    line.lift(face.left(), face.top()), line.lift(face.right(), face.top())))
            .isEmpty()
        && DoubleStream.of(face.left(), face.right())
            .allMatch(
                side ->
                    joinery
                        .gaps(
                            new Segment(
                                line.lift(side, face.bottom()), line.lift(side, face.top())))
                        .isEmpty())
        && isOnFrame(span);
  }

  public boolean isOnFrame(Span span) {
    return EditContext.TYPES.anchors(span).stream()
        .allMatch(corner -> joinery.isOnFrame(corner, span));
  }

  /**
   * Columns at some stations through the whole storey, its sill and beam, and a lintel at any other
   * height given.
   */
  void frame(WallLine line, List<Double> stations, StoreyExtent heights) {
    StoreyExtent storey = StoreyExtent.holding(joinery.house(), heights.bottom(), heights.top());
    StoreyExtent clear = clear(storey);
    stations.forEach(
        at ->
            joinery.ensure(
                Role.COLUMN, line.lift(at, storey.bottom()), line.lift(at, storey.top())));
    for (double z : new double[] {clear.bottom(), clear.top()}) {
      joinery.ensureLevel(line.lift(stations.getFirst(), z), line.lift(stations.getLast(), z));
    }
    for (double z : new double[] {heights.bottom(), heights.top()}) {
      if (z > clear.bottom()) {
        joinery.ensure(
            Role.LINTEL, line.lift(stations.getFirst(), z), line.lift(stations.getLast(), z));
      }
    }
  }

  /** Bays end at columns, and at grid lines where no panel or opening is in the way. */
  private List<BoundingBox> frameBays(WallLine line, StoreyExtent heights) {
    House house = joinery.house();
    BoundingBox whole = new BoundingBox(0, heights.bottom(), line.line().length(), heights.top());
    List<Span> inLine =
        line.find(house, Span.class).stream()
            .filter(
                span ->
                    WallLine.overlap(line.faceOf(span), whole)
                        && (!(span instanceof Member) || Positions.isUpright(span)))
            .toList();
    List<BoundingBox> faces = inLine.stream().map(line::faceOf).toList();
    DoubleStream grid =
        BayDivision.onGrid(house, line.line())
            .filter(at -> faces.stream().noneMatch(face -> at > face.left() && at < face.right()));
    List<Double> stations =
        BayDivision.of(
                whole.width(),
                faces.stream().flatMapToDouble(face -> DoubleStream.of(face.left(), face.right())),
                grid,
                0)
            .stream()
            .filter(
                at ->
                    at == 0
                        || at == whole.width()
                        || inLine.stream()
                            .filter(Opening.class::isInstance)
                            .map(line::faceOf)
                            .noneMatch(hole -> at > hole.left() + 0.01 && at < hole.right() - 0.01))
            .toList();
    frame(line, stations, heights);
    return IntStream.range(1, stations.size())
        .mapToObj(
            i ->
                new BoundingBox(
                    stations.get(i - 1), heights.bottom(), stations.get(i), heights.top()))
        .toList();
  }
}
