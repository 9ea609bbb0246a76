package org.kigumi.analysis.frame;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Tells a house whose lengths were typed in cm or m. Its proportions decide, and not its size
 * alone, since a small shrine is a building too.
 */
public final class LengthUnitCheck {
  private static final Messages TEXT = Messages.of(LengthUnitCheck.class);

  // Heights of storeys, in m. Typed in m, any is under the first; in cm, under the second.
  private static final double STOREY_IN_METRES = 0.02;
  private static final double STOREY_IN_CENTIMETRES = 1;
  private static final double LOWEST_STOREY = 1.8;

  /** Height over side. Columns have 8 to 45, and so a tenth of that where heights are in cm. */
  private static final double STOUTEST_COLUMN = 5;

  private static final double SLENDEREST_COLUMN = 70;

  // Sides of sections, in m: the least allowed, one that is thin, and the most that the middle
  // member of a house has if they were typed in cm or in m.
  private static final double THINNEST = 0.005;
  private static final double THIN = 0.04;
  private static final double SIDE_IN_CENTIMETRES = 0.028;
  private static final double SIDE_IN_METRES = 0.001;

  /** In N/m². No model of a house carries so much on its plan, and no house in cm so little. */
  private static final double HEAVIEST_MODEL = 30e3;

  /** Fewer members, as in a house that is being drawn, say too little of the whole. */
  private static final int FEWEST_MEMBERS = 4;

  private final House house;
  private final ProblemCollector problems;
  private final List<Member> members;
  private final double[] floors;

  /** The highest, in m. */
  private final double storey;

  private LengthUnitCheck(House house, ProblemCollector problems) {
    this.house = house;
    this.problems = problems;
    members =
        house.getElements().stream()
            .filter(each -> each instanceof Member && !problems.isUnread(each))
            .filter(ModelCheck::isPlaced)
            .map(Member.class::cast)
            .toList();
    floors = HouseLevels.floors(house).stream().mapToDouble(Level::getZ).sorted().toArray();
    storey =
        IntStream.range(1, floors.length)
            .mapToDouble(i -> floors[i] - floors[i - 1])
            .max()
            .orElse(0);
  }

  /** Whether the unit is wrong for certain, so that any other fault might only follow from it. */
  public static boolean refuses(House house, ProblemCollector problems) {
    LengthUnitCheck check = new LengthUnitCheck(house, problems);
    boolean enough =
        check.storey > 0
            && check.members.size() >= FEWEST_MEMBERS
            && house.getLevels().stream().noneMatch(problems::isUnread);
    Optional<String> fault =
        enough ? check.heights().or(check::plan).or(check::sections) : Optional.empty();
    fault.ifPresentOrElse(text -> problems.error(house, text), check::warn);
    return fault.isPresent();
  }

  private Optional<String> heights() {
    double levels = floors[floors.length - 1] - floors[0];
    double frame = extent(Vec3::z);
    String unit = storey < STOREY_IN_METRES ? "m" : "cm";
    if (storey >= STOREY_IN_CENTIMETRES) {
      // The frame may rise above the top level, by a roof.
      return Stream.of(10, 1000)
          .filter(factor -> frame * factor > 0.99 * levels && frame * factor < 2 * levels)
          .filter(factor -> Math.max(extent(Vec3::x), extent(Vec3::y)) < levels)
          .findFirst()
          .map(factor -> text("unit.members", factor == 10 ? "cm" : "m", frame));
    }
    if (frame > Math.max(LOWEST_STOREY, 5 * levels)) {
      return Optional.of(text("unit.levels", unit, storey));
    }
    double plan = extent(Vec3::x) * extent(Vec3::y);
    // A frame in one plane is a specimen, which may have any proportions.
    if (storey < STOREY_IN_METRES || plan > 0 && isNoModel(plan)) {
      boolean sectionsToo =
          medianSide(members) < (storey < STOREY_IN_METRES ? SIDE_IN_METRES : SIDE_IN_CENTIMETRES);
      return Optional.of(text(sectionsToo ? "unit.lengths" : "unit.coordinates", unit, storey));
    }
    return Optional.empty();
  }

