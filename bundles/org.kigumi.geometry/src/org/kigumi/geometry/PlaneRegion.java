package org.kigumi.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.solver.Vec3;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** An area of a plane, of any shape. Only the x and y of the points that it takes count. */
public final class PlaneRegion {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Rounding to 0.1 mm makes lines meet that nearly do, and no operation can fail. */
  private static final PrecisionModel GRID = new PrecisionModel(1e4);

  public static final PlaneRegion EMPTY = new PlaneRegion(FACTORY.createPolygon());

  private final Geometry area;

  private PlaneRegion(Geometry any) {
    area = FACTORY.createMultiPolygon(polygonsOf(any).toArray(Polygon[]::new));
  }

  /** The outline may cross itself. */
  public static PlaneRegion of(List<Vec3> outline) {
    return outline.size() < 3
        ? EMPTY
        : new PlaneRegion(
            GeometryFixer.fix(
                FACTORY.createPolygon(
                    coordinates(Stream.concat(outline.stream(), Stream.of(outline.getFirst()))))));
  }

  public static PlaneRegion box(Interval x, Interval y) {
    return new PlaneRegion(FACTORY.toGeometry(new Envelope(x.low(), x.high(), y.low(), y.high())));
  }

  public static PlaneRegion hullOf(Collection<Vec3> points) {
    return new PlaneRegion(cloud(points).convexHull());
  }

  public static PlaneRegion union(Collection<PlaneRegion> parts) {
    Polygon[] all = parts.stream().flatMap(part -> polygonsOf(part.area)).toArray(Polygon[]::new);
    return all.length == 0
        ? EMPTY
        : new PlaneRegion(UnaryUnionNG.union(FACTORY.createGeometryCollection(all), GRID));
  }

  /** The areas that lines enclose. */
  public static List<PlaneRegion> enclosedBy(Collection<Segment> lines) {
    Geometry all =
        FACTORY.createMultiLineString(
            lines.stream()
                .map(
                    line ->
                        FACTORY.createLineString(coordinates(Stream.of(line.start(), line.end()))))
                .toArray(LineString[]::new));
    Polygonizer bays = new Polygonizer();
    bays.add(OverlayNG.overlay(all, FACTORY.createMultiLineString(), OverlayNG.UNION, GRID));
    // They come in an order, and from a corner, that differ from run to run.
    return polygonsOf(bays.getGeometry().norm()).map(PlaneRegion::new).toList();
  }

  /** The direction of the narrowest strip that holds some points. */
  public static Vec3 lengthwise(Collection<Vec3> points) {
    Coordinate[] side = new MinimumDiameter(cloud(points)).getSupportingSegment().getCoordinates();
    Vec3 along = new Vec3(side[1].x - side[0].x, side[1].y - side[0].y, 0);
    return along.length() > 0 ? along.unit() : Vec3.X;
  }

  public double size() {
    return area.getArea();
  }

  public double perimeter() {
    return area.getLength();
  }

  public Interval xRange() {
    return new Interval(area.getEnvelopeInternal().getMinX(), area.getEnvelopeInternal().getMaxX());
  }

  public Interval yRange() {
    return new Interval(area.getEnvelopeInternal().getMinY(), area.getEnvelopeInternal().getMaxY());
  }

  /** Of one that is not empty. */
  public Vec3 innerPoint() {
    Coordinate inner = area.getInteriorPoint().getCoordinate();
    return new Vec3(inner.x, inner.y, 0);
  }

  public boolean holds(Vec3 point) {
    return SimplePointInAreaLocator.isContained(new Coordinate(point.x(), point.y()), area);
  }

  /** The share of it that another covers. */
  public double shareUnder(PlaneRegion other) {
    return area.getEnvelopeInternal().intersects(other.area.getEnvelopeInternal())
        ? within(other).size() / size()
        : 0;
  }

  public PlaneRegion minus(PlaneRegion other) {
    return new PlaneRegion(OverlayNG.overlay(area, other.area, OverlayNG.DIFFERENCE, GRID));
  }

  public PlaneRegion within(PlaneRegion other) {
    return new PlaneRegion(OverlayNG.overlay(area, other.area, OverlayNG.INTERSECTION, GRID));
  }

  /** Corners stay sharp. A negative margin shrinks it. */
  public PlaneRegion grown(double margin) {
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    return new PlaneRegion(BufferOp.bufferOp(area, margin, sharp));
  }

  public PlaneRegion moved(AffineMap move) {
    return new PlaneRegion(
        new AffineTransformation(
                move.x().x(),
                move.y().x(),
                move.origin().x(),
                move.x().y(),
                move.y().y(),
                move.origin().y())
            .transform(area));
  }

  /** Those that do not touch. */
  public List<PlaneRegion> parts() {
    return polygonsOf(area).map(PlaneRegion::new).toList();
  }

  /** Outlines with no holes that together cover it, by their true corners. */
  public List<List<Vec3>> outlines() {
    List<List<Vec3>> outlines = new ArrayList<>();
    for (Polygon part :
        polygonsOf(DouglasPeuckerSimplifier.simplify(area.norm(), Segment.TOLERANCE / 2).norm())
            .toList()) {
      if (part.getNumInteriorRing() == 0) {
        outlines.add(
            Arrays.stream(part.getCoordinates())
                .skip(1)
                .map(corner -> new Vec3(corner.x, corner.y, 0))
                .toList());
      } else {
        new PlaneRegion(part)
            .cutAt(
                IntStream.range(0, part.getNumInteriorRing())
                    .mapToDouble(
                        hole -> part.getInteriorRingN(hole).getEnvelopeInternal().centre().x))
            .forEach(strip -> outlines.addAll(strip.outlines()));
      }
    }
    return outlines;
  }

  /** Cut across X at every corner, which leaves trapezia and triangles. */
  public List<List<Vec3>> trapezia() {
    return cutAt(outlines().stream().flatMap(List::stream).mapToDouble(Vec3::x)).stream()
        .flatMap(strip -> strip.outlines().stream())
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlaneRegion footprint && area.norm().equalsExact(footprint.area.norm());
  }

  @Override
  public int hashCode() {
    return area.hashCode();
  }

  private List<PlaneRegion> cutAt(DoubleStream places) {
    double[] cuts =
        DoubleStream.concat(places, DoubleStream.of(xRange().low(), xRange().high()))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, cuts.length)
        .mapToObj(i -> within(box(new Interval(cuts[i - 1], cuts[i]), yRange().grown(1))))
        .toList();
  }

  private static Stream<Polygon> polygonsOf(Geometry any) {
    if (any instanceof Polygon polygon) {
      return polygon.isEmpty() ? Stream.empty() : Stream.of(polygon);
    }
    return IntStream.range(0, any.getNumGeometries())
        .mapToObj(any::getGeometryN)
        .filter(part -> part != any)
        .flatMap(PlaneRegion::polygonsOf);
  }

  private static Geometry cloud(Collection<Vec3> points) {
    return FACTORY.createMultiPointFromCoords(coordinates(points.stream()));
  }

  private static Coordinate[] coordinates(Stream<Vec3> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }
}
