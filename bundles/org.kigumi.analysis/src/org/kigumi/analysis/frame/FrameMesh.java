package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Element;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Splice;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/**
 * The nodes of a frame. Each place has a main node with the place's own number. A member has
 * another at the same point where it ends with a joint, crosses with one, or goes on after a
 * splice. Such a node has the member's own timber and what lies on it, so that a joint carries no
 * more than its member does. The rest of the place's mass is the main node's.
 */
public final class FrameMesh {
  /** In kg: a lighter node would need more added inertia, and this much strains no joint. */
  private static final double LIGHTEST_NODE = 50;

  private final TimberFrame frame;
  private final MassDistribution masses;
  private final GroundSupports terrain;
  private final List<Integer> placeOf = new ArrayList<>();
  private final Map<Integer, Double> addedMass = new HashMap<>();
  private final Map<Integer, Double> memberMass = new HashMap<>();
  private final Map<Member, List<Assembly.Piece>> pieces = new HashMap<>();
  private final Map<Member, List<Assembly.Piece>> ownPieces = new HashMap<>();

  public FrameMesh(TimberFrame frame, MassDistribution masses, GroundSupports terrain) {
    this.frame = frame;
    this.masses = masses;
    this.terrain = terrain;
    IntStream.range(0, frame.placeCount()).forEach(placeOf::add);
    Map<List<Object>, InnerJoint> jointsWithin = new HashMap<>();
    for (Element element : frame.house().getElements()) {
      if (element instanceof InnerJoint joint) {
        jointsWithin.put(
            List.of(joint.getMember(), frame.placeAt(Geometry.point(joint.getAt()))), joint);
      }
    }
    frame
        .lengths()
        .forEach(
            (timber, stations) ->
                share(
                    timber,
                    cut(
                        timber,
                        stations,
                        place ->
                            Optional.ofNullable(
                                jointsWithin.get(
                                    List.of(timber.rowAt(frame.point(place)), place))))));
  }

  public TimberFrame frame() {
    return frame;
  }

  public List<LevelWeight> weights() {
    return masses.weights();
  }

  public Ground ground() {
    return terrain.ground();
  }

  /** To be called once every element has added its own. */
  public List<RestNode> nodes() {
    double[] mass = new double[placeOf.size()];
    IntStream.range(0, mass.length)
        .boxed()
        .collect(Collectors.groupingBy(placeOf::get))
        .forEach((place, sharers) -> shareMass(place, sharers, mass));
    List<RestNode> nodes = new ArrayList<>();
    for (int node = 0; node < mass.length; node++) {
      int place = placeOf.get(node);
      boolean foot = node == place && frame.isFoot(place);
      nodes.add(
          new RestNode(
              frame.point(place),
              mass[node],
              foot ? terrain.support(place, isBare(place)) : Support.FREE,
              foot ? terrain.friction(place) : RestNode.TIMBER_ON_GROUND));
    }
    return nodes;
  }

  /** Nodes that are too light, and those that elements add, take from the others in proportion. */
  private void shareMass(int place, List<Integer> sharers, double[] mass) {
    double equal = masses.mass(place) / sharers.size();
    double lightest = Math.min(LIGHTEST_NODE, equal);
    mass[place] = masses.mass(place);
    double toShare = masses.mass(place);
    for (int node : sharers.subList(1, sharers.size())) {
      mass[node] = memberMass.getOrDefault(node, 0.0);
      mass[place] -= mass[node];
    }
    double surplus = 0;
    for (int node : sharers) {
      toShare -= Math.min(equal, addedMass.getOrDefault(node, lightest));
      surplus += Math.max(0, mass[node] - lightest);
    }
    for (int node : sharers) {
      double share =
          surplus > 0 ? Math.max(0, mass[node] - lightest) / surplus : node == place ? 1 : 0;
      mass[node] = Math.min(equal, addedMass.getOrDefault(node, lightest)) + share * toShare;
    }
  }

  public int addNode(Vec3 anchor, double mass) {
    int node = addNode(frame.placeAt(anchor));
    addedMass.put(node, mass);
    return node;
  }