  /** Of a low house: too stout, too heavy for its plan, or with members too thin to be built. */
  private boolean isNoModel(double plan) {
    return storey < STOUTEST_COLUMN * medianSide(columns())
        || house.getLevels().stream().anyMatch(level -> level.getWeight() > HEAVIEST_MODEL * plan)
        || medianSide(members) < SIDE_IN_CENTIMETRES
            && members.stream().anyMatch(member -> sideOf(member) < THINNEST);
  }

  /** Columns that all but touch one another. */
  private Optional<String> plan() {
    List<Member> columns =
        columns().stream()
            .filter(column -> footOf(column).z() <= floors[0] + Positions.TOLERANCE)
            .toList();
    double width = Math.max(extent(Vec3::x), extent(Vec3::y));
    if (columns.size() < FEWEST_MEMBERS || width == 0 || width > 4 * storey) {
      return Optional.empty();
    }
    List<Vec3> feet = columns.stream().map(LengthUnitCheck::footOf).toList();
    double spacing =
        median(
            feet.stream()
                .mapToDouble(
                    foot ->
                        feet.stream()
                            .mapToDouble(other -> other.minus(foot).length())
                            .filter(distance -> distance > 0)
                            .min()
                            .orElse(width)));
    return spacing < 2 * medianSide(columns)
        ? Optional.of(text("unit.plan", spacing < STOREY_IN_METRES ? "m" : "cm", spacing))
        : Optional.empty();
  }

  private Optional<String> sections() {
    double side = medianSide(members);
    return storey >= LOWEST_STOREY
            && side > 0
            && side < SIDE_IN_CENTIMETRES
            && medianSide(columns()) < storey / SLENDEREST_COLUMN
        ? Optional.of(text("unit.sections", side < SIDE_IN_METRES ? "m" : "cm", side))
        : Optional.empty();
  }

  /** A house that is in cm throughout, with no weight to betray it, is also a sound 1:10 model. */
  private void warn() {
    List<Member> thin =
        members.stream()
            .filter(member -> Math.max(member.getWidth(), member.getDepth()) < THIN)
            .filter(member -> sideOf(member) >= THINNEST) // thinner ones are refused
            .toList();
    if (storey > 0 && storey < STOREY_IN_CENTIMETRES && 2 * thin.size() > members.size()) {
      problems.warning(house, text("unit.model", "cm", storey));
    } else {
      for (Member member : thin) {
        Vec3 start = Geometry.start(member);
        problems.warning(
            member,
            TEXT.get(
                "member.thin",
                Positions.describe(house, start.x(), start.y(), start.z()),
                member.getWidth() * 1000,
                member.getDepth() * 1000));
      }
    }
  }

  private static String text(String key, String unit, double length) {
    return TEXT.get(key, unit, Numbers.rounded(length * 1000, 3), unit.equals("m") ? 1000 : 10);
  }

  private List<Member> columns() {
    return members.stream()
        .filter(member -> Math.abs(Geometry.extent(member).z()) >= storey / 2)
        .toList();
  }

  private double extent(ToDoubleFunction<Vec3> axis) {
    DoubleSummaryStatistics range =
        members.stream()
            .flatMap(member -> Stream.of(Geometry.start(member), Geometry.end(member)))
            .mapToDouble(axis)
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static Vec3 footOf(Member column) {
    return Geometry.extent(column).z() > 0 ? Geometry.start(column) : Geometry.end(column);
  }

  private static double medianSide(List<Member> some) {
    return median(some.stream().mapToDouble(LengthUnitCheck::sideOf));
  }

  private static double sideOf(Member member) {
    return Math.min(member.getWidth(), member.getDepth());
  }

  /** Zero of none. */
  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
