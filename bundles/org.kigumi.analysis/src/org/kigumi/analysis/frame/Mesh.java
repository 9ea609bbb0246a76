package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Splice;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Ground;
import org.kigumi.solver.run.Node;
import org.kigumi.solver.run.Support;

/**
 * The nodes of a frame. Each place has a main node with the place's own number. A member has
 * another at the same point where it ends with a joint, crosses with one, or goes on after a
 * splice. These share the place's mass equally, after any nodes that elements add have taken
 * theirs.
 */
public final class Mesh {
  private final Frame frame;
  private final Masses masses;
  private final Terrain terrain;
  private final List<Integer> placeOf = new ArrayList<>();
  private final Map<Integer, Double> addedMass = new HashMap<>();
  private final Map<Member, List<Assembly.Piece>> pieces = new HashMap<>();

  public Mesh(Frame frame, Masses masses, Terrain terrain) {
    this.frame = frame;
    this.masses = masses;
    this.terrain = terrain;
    IntStream.range(0, frame.placeCount()).forEach(placeOf::add);
    Map<List<Object>, Element> jointsWithin = new HashMap<>();
    for (Element element : frame.house().getElements()) {
      if (element instanceof InnerJoint joint) {
        jointsWithin.put(
            List.of(joint.getMember(), frame.placeAt(Geometry.point(joint.getAt()))), joint);
      }
    }
    frame
        .members()
        .forEach(
            member ->
                pieces.put(
                    member,
                    cut(
                        member,
                        place -> Optional.ofNullable(jointsWithin.get(List.of(member, place))))));
  }

  public Frame frame() {
    return frame;
  }

  public List<LevelWeight> weights() {
    return masses.weights();
  }

  public Ground ground() {
    return terrain.ground();
  }

  /** To be called once every element has added its own. */
  public List<Node> nodes() {
    int[] sharers = new int[frame.placeCount()];
    placeOf.forEach(place -> sharers[place]++);
    double[] mass = new double[placeOf.size()];
    double[] left = IntStream.range(0, sharers.length).mapToDouble(masses::mass).toArray();
    int[] framing = sharers.clone();
    addedMass.forEach(
        (node, wanted) -> {
          int place = placeOf.get(node);
          mass[node] = Math.min(wanted, masses.mass(place) / sharers[place]);
          left[place] -= mass[node];
          framing[place]--;
        });
    List<Node> nodes = new ArrayList<>();
    for (int node = 0; node < mass.length; node++) {
      int place = placeOf.get(node);
      boolean foot = node == place && frame.isFoot(place);
      nodes.add(
          new Node(
              frame.point(place),
              addedMass.containsKey(node) ? mass[node] : left[place] / framing[place],
              foot ? terrain.support(place, isBare(place)) : Support.FREE,
              masses.levelOf(place),
              foot ? terrain.friction(place) : Node.TIMBER_ON_GROUND));
    }
    return nodes;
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

  /** The frame's nodes at a level's height: not those of a skin, which may fall off. */
  public int[] nodesAt(Level level) {
    return IntStream.range(0, placeOf.size())
        .filter(node -> frame.isAt(placeOf.get(node), level) && !addedMass.containsKey(node))
        .toArray();
  }

  private List<Assembly.Piece> cut(Member member, IntFunction<Optional<Element>> jointAt) {
    int[] stations = frame.stations(member);
    List<Assembly.Piece> cut = new ArrayList<>();
    int start = member.getStartJoint() == null ? stations[0] : addNode(stations[0]);
    for (int i = 1; i < stations.length; i++) {
      Optional<Element> joint = jointAt.apply(stations[i]);
      boolean ownNode =
          i == stations.length - 1
              ? member.getEndJoint() != null
              : joint.filter(Crossing.class::isInstance).isPresent();
      int end = ownNode ? addNode(stations[i]) : stations[i];
      cut.add(new Assembly.Piece(start, end));
      start = joint.filter(Splice.class::isInstance).isPresent() ? addNode(stations[i]) : end;
    }
    return List.copyOf(cut);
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