  public Vec3 position(int node) {
    return frame.point(placeOf.get(node));
  }

  public int mainNode(Vec3 anchor) {
    return frame.placeAt(anchor);
  }

  public int columnNode(Vec3 anchor, double towardZ) {
    int place = frame.placeAt(anchor);
    for (Member column : frame.membersAt(place).stream().filter(Positions::isUpright).toList()) {
      for (Assembly.Piece piece : pieces(column)) {
        int near = placeOf.get(piece.start()) == place ? piece.start() : piece.end();
        double rise = position(piece.start() + piece.end() - near).z() - position(near).z();
        if (placeOf.get(near) == place && rise * (towardZ - anchor.z()) > 0) {
          return near;
        }
      }
    }
    return place;
  }

  public List<Assembly.Piece> pieces(Member member) {
    return Objects.requireNonNull(pieces.get(member));
  }

  public List<Assembly.Piece> ownPieces(Member member) {
    return Objects.requireNonNull(ownPieces.get(member));
  }

  /** The frame's nodes at a level's height: not those of a skin, which may fall off. */
  public int[] nodesAt(Level level) {
    return IntStream.range(0, placeOf.size())
        .filter(node -> frame.isAt(placeOf.get(node), level) && !addedMass.containsKey(node))
        .toArray();
  }

  private List<Assembly.Piece> cut(
      TimberLength timber, int[] stations, IntFunction<Optional<InnerJoint>> jointAt) {
    List<Assembly.Piece> cut = new ArrayList<>();
    int start = timber.hasStartJoint() ? addNode(stations[0]) : stations[0];
    for (int i = 1; i < stations.length; i++) {
      Optional<InnerJoint> joint = jointAt.apply(stations[i]);
      boolean jointed = i == stations.length - 1 ? timber.hasEndJoint() : joint.isPresent();
      int own = jointed ? addNode(stations[i]) : stations[i];
      // At a splice, the node of its own is that of the length after it in its row.
      Optional<Boolean> spliceFacesOn =
          joint.filter(Splice.class::isInstance).map(splice -> timber.runsWith(splice.getMember()));
      int end = spliceFacesOn.orElse(false) ? stations[i] : own;
      cut.add(new Assembly.Piece(start, end));
      addMemberMass(timber.section(), start, end);
      addMemberMass(timber.section(), end, start);
      start = spliceFacesOn.orElse(true) ? own : stations[i];
    }
    return cut;
  }

  private void addMemberMass(Member member, int node, int toward) {
    int place = placeOf.get(node);
    memberMass.merge(
        node,
        masses.timberMass(member, place, placeOf.get(toward))
            + masses.loadMass(member, place, placeOf.get(toward)),
        Double::sum);
  }

  /** Gives each row the pieces that lie along it, and as its own those whose middle does. */
  private void share(TimberLength timber, List<Assembly.Piece> cut) {
    for (Member row : timber.rows()) {
      Segment line = SpanAxis.of(row);
      List<Assembly.Piece> along =
          (timber.runsWith(row)
                  ? cut.stream()
                  : cut.reversed().stream()
                      .map(piece -> new Assembly.Piece(piece.end(), piece.start())))
              .filter(
                  piece ->
                      timber.rows().size() == 1
                          || line.along(position(piece.end())) > 0
                              && line.along(position(piece.start())) < line.length())
              .toList();
      pieces.put(row, along);
      ownPieces.put(
          row,
          along.stream()
              .filter(
                  piece ->
                      timber.rowAt(position(piece.start()).plus(position(piece.end())).times(0.5))
                          == row)
              .toList());
    }
  }

  private int addNode(int place) {
    placeOf.add(place);
    return placeOf.size() - 1;
  }

  private boolean isBare(int place) {
    List<Member> members = frame.membersAt(place);
    boolean silled =
        members.stream()
            .anyMatch(member -> Math.abs(Geometry.extent(member).z()) <= Positions.TOLERANCE);
    return !silled
        && members.stream()
            .flatMap(member -> pieces(member).stream())
            .anyMatch(piece -> piece.start() == place || piece.end() == place);
  }
}
