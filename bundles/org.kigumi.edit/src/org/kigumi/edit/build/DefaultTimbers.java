package org.kigumi.edit.build;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;

/**
 * Chooses the timber for a member that the user has not specified: the commonest section of its
 * fellows in the house, and the weakest of their joints, so that nothing is flattered unasked.
 */
public record DefaultTimbers(House house, ConstructionStyle style) {
  /** Ties no higher than this above the lowest level, in m, are what its walls stand on. */
  private static final double HIGHEST_SILL = 0.7;

  public static DefaultTimbers of(House house) {
    return new DefaultTimbers(house, ConstructionStyle.of(house));
  }

  /**
   * A pattern with no points, for a member whose lower end is at a height. A column starts at its
   * foot.
   */
  public Member like(Role role, double z) {
    List<Member> all =
        ElementPoints.placed(house, Member.class).stream()
            .filter(member -> member.getTimber() != null)
            .toList();
    boolean level = role == Role.SILL || role == Role.BEAM;
    List<Member> beside =
        all.stream()
            .filter(
                member ->
                    (level ? isLevel(member) : member.getRole() == role)
                        && ElementPoints.same(ElementPoints.low(member), z))
            .toList();
    List<Member> fellows =
        beside.isEmpty()
            ? all.stream().filter(member -> member.getRole() == role).toList()
            : beside;
    Member pattern = style.member(role);
    fellows.stream()
        .collect(
            Collectors.groupingBy(
                member -> List.of(member.getTimber(), member.getWidth(), member.getDepth()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .map(List::getFirst)
        .ifPresent(
            usual -> {
              pattern.setTimber(usual.getTimber());
              pattern.setWidth(usual.getWidth());
              pattern.setDepth(usual.getDepth());
            });
    fellows.stream()
        .flatMap(
            member ->
                Stream.concat(
                    Stream.ofNullable(member.getStartJoint()),
                    Stream.ofNullable(member.getEndJoint())))
        .filter(joint -> joint.getTension() != null)
        .min(Comparator.comparingDouble(Skeletons::peakTension))
        .ifPresent(
            joint -> {
              pattern.setStartJoint(joint);
              pattern.setEndJoint(joint);
            });
    return pattern;
  }

  /** The height of what the walls of a level stand on. */
  public double sillHeight(double levelZ) {
    if (!isLowest(levelZ)) {
      return levelZ;
    }
    return ElementPoints.placed(house, Member.class).stream()
        .filter(
            member ->
                isLevel(member)
                    && (house.getBase() != Footing.FIXED || member.getRole() == Role.SILL))
        .mapToDouble(ElementPoints::low)
        .filter(z -> z <= levelZ + HIGHEST_SILL)
        .min()
        .orElse(levelZ + style.sillRise());
  }

  /**
   * Whether a column that starts at a height stands bare on the ground, and so has no joint there.
   */
  boolean standsOnStone(double z) {
    return house.getBase() != Footing.FIXED
        && isLowest(z)
        && sillHeight(z) > z + Positions.TOLERANCE;
  }

  /** A sill or a beam, by its height. */
  public Role levelRole(double z) {
    return isLowest(z - HIGHEST_SILL) ? Role.SILL : Role.BEAM;
  }

  static boolean isLevel(Member member) {
    return ElementPoints.same(ElementPoints.low(member), ElementPoints.high(member));
  }

  private boolean isLowest(double z) {
    return house.getLevels().stream().noneMatch(level -> level.getZ() < z - Positions.TOLERANCE);
  }
}
