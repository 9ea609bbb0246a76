package org.kigumi.joints.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the envelope of a test's positive side. It follows each push into new ground, and bridges
 * the dip with which a push begins, since that is the damage of the cycles before.
 */
public final class EnvelopeTracer {
  // A push is over once it has come back to this share of its reach, or of its load.
  private static final double RETREAT = 0.7;
  private static final double UNLOADED = 0.15;

  /** A push that goes less far beyond the last, and carries no more, repeats it. */
  private static final double FURTHER = 1.1;

  /** Beyond this share of its reach the jack is turning, and the load relaxes. */
  private static final double TURNING = 0.95;

  /** A fall below this share of the load is a failure, and is not bridged. */
  private static final double BROKEN = 0.5;

  /** A specimen that loses that much while it keeps this share of its deformation has snapped. */
  private static final double HELD = 0.98;

  private EnvelopeTracer() {}

  /** Empty if that side carried no load. */
  public static Optional<EnvelopeCurve> of(TestReadings trace) {
    List<List<CurveSample>> pushes = firstPushes(trace);
    List<CurveSample> points = new ArrayList<>(List.of(CurveSample.ORIGIN));
    for (List<CurveSample> push : pushes) {
      List<CurveSample> kept = push == pushes.getLast() ? push : beforeTheTurn(push);
      points.addAll(points.size() == 1 ? kept : rejoining(points.getLast(), kept));
    }
    snap(trace, points.getLast()).ifPresent(points::add);
    return Optional.of(new EnvelopeCurve(points)).filter(envelope -> envelope.peak().force() > 0);
  }

  /** The readings in new ground, push by push. */
  private static List<List<CurveSample>> pushes(TestReadings trace) {
    List<List<CurveSample>> pushes = new ArrayList<>();
    CurveSample front = CurveSample.ORIGIN;
    boolean pushing = false;
    for (int i = 0; i < trace.size(); i++) {
      double at = trace.deformation()[i];
      double force = Math.max(0, trace.force()[i]);
      if (at > front.deformation()) {
        if (!pushing) {
          pushes.add(new ArrayList<>());
        }
        pushing = true;
        front = new CurveSample(at, force);
        pushes.getLast().add(front);
      } else if (at < RETREAT * front.deformation()
          || at < front.deformation() && force < UNLOADED * front.force()) {
        pushing = false;
      } else if (pushing && force > front.force()) { // the gauge is too coarse to show the advance
        front = new CurveSample(front.deformation(), force);
        pushes.getLast().set(pushes.getLast().size() - 1, front);
      }
    }
    return pushes;
  }

  private static List<List<CurveSample>> firstPushes(TestReadings trace) {
    List<List<CurveSample>> first = new ArrayList<>();
    CurveSample before = CurveSample.ORIGIN;
    for (List<CurveSample> push : pushes(trace)) {
      CurveSample reached =
          new CurveSample(push.getLast().deformation(), strongest(push.stream()).force());
      if (reached.deformation() > FURTHER * before.deformation()
          || reached.force() > before.force()) {
        first.add(push);
        before = reached;
      }
    }
    return first;
  }

  /** A failure at the very end may throw the gauge back, and so leave no reading in new ground. */
  private static Optional<CurveSample> snap(TestReadings trace, CurveSample end) {
    int last =
        IntStream.range(0, trace.size())
            .filter(i -> trace.deformation()[i] >= end.deformation())
            .max()
            .orElse(trace.size());
    return Optional.of(last + 1)
        .filter(next -> next < trace.size() && trace.force()[last] >= end.force())
        .filter(
            next ->
                trace.deformation()[next] > HELD * end.deformation()
                    && trace.force()[next] < BROKEN * end.force())
        .map(
            next ->
                new CurveSample((2 - HELD) * end.deformation(), Math.max(0, trace.force()[next])));
  }

  private static List<CurveSample> beforeTheTurn(List<CurveSample> push) {
    double turning = TURNING * push.getLast().deformation();
    return push.subList(
        0,
        push.indexOf(strongest(push.stream().filter(point -> point.deformation() >= turning))) + 1);
  }

  /**
   * From where the load is regained, or else from where a line from the last push touches. Either
   * lies on the push's first climb, so that no failure within it is bridged.
   */
  private static List<CurveSample> rejoining(CurveSample before, List<CurveSample> push) {
    List<CurveSample> climb = firstClimb(push);
    CurveSample from =
        climb.getLast().force() < BROKEN * before.force()
            ? push.getFirst()
            : climb.stream()
                .filter(point -> point.force() > before.force())
                .findFirst()
                .orElseGet(
                    () -> Collections.max(climb, Comparator.comparingDouble(before::slopeTo)));
    return push.subList(push.indexOf(from), push.size());
  }

  /** Up to the greatest load that comes before any fall to 0.8 of it. */
  private static List<CurveSample> firstClimb(List<CurveSample> push) {
    int top = 0;
    for (int i = 1;
        i < push.size() && push.get(i).force() >= EnvelopeCurve.SPENT * push.get(top).force();
        i++) {
      top = push.get(i).force() >= push.get(top).force() ? i : top;
    }
    return push.subList(0, top + 1);
  }

  /** Of several alike, the last. */
  private static CurveSample strongest(Stream<CurveSample> points) {
    return points.reduce((top, next) -> next.force() >= top.force() ? next : top).orElseThrow();
  }
}
