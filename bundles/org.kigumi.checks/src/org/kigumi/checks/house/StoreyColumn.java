package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Basis;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Splice;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Support;

/**
 * What stands at one point of a storey's plan.
 *
 * @param place the grid lines that it is on, or its coordinates
 * @param ends where it could pull apart; a through column has none at the floor that it passes
 */
public record StoreyColumn(Vec3 at, String place, List<String> elements, List<End> ends) {
  /**
   * A column's end or splice.
   *
   * @param joint the feature of the element that holds its joint
   * @param loose whether it is a foot that the ground does not hold down
   */
  public record End(Element element, EReference joint, double z, boolean loose) {
    public Optional<Joint> fitted() {
      return element.eGet(joint) instanceof Joint found ? Optional.of(found) : Optional.empty();
    }

    /** In N, with what decay has left. A joint that was assumed to pass has none. */
    public OptionalDouble rating() {
      if (loose) {
        return OptionalDouble.of(0);
      }
      return fitted()
          .filter(found -> found.isSetAllowableTension() && found.getBasis() != Basis.ASSUMED)
          .stream()
          .mapToDouble(found -> found.getAllowableTension() * soundness())
          .findFirst();
    }

    public double soundness() {
      return Math.min(
          1,
          element instanceof Splice splice
              ? Math.min(splice.getStrengthFactor(), splice.getMember().getStrengthFactor())
              : element.getStrengthFactor());
    }
  }

  /** How far the column of the next storey may reach into this one, in m. */
  private static final double OVERLAP = 0.5;

  static List<StoreyColumn> of(HouseStructure built, double bottom, double top) {
    List<Member> uprights =
        built.house().getElements().stream()
            .filter(Member.class::isInstance)
            .map(Member.class::cast)
            .filter(Positions::isUpright)
            .toList();
    double middle = (bottom + top) / 2;
    // Beams need not lie at their levels, so an end is this storey's up to the middle of the next.
    List<Level> levels = built.mesh().frame().floors();
    boolean lowest = levels.getFirst().getZ() == bottom;
    double under = lowest ? Double.NEGATIVE_INFINITY : bottom - (top - bottom) / 2;
    double over =
        levels.getLast().getZ() == top ? Double.POSITIVE_INFINITY : top + (top - bottom) / 2;
    double from = lowest ? under : bottom + OVERLAP;
    List<StoreyColumn> columns = new ArrayList<>();
    for (Member member : uprights) {
      Vec3 at = Segment.flat(Geometry.start(member));
      if (reaches(member, middle, middle + Positions.TOLERANCE / 2)) {
        List<Member> stack =
            uprights.stream()
                .filter(other -> MeasuredStorey.isSame(Geometry.start(other), at))
                .toList();
        List<Member> own =
            stack.stream().filter(other -> reaches(other, from, top - OVERLAP)).toList();
        if (columns.stream().noneMatch(column -> MeasuredStorey.isSame(column.at, at))) {
          columns.add(
              new StoreyColumn(
                  at,
                  placeOf(built.house(), at),
                  own.stream().map(each -> String.valueOf(each.getId())).toList(),
                  own.stream()
                      .flatMap(each -> endsOf(built, each, stack))
                      .filter(end -> end.z > under && end.z < over)
                      .toList()));
        }
      }
    }
    columns.sort(
        Comparator.comparingDouble((StoreyColumn column) -> column.at.y())
            .thenComparingDouble(column -> column.at.x()));
    return columns;
  }

  private static boolean reaches(Member member, double from, double to) {
    double one = Geometry.start(member).z();
    double other = Geometry.end(member).z();
    return Math.max(one, other) > from && Math.min(one, other) < to;
  }

  private static Stream<End> endsOf(HouseStructure built, Member member, List<Member> stack) {
    Stream<End> outer =
        Stream.of(
                end(built, member, Literals.MEMBER__START_JOINT, Geometry.start(member)),
                end(built, member, Literals.MEMBER__END_JOINT, Geometry.end(member)))
            .filter(
                end ->
                    end.loose
                        || end.fitted().isPresent()
                        || stack.stream()
                            .noneMatch(
                                other ->
                                    other != member
                                        && reaches(
                                            other,
                                            end.z - Positions.TOLERANCE,
                                            end.z + Positions.TOLERANCE)));
    Stream<End> splices =
        built.house().getElements().stream()
            .filter(element -> element instanceof Splice splice && splice.getMember() == member)
            .map(
                splice ->
                    new End(
                        splice,
                        Literals.INNER_JOINT__JOINT,
                        Positions.z(((Splice) splice).getAt()),
                        false));
    return Stream.concat(outer, splices);
  }

  private static End end(HouseStructure built, Member member, EReference joint, Vec3 point) {
    Support support = built.structure().nodes().get(built.mesh().mainNode(point)).support();
    return new End(
        member, joint, point.z(), support == Support.SLIDING || support == Support.LIFTING);
  }

  private static String placeOf(House house, Vec3 at) {
    return Positions.describe(house, at.x(), at.y(), 0)
        .replaceFirst(", 0\\)$", ")")
        .replaceFirst("^(.+-.+) \\(.*", "$1");
  }
}
