package org.kigumi.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Joint;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Finds the straight timbers that only pins hold, such as a purlin on its posts. Nothing in the
 * model would keep one from rolling, though in a building it sits flat on them. The pins on one
 * side of it then hold it about its own axis. It turns with them, so they still act as pins.
 */
final class PinnedSeats {
  private static final double PARALLEL = 0.01;

  /** A member's joint with the frame. */
  private record Meeting(Member member, Joint joint, int mainNode, Vec3 inward) {}

  /** The nodes that are one piece lead to the same node. */
  private final Map<Integer, Integer> leads = new HashMap<>();

  private final Map<List<Object>, Member> seated = new HashMap<>();

  private PinnedSeats(Assembly assembly) {
    List<Member> members = all(Member.class, assembly);
    members.stream()
        .flatMap(member -> assembly.pieces(member).stream())
        .forEach(piece -> leads.put(root(piece.start()), root(piece.end())));
    Map<Integer, List<Meeting>> meetings =
        meetings(members, assembly).stream()
            .collect(Collectors.groupingBy(meeting -> root(meeting.mainNode())));
    members.stream()
        .collect(Collectors.groupingBy(member -> root(assembly.pieces(member).getFirst().start())))
        .forEach(
            (root, timber) -> {
              if (isStraightAndBare(root, timber, assembly)) {
                seat(timber.getFirst(), meetings.getOrDefault(root, List.of()));
              }
            });
  }

  static PinnedSeats of(Assembly assembly) {
    return assembly.shared(PinnedSeats.class, () -> new PinnedSeats(assembly));
  }

  /** The timber that a member's pin at a main node keeps from rolling. */
  Optional<Member> heldBy(Member member, int mainNode) {
    return Optional.ofNullable(seated.get(List.of(member, mainNode)));
  }

  private int root(int node) {
    int root = node;
    while (leads.getOrDefault(root, root) != root) {
      root = leads.getOrDefault(root, root);
    }
    leads.put(node, root);
    return root;
  }

  /** With no joint of its own, and no sill. */
  private boolean isStraightAndBare(int root, List<Member> timber, Assembly assembly) {
    Vec3 axis = Geometry.extent(timber.getFirst()).unit();
    return timber.stream().allMatch(member -> isAlong(Geometry.extent(member), axis))
        && timber.stream()
            .flatMap(member -> assembly.pieces(member).stream())
            .flatMap(piece -> List.of(piece.start(), piece.end()).stream())
            .filter(node -> root(node) == root)
            .allMatch(node -> assembly.mainNode(assembly.position(node)) == node)
        && !isSill(timber.getFirst(), assembly);
  }

  private static boolean isSill(Member member, Assembly assembly) {
    double z = Geometry.start(member).z();
    double lowest = assembly.house().getLevels().stream().mapToDouble(Level::getZ).min().orElse(z);
    return Math.abs(Geometry.extent(member).z()) <= Positions.TOLERANCE
        && (z <= lowest + Positions.TOLERANCE
            || all(Foot.class, assembly).stream()
                .anyMatch(
                    foot -> Math.abs(Geometry.point(foot.getAt()).z() - z) <= Positions.TOLERANCE));
  }

  private void seat(Member timber, List<Meeting> meetings) {
    Vec3 axis = Geometry.extent(timber).unit();
    List<Meeting> across = meetings.stream().filter(each -> !isAlong(each.inward(), axis)).toList();
    if (across.stream().allMatch(each -> each.joint().getRotation() == null)) {
      List<Meeting> pins = across.stream().filter(each -> !each.joint().isFreeTwist()).toList();
      pins.stream()
          .min(Comparator.comparingDouble(each -> each.inward().z()))
          .ifPresent(
              lowest ->
                  pins.stream()
                      .filter(each -> each.inward().dot(lowest.inward()) > 1 - PARALLEL)
                      .forEach(
                          each -> seated.put(List.of(each.member(), each.mainNode()), timber)));
    }
  }

  private static List<Meeting> meetings(List<Member> members, Assembly assembly) {
    List<Meeting> meetings = new ArrayList<>();
    for (Member member : members) {
      add(member, member.getStartJoint(), Geometry.start(member), 1, assembly, meetings);
      add(member, member.getEndJoint(), Geometry.end(member), -1, assembly, meetings);
    }
    for (InnerJoint inner : all(InnerJoint.class, assembly)) {
      add(
          inner.getMember(),
          inner.getJoint(),
          Geometry.point(inner.getAt()),
          1,
          assembly,
          meetings);
    }
    return meetings;
  }

  private static void add(
      Member member,
      @Nullable Joint joint,
      Vec3 at,
      int way,
      Assembly assembly,
      List<Meeting> into) {
    if (joint != null) {
      into.add(
          new Meeting(
              member, joint, assembly.mainNode(at), Geometry.extent(member).unit().times(way)));
    }
  }

  private static boolean isAlong(Vec3 direction, Vec3 axis) {
    return direction.unit().cross(axis).length() < PARALLEL;
  }

  private static <T extends Element> List<T> all(Class<T> type, Assembly assembly) {
    return assembly.house().getElements().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }
}
