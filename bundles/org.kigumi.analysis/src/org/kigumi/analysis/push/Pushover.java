package org.kigumi.analysis.push;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushPattern;
import org.kigumi.model.check.AssumedJoints;
import org.kigumi.result.PushResult;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Structure;
import org.kigumi.solver.structure.Support;

/**
 * Pushes a house slowly to one side under gravity, through its peak and down the falling branch.
 */
public final class Pushover {
  private static final Messages TEXT = Messages.of(Pushover.class);

  /** Of the jacks, in m/s: slow enough that damping adds well under 1 % to the shear. */
  private static final double SPEED = 0.025;

  /** Over which the jacks gather speed, in s. */
  private static final double START_UP = 0.5;

  /** Gives a point about every millimetre. */
  static final int TICKS_PER_POINT = 20;

  private final PushCase push;

  public Pushover(PushCase push) {
    this.push = push;
  }

  /** Ready for one push. */
  public static SettledHouse settle(AnalysisContext context)
      throws InputException, UnsoundRunException {
    return context.settle(
        withFeetHeld(context.structure()), StepOptions.AUTOMATIC, Optional.empty());
  }

  /**
   * A house on stones would only slide away, so its feet are held sideways and left free to lift.
   */
  public static HouseStructure withFeetHeld(HouseStructure house) {
    Structure free = house.structure();
    List<RestNode> nodes =
        free.nodes().stream()
            .map(
                node ->
                    node.support() == Support.SLIDING
                        ? new RestNode(node.position(), node.mass(), Support.LIFTING)
                        : node)
            .toList();
    return house.with(new Structure(nodes, free.elements(), free.ground(), free.gravity()));
  }

  private static boolean canSlide(List<RestNode> nodes) {
    return nodes.stream().anyMatch(node -> node.support() == Support.SLIDING);
  }

  public PushResult run(SettledHouse house, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    Vec3 direction = directionOf(push);
    double sign = direction.x() + direction.y();
    JackSystem jacks = new JackSystem(house.built(), house.simulation(), direction);
    double height = jacks.storeys().getFirst().height();
    if (!(push.getTo() > 0 && push.getTo() <= height / 2)) {
      throw TEXT.refusal("push.to", push.getTo() * 1000, height * 1000 / 2);
    }
    attach(jacks, house.built());
    List<JackSystem.Reading> readings =
        new ArrayList<>(
            List.of(
                new JackSystem.Reading(
                    new double[jacks.storeys().size()], new double[jacks.storeys().size()])));
    List<double[]> twists = new ArrayList<>(List.of(jacks.twists()));
    double fullHeight = jacks.height();
    Optional<PushResult.Ending> ending = Optional.empty();
    while (ending.isEmpty()) {
      readings.add(jacks.advance(TICKS_PER_POINT, monitor));
      twists.add(jacks.twists());
      double drift = readings.getLast().drifts()[0];
      monitor.progress(Math.clamp(drift, 0, push.getTo()), push.getTo());
      if (drift >= push.getTo()) {
        ending = Optional.of(PushResult.Ending.REACHED);
      } else if (hasFallen(jacks.storeys(), Vec3.Z.cross(direction))
          || travel(house.simulation().time()) > fullHeight / 2) {
        ending = Optional.of(PushResult.Ending.GAVE_WAY_ELSEWHERE);
      }
    }
    List<PushResult.Storey> storeys =
        IntStream.range(0, jacks.storeys().size())
            .mapToObj(storey -> curveOf(jacks, storey, readings, twists, sign))
            .toList();
    return new PushResult(
        storeys.getFirst().curve(),
        storeys,
        ending.get(),
        Numbers.rounded(house.simulation().energyError(), 9),
        push.getDirection().getLiteral(),
        push.getPattern().getLiteral(),
        canSlide(house.built().mesh().nodes()) && !canSlide(house.built().structure().nodes()),
        AssumedJoints.anyIn(house.built().house()),
        house.built().house().getBasis().getLiteral());
  }

  private void attach(JackSystem jacks, HouseStructure house) throws InputException {
    if (push.getPattern() == PushPattern.DISPLACEMENT) {
      double[] ratios = LoadPattern.levelRatios(push, jacks.storeys());
      for (int storey = 0; storey < ratios.length; storey++) {
        double ratio = ratios[storey];
        jacks.add(jacks.massesOnTopOf(storey), time -> ratio * travel(time));
      }
    } else {
      jacks.add(LoadPattern.forces(push.getPattern(), jacks, house), Pushover::travel);
    }
  }

  public static Vec3 directionOf(PushCase push) {
    return switch (push.getDirection()) {
      case PLUS_X -> Vec3.X;
      case MINUS_X -> Vec3.X.times(-1);
      case PLUS_Y -> Vec3.Y;
      case MINUS_Y -> Vec3.Y.times(-1);
    };
  }

  /** For every node, in proportion, of a push that is not by displacements. */
  public static double[] forcesOf(PushCase push, SettledHouse house) {
    return LoadPattern.forces(
        push.getPattern(),
        new JackSystem(house.built(), house.simulation(), directionOf(push)),
        house.built());
  }

  /** The first storey may lean as far as it is asked to, but not across the push. */
  static boolean hasFallen(List<SettledStorey> storeys, Vec3 across) {
    SettledStorey first = storeys.getFirst();
    return first.drift().length() > first.height() * 0.6
        || first.isCollapse(across.times(first.drift().dot(across)))
        || storeys.stream().skip(1).anyMatch(storey -> storey.isCollapse(storey.drift()));
  }

  static double travel(double time) {
    return SPEED * (time < START_UP ? time * time / (2 * START_UP) : time - START_UP / 2);
  }

  private static PushResult.Storey curveOf(
      JackSystem jacks,
      int storey,
      List<JackSystem.Reading> readings,
      List<double[]> twists,
      double sign) {
    Function<JackSystem.Reading, List<Double>> point =
        reading ->
            List.of(
                Numbers.rounded(sign * reading.drifts()[storey] * 1000, 3),
                Numbers.rounded(sign * reading.shears()[storey] / 1000, 3));
    JackSystem.Reading peak =
        readings.stream()
            .max(Comparator.comparingDouble(reading -> reading.shears()[storey]))
            .orElseThrow();
    double weight = jacks.carriedMass(storey) * Structure.STANDARD_GRAVITY;
    SettledStorey measured = jacks.storeys().get(storey);
    return new PushResult.Storey(
        measured.name(),
        Numbers.rounded(measured.height() * 1000, 3),
        Numbers.rounded(weight / 1000, 3),
        point.apply(peak),
        readings.stream().map(point).toList(),
        twists.stream()
            .map(each -> Numbers.rounded(each[storey] - twists.getFirst()[storey], 6))
            .toList());
  }
}
