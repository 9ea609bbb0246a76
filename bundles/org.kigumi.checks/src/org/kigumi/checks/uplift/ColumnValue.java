package org.kigumi.checks.uplift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kigumi.checks.code.HardwareClass;
import org.kigumi.checks.code.NValue;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.geometry.Segment;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * The N value of one column, in the wall line where it is largest.
 *
 * @param lever B H/2.7
 * @param fromAbove A2 B2 H2/2.7
 * @param irregular whether a brace's top and another's foot meet it, or one above it
 * @param leastN that of the column on it, where the house matches its hardware to that
 */
public record ColumnValue(
    MeasuredStorey storey,
    StoreyColumn column,
    double difference,
    double lever,
    double fromAbove,
    double holding,
    boolean irregular,
    double leastN) {
  /** The method ends here. An import that has to assume hardware carries it on upward. */
  public static final int MOST_STOREYS = 2;

  /** What the walls of one line do to a column in its own storey. */
  private record Pull(
      StoreyColumn column, Segment line, double difference, double lever, boolean irregular) {}

  /** The share of an upper column's pull that reaches a lower one. */
  private record Passed(StoreyColumn lower, Pull pull, double share) {}

  public double n() {
    return difference * lever + fromAbove - holding;
  }

  /** That which its hardware goes by. */
  public double governingN() {
    return Math.max(n(), leastN);
  }

  public boolean isPulled() {
    return governingN() > CheckVerdict.SLACK;
  }

  /** The rating that its joints need, in N. */
  public double tension() {
    return HardwareClass.tensionFor(governingN());
  }

  /** What the method cannot do without. */
  public static List<LocalisedRemark> needs(MeasuredHouse building) {
    List<LocalisedRemark> needs = new ArrayList<>(building.needs().multipliers());
    needs.addAll(building.needs().areas());
    needs.addAll(building.needs().wholeWalls());
    if (building.storeys().size() > MOST_STOREYS) {
      needs.add(LocalisedRemark.need("twoStoreys"));
    }
    List<String> unheld =
        building.storeys().stream()
            .filter(storey -> storey.columns().isEmpty())
            .map(MeasuredStorey::name)
            .toList();
    if (!unheld.isEmpty()) {
      needs.add(LocalisedRemark.need("columns", unheld));
    }
    return needs;
  }

  /**
   * Of every column, from the lowest storey. They are the law's if the house meets the {@link
   * #needs}.
   */
  public static List<ColumnValue> of(MeasuredHouse building) {
    List<ColumnValue> values = new ArrayList<>();
    List<MeasuredStorey> storeys = building.storeys();
    List<ColumnValue> onTop = List.of();
    for (int i = storeys.size() - 1; i >= 0; i--) {
      MeasuredStorey storey = storeys.get(i);
      List<MeasuredStorey> above =
          storey.columns().isEmpty() ? List.of() : storeys.subList(i + 1, storeys.size());
      List<Passed> passed =
          above.stream()
              .flatMap(
                  upper ->
                      upper.columns().stream().flatMap(column -> pulls(upper, column).stream()))
              .flatMap(pull -> pass(pull, storey))
              .toList();
      List<ColumnValue> matched = building.design().isMatchAbove() ? onTop : List.of();
      onTop =
          storey.columns().stream()
              .map(
                  column ->
                      of(
                          storey,
                          column,
                          passed.stream().filter(each -> each.lower() == column).toList(),
                          (int)
                              above.stream()
                                  .filter(upper -> upper.outline().reaches(column.at()))
                                  .count(),
                          matched.stream()
                              .filter(
                                  upper -> MeasuredStorey.isSame(upper.column.at(), column.at()))
                              .mapToDouble(ColumnValue::governingN)
                              .max()
                              .orElse(Double.NEGATIVE_INFINITY)))
              .toList();
      values.addAll(0, onTop);
    }
    return values;
  }

  private static ColumnValue of(
      MeasuredStorey storey, StoreyColumn column, List<Passed> passed, int covered, double leastN) {
    boolean corner = storey.isCorner(column.at());
    double lever = NValue.lever(corner, storey.height());
    double holding = NValue.holding(corner, covered);
    List<Pull> own = pulls(storey, column);
    boolean irregular =
        Stream.concat(own.stream(), passed.stream().map(Passed::pull)).anyMatch(Pull::irregular);
    return Stream.concat(
            own.stream().map(Pull::line), passed.stream().map(each -> each.pull().line()))
        .map(
            line ->
                new ColumnValue(
                    storey,
                    column,
                    own.stream()
                        .filter(pull -> isParallel(pull.line(), line))
                        .mapToDouble(Pull::difference)
                        .sum(),
                    lever,
                    passed.stream()
                        .filter(each -> isParallel(each.pull().line(), line))
                        .mapToDouble(
                            each -> each.share() * each.pull().difference() * each.pull().lever())
                        .sum(),
                    holding,
                    irregular,
                    leastN))
        .max(Comparator.comparingDouble(ColumnValue::n))
        .orElse(new ColumnValue(storey, column, 0, lever, 0, holding, false, leastN));
  }

  private static List<Pull> pulls(MeasuredStorey storey, StoreyColumn column) {
    List<WallSegment> touching =
        storey.bays().stream().filter(bay -> bay.plan().holds(column.at())).toList();
    List<Pull> pulls = new ArrayList<>();
    for (WallSegment bay : touching) {
      if (pulls.stream().noneMatch(pull -> isParallel(pull.line(), bay.plan()))) {
        Vec3 step = bay.plan().extent().unit().times(4 * Positions.TOLERANCE);
        NValue.Side one = side(touching, column, step);
        NValue.Side other = side(touching, column, step.times(-1));
        pulls.add(
            new Pull(
                column,
                bay.plan(),
                NValue.difference(one, other),
                NValue.lever(storey.isCorner(column.at()), storey.height()),
                NValue.hasTopAndFoot(one, other)));
      }
    }
    return pulls;
  }

  private static NValue.Side side(List<WallSegment> bays, StoreyColumn column, Vec3 step) {
    return bays.stream()
        .filter(bay -> bay.plan().holds(column.at().plus(step)))
        .findFirst()
        .map(
            bay ->
                new NValue.Side(
                    bay.multiplier(WallSegment.Rules.UNCAPPED),
                    braceAt(bay, column, WallSegment.Diagonal::top),
                    braceAt(bay, column, WallSegment.Diagonal::foot)))
        .orElse(NValue.Side.OPEN);
  }

  private static double braceAt(
      WallSegment bay, StoreyColumn column, Function<WallSegment.Diagonal, Vec3> end) {
    return bay.braces().stream()
        .filter(brace -> MeasuredStorey.isSame(end.apply(brace), column.at()))
        .mapToDouble(WallSegment.Diagonal::rated)
        .max()
        .orElse(0);
  }

  /**
   * An upper column that stands on a beam pulls in full on the nearest column below, and by the
   * lever rule on the nearest one at its other side.
   */
  private static Stream<Passed> pass(Pull pull, MeasuredStorey lower) {
    Vec3 at = pull.column().at();
    List<StoreyColumn> byDistance =
        lower.columns().stream()
            .sorted(Comparator.comparingDouble(column -> column.at().minus(at).length()))
            .toList();
    Vec3 toNearest = byDistance.getFirst().at().minus(at);
    double near = toNearest.length();
    return byDistance.stream()
        .flatMap(
            column -> {
              double distance = column.at().minus(at).length();
              if (distance <= near + Positions.TOLERANCE) {
                return Stream.of(new Passed(column, pull, 1));
              }
              Segment span = new Segment(byDistance.getFirst().at(), column.at());
              boolean opposite =
                  span.passes(at)
                      && byDistance.stream().noneMatch(other -> span.passes(other.at()));
              return opposite
                  ? Stream.of(new Passed(column, pull, near / (near + distance)))
                  : Stream.empty();
            });
  }

  static boolean isParallel(Segment one, Segment other) {
    return one.extent().unit().cross(other.extent().unit()).length() < 0.01;
  }
}
