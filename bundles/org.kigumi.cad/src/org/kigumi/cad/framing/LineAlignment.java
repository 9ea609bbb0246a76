package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.solver.Vec3;

/**
 * Brings timbers that are nearly in line into line, and those lines onto the module (Nakagawa 2019,
 * section 6.4.1).
 */
final class LineAlignment {
  private static final Messages TEXT = Messages.of(LineAlignment.class);

  /** Half a column. */
  static final double REACH = 0.06;

  private static final double MOST_REACH = 0.25;

  /**
   * A module that was not asked for takes only lines this near, and only if most of the frame is on
   * it.
   */
  private static final double ROUNDING = 0.012;

  private static final double LEAST_SHARE = 0.7;
  private static final int FEWEST_LINES = 6;

  private final ImportContext context;
  private final Family xs = new Family(Vec3.X);
  private final Family ys = new Family(Vec3.Y);

  /** The lines square to one axis. */
  private static final class Family {
    private final Vec3 axis;
    private final List<WeightedCoordinate<Consumer<UnaryOperator<Vec3>>>> votes = new ArrayList<>();
    private final NavigableSet<Double> lines = new TreeSet<>();
    private List<WeightedCoordinate.Party<Consumer<UnaryOperator<Vec3>>>> parties = List.of();

    Family(Vec3 axis) {
      this.axis = axis;
    }

    void hear(Segment line, double weight, double size, Consumer<UnaryOperator<Vec3>> mover) {
      votes.add(
          new WeightedCoordinate<>(
              mover,
              line.start().plus(line.end()).dot(axis) / 2,
              weight * line.length(),
              Math.clamp(size, REACH, MOST_REACH)));
    }

    /**
     * Half modules count from the origin if the main line is on one, and otherwise from that line.
     */
    double onModule(double value, double module, double reach) {
      double main = parties.getFirst().median();
      double phase = Math.abs(Math.IEEEremainder(main, module / 2)) <= ROUNDING ? 0 : main;
      double off = Math.IEEEremainder(value - phase, module / 2);
      return Math.abs(off) <= reach ? Numbers.rounded(value - off, 4) : Double.NaN;
    }

    Stream<Double> weightsOn(double module) {
      return parties.stream()
          .filter(party -> !Double.isNaN(onModule(party.median(), module, ROUNDING)))
          .map(WeightedCoordinate.Party::weight);
    }

    void apply(OptionalDouble module, double reach) {
      for (WeightedCoordinate.Party<Consumer<UnaryOperator<Vec3>>> party : parties) {
        double median = party.median();
        double line =
            module.stream()
                .map(size -> onModule(median, size, reach))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(median);
        lines.add(line);
        party.votes().forEach(vote -> vote.voter().accept(point -> onto(point, line)));
      }
    }

    Vec3 snapped(Vec3 point) {
      double value = point.dot(axis);
      return lines.subSet(value - REACH, value + REACH).stream()
          .min(Comparator.comparingDouble(line -> Math.abs(line - value)))
          .map(line -> onto(point, line))
          .orElse(point);
    }

    private Vec3 onto(Vec3 point, double line) {
      return axis == Vec3.X
          ? new Vec3(line, point.y(), point.z())
          : new Vec3(point.x(), line, point.z());
    }
  }

  /** The walls are those that have no timber to go by. */
  LineAlignment(ImportContext context, List<DraftWall> walls) {
    this.context = context;
    for (Family family : List.of(xs, ys)) {
      for (DraftMember draft :
          context.drafts.those(each -> each.isUpright() || isSquareTo(each.axis, family.axis))) {
        family.hear(
            draft.axis,
            draft.isUpright() ? 2 : draft.isLevel() ? 1 : 0.1,
            draft.bar.reach(family.axis),
            draft::move);
      }
      walls.stream()
          .filter(run -> isSquareTo(run.plan, family.axis))
          .forEach(run -> family.hear(run.plan, 0.5, run.panel.thickness() / 2, run::move));
      family.parties =
          WeightedCoordinate.count(family.votes).stream()
              .sorted(Comparator.comparingDouble(party -> -party.weight()))
              .toList();
    }
    boolean asked = context.answers.modules().size() == 1;
    OptionalDouble module =
        asked ? OptionalDouble.of(context.answers.modules().getFirst()) : fittingModule();
    double reach = asked ? REACH : ROUNDING;
    module.ifPresent(
        size ->
            context.importLog.note(
                ImportLog.Topic.MOVED, TEXT.get("module", size * 1000, reach * 1000)));
    xs.apply(module, reach);
    ys.apply(module, reach);
    context.drafts.reindex();
  }

  /** Within 20 mm, or one in two hundred. */
  static boolean isSquareTo(Segment line, Vec3 axis) {
    double length = line.inPlan().length();
    return Math.abs(line.extent().dot(axis))
        <= Math.min(Math.max(0.02, 0.005 * length), 0.2 * length);
  }

  static boolean isSquare(Segment line) {
    return isSquareTo(line, Vec3.X) || isSquareTo(line, Vec3.Y);
  }

  /** In plan, onto the lines that it is near. */
  Vec3 snapped(Vec3 point) {
    return xs.snapped(ys.snapped(point));
  }

  private OptionalDouble fittingModule() {
    double all =
        Stream.of(xs, ys)
            .flatMap(family -> family.parties.stream())
            .mapToDouble(WeightedCoordinate.Party::weight)
            .sum();
    return context.answers.modules().stream()
        .filter(
            module -> {
              DoubleSummaryStatistics on =
                  Stream.of(xs, ys)
                      .flatMap(family -> family.weightsOn(module))
                      .mapToDouble(Double::doubleValue)
                      .summaryStatistics();
              return on.getCount() >= FEWEST_LINES && on.getSum() >= LEAST_SHARE * all;
            })
        .mapToDouble(Double::doubleValue)
        .findFirst();
  }
}
