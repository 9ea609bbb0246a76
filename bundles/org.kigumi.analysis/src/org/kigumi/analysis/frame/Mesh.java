package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Ground;
import org.kigumi.solver.run.Node;
import org.kigumi.solver.run.Support;

/**
 * The nodes of a frame. Each place has a main node with the place's own number; a member's end with
 * a joint has another at the same point. The nodes of a place share its mass equally.
 */
public final class Mesh {
  /**
   * A node other than a foot meets the ground this much lower, in m. A column bears a little way
   * into its sill, and a ground that caught it there would stiffen the house.
   */
  private static final double GROUND_CLEARANCE = 0.05;

  private static final double STATIC_FRICTION = 0.5;
  private static final double KINETIC_FRICTION = 0.4;

  private final Frame frame;
  private final List<Integer> placeOf = new ArrayList<>();
  private final Map<Member, int[]> memberNodes = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();

  public Mesh(Frame frame, Masses masses) {
    this.frame = frame;
    IntStream.range(0, frame.placeCount()).forEach(placeOf::add);
    for (Member member : frame.members()) {
      int[] along = frame.stations(member).clone();
      if (member.getStartJoint() != null) {
        along[0] = addNode(along[0]);
      }
      if (member.getEndJoint() != null) {
        along[along.length - 1] = addNode(along[along.length - 1]);
      }
      memberNodes.put(member, along);
    }
    int[] sharers = new int[frame.placeCount()];
    placeOf.forEach(place -> sharers[place]++);
    for (int node = 0; node < placeOf.size(); node++) {
      int place = placeOf.get(node);
      Support support =
          node == place && frame.isFoot(place)
              ? footSupport(place, sharers[place] > 1)
              : Support.FREE;
      nodes.add(
          new Node(
              frame.point(place),
              masses.mass(place) / sharers[place],
              support,
              masses.levelOf(place)));
    }
  }

  public Frame frame() {
    return frame;
  }

  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public Ground ground() {
    return new Ground(
        frame.levels().getFirst().getZ() - GROUND_CLEARANCE, STATIC_FRICTION, KINETIC_FRICTION);
  }

  public int mainNode(Vec3 anchor) {
    return frame.placeAt(anchor);
  }

  public int columnNode(Vec3 anchor, double towardZ) {
    int place = frame.placeAt(anchor);
    for (Member member : frame.membersAt(place)) {
      boolean onThatSide = (Geometry.middle(member).z() - anchor.z()) * (towardZ - anchor.z()) > 0;
      if (Positions.isUpright(member) && onThatSide) {
        return Arrays.stream(nodesAlong(member))
            .filter(node -> placeOf.get(node) == place)
            .findFirst()
            .orElseThrow();
      }
    }
    return place;
  }

  public int[] nodesAlong(Member member) {
    return Objects.requireNonNull(memberNodes.get(member)).clone();
  }

  public int[] nodesAt(Level level) {
    return IntStream.range(0, placeOf.size())
        .filter(node -> frame.isAt(placeOf.get(node), level))
        .toArray();
  }

  public int[] feet() {
    return IntStream.range(0, frame.placeCount()).filter(frame::isFoot).toArray();
  }

  private int addNode(int place) {
    placeOf.add(place);
    return placeOf.size() - 1;
  }

  /** A bare column foot, with neither a joint nor a sill, is a pin. */
  private Support footSupport(int place, boolean jointed) {
    boolean silled =
        frame.membersAt(place).stream()
            .anyMatch(member -> Math.abs(Geometry.extent(member).z()) <= Positions.TOLERANCE);
    return jointed || silled ? Support.FIXED : Support.PINNED;
  }
}
