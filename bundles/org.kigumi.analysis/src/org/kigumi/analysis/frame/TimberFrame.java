package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The members of a house, cut at every place where one ends or another element holds on. */
public final class TimberFrame {
  private final House house;
  private final List<Level> levels;
  private final PointIndex places = new PointIndex();
  private final Collection<Vec3> anchors;
  private final Set<Integer> anchored = new HashSet<>();
  private final Map<TimberLength, int[]> lengths = new LinkedHashMap<>();
  private final Map<Member, int[]> stations = new LinkedHashMap<>();
  private final Map<Integer, Foot> ownFeet = new HashMap<>();
  private final List<List<Member>> membersAt = new ArrayList<>();

  /** As drawn, with each member by itself. Members of no length are left out. */
  public TimberFrame(House house, List<Member> members, Collection<Vec3> anchors) {
    this(members.stream().map(TimberLength::of).toList(), house, anchors);
  }

  private TimberFrame(List<TimberLength> timbers, House house, Collection<Vec3> anchors) {
    this.house = house;
    this.anchors = anchors;
    levels = HouseLevels.all(house);
    for (TimberLength timber : timbers) {
      places.add(timber.line().start());
      places.add(timber.line().end());
    }
    anchors.forEach(anchor -> anchored.add(places.add(anchor)));
    for (Element element : house.getElements()) {
      if (element instanceof Foot foot && ModelCheck.isPlaced(foot)) {
        ownFeet.put(places.add(Geometry.point(foot.getAt())), foot);
      }
    }
    for (int place = 0; place < places.size(); place++) {
      membersAt.add(new ArrayList<>());
    }
    for (TimberLength timber : timbers) {
      int first = placeAt(timber.line().start());
      int last = placeAt(timber.line().end());
      if (first != last) {
        int[] along = places.between(first, last);
        lengths.put(timber, along);
        timber.rows().forEach(row -> stations.put(row, along));
        Arrays.stream(along).forEach(place -> membersAt.get(place).add(timber.rowAt(point(place))));
      }
    }
  }

  /** The same frame with no place where a timber is merely {@link RowJoining cut into rows}. */
  public TimberFrame withRowsJoined(Predicate<Member> mayJoin) {
    List<TimberLength> joined = RowJoining.lengths(this, mayJoin);
    return joined.size() == lengths.size() ? this : new TimberFrame(joined, house, anchors);
  }

  public House house() {
    return house;
  }

  /** From the lowest. */
  public List<Level> levels() {
    return levels;
  }

  /** The levels that bound storeys, from the lowest. */
  public List<Level> floors() {
    return HouseLevels.floors(house);
  }

  public String describe(Vec3 point) {
    return Positions.describe(house, point.x(), point.y(), point.z());
  }

  Set<Member> members() {
    return stations.keySet();
  }

  /** Each with the places along it, from its start. */
  Map<TimberLength, int[]> lengths() {
    return lengths;
  }

  boolean isAnchor(int place) {
    return anchored.contains(place) || ownFeet.containsKey(place);
  }

  /** The places along a member, from its start; once rows are joined, along its whole length. */
  int[] stations(Member member) {
    return Objects.requireNonNull(stations.get(member));
  }

  int placeCount() {
    return places.size();
  }

  int placeAt(Vec3 point) {
    return places
        .find(point)
        .orElseThrow(() -> new IllegalArgumentException(describe(point) + " is not an anchor"));
  }

  public Vec3 point(int place) {
    return places.point(place);
  }

  List<Member> membersAt(int place) {
    return membersAt.get(place);
  }

  boolean isAt(int place, Level level) {
    return Math.abs(point(place).z() - level.getZ()) <= Positions.TOLERANCE;
  }

  boolean isFoot(int place) {
    return isAt(place, levels.getFirst()) || ownFeet.containsKey(place);
  }

  Optional<Foot> footAt(int place) {
    return Optional.ofNullable(ownFeet.get(place));
  }

  Footing footing(int place) {
    return footAt(place).filter(Foot::isSetFooting).map(Foot::getFooting).orElse(house.getBase());
  }

  /** The places at the lowest level, and those of any other feet. */
  public int[] feet() {
    return IntStream.range(0, placeCount()).filter(this::isFoot).toArray();
  }

  /**
   * The places at the foot and head of each line of columns that runs from one level to another.
   */
  public List<int[]> plumbPairs(Level lower, Level upper) {
    List<int[]> pairs = new ArrayList<>();
    for (int place = 0; place < placeCount(); place++) {
      int bottom = place;
      if (isAt(place, lower) && membersAt(place).stream().anyMatch(Positions::isUpright)) {
        places
            .find(new Vec3(point(place).x(), point(place).y(), upper.getZ()))
            .ifPresent(top -> pairs.add(new int[] {bottom, top}));
      }
    }
    return pairs;
  }

  /** The column at a foot, or failing that its sill. */
  public Member standingOn(int foot) {
    return membersAt(foot).stream()
        .filter(Positions::isUpright)
        .findFirst()
        .orElse(membersAt(foot).getFirst());
  }
}
