package org.kigumi.study.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.study.result.RetrofitAdvice;

/** Finds where a house can be strengthened without new timber. */
public final class SiteFinder {
  private static final Messages TEXT = Messages.of(SiteFinder.class);

  // A narrower bay, in m, is no bearing wall, and a wider open one would need another column.
  private static final double NARROWEST = 0.6;
  private static final double WIDEST_OPEN = 2.0;

  /** A panel lower than this share of its storey is a small wall at an opening. */
  private static final double LEAST_HEIGHT = 0.8;

  private final House house;
  private final List<Span> spans;
  private final List<Member> columns;
  private final List<RetrofitSite> found = new ArrayList<>();

  private record Storey(int number, Level lower, Level upper) {}

  private SiteFinder(House house) {
    this.house = house;
    spans =
        house.getElements().stream()
            .filter(element -> element instanceof Span && Geometry.isPlaced(element))
            .map(Span.class::cast)
            .toList();
    columns =
        spans.stream()
            .filter(span -> span instanceof Member && Positions.isUpright(span))
            .map(Member.class::cast)
            .toList();
  }

  /** From the lowest storey: bays that have a wall or brace, open bays, and then joints. */
  public static List<RetrofitSite> of(House house) {
    SiteFinder sites = new SiteFinder(house);
    List<Level> levels = HouseLevels.floors(house);
    for (int i = 1; i < levels.size(); i++) {
      Storey storey = new Storey(i, levels.get(i - 1), levels.get(i));
      sites.addClosedBays(storey);
      sites.addOpenBays(storey);
      sites.addJoints(storey);
    }
    return List.copyOf(sites.found);
  }

  private void addClosedBays(Storey storey) {
    Map<Set<String>, List<Span>> byRectangle = new LinkedHashMap<>();
    double bottom = storey.lower.getZ();
    double top = storey.upper.getZ();
    for (Span span : spans) {
      if ((span instanceof Wall wall && Objects.toString(wall.getSheet(), "").isEmpty()
              || span instanceof Brace)
          && low(span).z() >= bottom - Positions.TOLERANCE
          && high(span).z() <= top + Positions.TOLERANCE
          && high(span).z() - low(span).z() >= LEAST_HEIGHT * (top - bottom)) {
        byRectangle
            .computeIfAbsent(
                Set.copyOf(List.of(inPlan(low(span)), inPlan(high(span)))),
                key -> new ArrayList<>())
            .add(span);
      }
    }
    for (List<Span> layers : byRectangle.values()) {
      Span first =
          layers.stream().filter(Wall.class::isInstance).findFirst().orElse(layers.getFirst());
      addBay(
          storey,
          first.getId(),
          layers.stream().map(Item::getId).toList(),
          low(first),
          high(first));
    }
  }

  private void addOpenBays(Storey storey) {
    double bottom = storey.lower.getZ();
    double top = storey.upper.getZ();
    List<Member> tall =
        columns.stream()
            .filter(
                column ->
                    low(column).z() <= bottom + Positions.TOLERANCE
                        && high(column).z() >= top - Positions.TOLERANCE)
            .toList();
    for (Member column : tall) {
      for (Vec3 axis : List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0))) {
        Vec3 foot = at(low(column), bottom);
        Segment ray = new Segment(foot, foot.plus(axis.times(WIDEST_OPEN)));
        tall.stream()
            .filter(other -> other != column && ray.holds(at(low(other), bottom)))
            .min(Comparator.comparingDouble(other -> ray.along(at(low(other), bottom))))
            .filter(other -> isFree(storey, foot, at(low(other), top)))
            .ifPresent(
                other ->
                    addBay(
                        storey,
                        storey.lower.getId() + ":" + column.getId() + "+" + other.getId(),
                        List.of(),
                        foot,
                        at(low(other), top)));
      }
    }
  }

  /** It has timber above and below, and neither a wall nor an opening that was drawn as one. */
  private boolean isFree(Storey storey, Vec3 foot, Vec3 head) {
    Vec3 middle = foot.plus(head).times(0.5);
    Predicate<Segment> covers =
        diagonal ->
            new Segment(at(diagonal.start(), 0), at(diagonal.end(), 0)).holds(at(middle, 0));
    return DoubleStream.of(foot.z(), head.z())
            .allMatch(
                z ->
                    spans.stream()
                        .anyMatch(
                            span ->
                                span instanceof Member timber
                                    && SpanAxis.of(timber).holds(at(middle, z))))
        && found.stream()
            .filter(site -> site.isBay() && site.storey() == storey.number)
            .noneMatch(site -> covers.test(new Segment(site.start(), site.end())))
        && spans.stream()
            .filter(
                span ->
                    span instanceof Opening
                        && low(span).z() < head.z()
                        && high(span).z() > foot.z())
            .noneMatch(opening -> covers.test(new Segment(low(opening), high(opening))));
  }

  private void addBay(Storey storey, String id, List<String> names, Vec3 foot, Vec3 head) {
    RetrofitSite bay =
        new RetrofitSite(
            RetrofitAdvice.Kind.WALL,
            id,
            names,
            storey.number,
            storey.lower.getId(),
            foot,
            head,
            names.isEmpty(),
            describe(foot) + " – " + describe(head));
    if (bay.width() >= NARROWEST) {
      found.add(bay);
    }
  }

  /** Each end belongs to the storey into which its column runs from there. */
  private void addJoints(Storey storey) {
    for (Member column : columns) {
      for (boolean foot : new boolean[] {true, false}) {
        Vec3 point = foot ? low(column) : high(column);
        double inside = point.z() + (foot ? 2 : -2) * Positions.TOLERANCE;
        if (column.eGet(jointAt(column, point)) != null
            && inside > storey.lower.getZ()
            && inside < storey.upper.getZ()) {
          found.add(
              new RetrofitSite(
                  RetrofitAdvice.Kind.HARDWARE,
                  column.getId() + (foot ? ":foot" : ":head"),
                  List.of(column.getId()),
                  storey.number,
                  storey.lower.getId(),
                  point,
                  foot ? high(column) : low(column),
                  false,
                  TEXT.get(foot ? "site.foot" : "site.head", describe(point))));
        }
      }
    }
  }

  static EReference jointAt(Member column, Vec3 point) {
    return Geometry.start(column).minus(point).length() <= Positions.TOLERANCE
        ? Literals.MEMBER__START_JOINT
        : Literals.MEMBER__END_JOINT;
  }

  private String describe(Vec3 point) {
    return Positions.describe(house, point.x(), point.y(), point.z());
  }

  private static String inPlan(Vec3 point) {
    return Math.round(point.x() / Positions.TOLERANCE)
        + " "
        + Math.round(point.y() / Positions.TOLERANCE);
  }

  private static Vec3 at(Vec3 point, double z) {
    return new Vec3(point.x(), point.y(), z);
  }

  private static Vec3 low(Span span) {
    return Geometry.extent(span).z() >= 0 ? Geometry.start(span) : Geometry.end(span);
  }

  private static Vec3 high(Span span) {
    return Geometry.extent(span).z() >= 0 ? Geometry.end(span) : Geometry.start(span);
  }
}
