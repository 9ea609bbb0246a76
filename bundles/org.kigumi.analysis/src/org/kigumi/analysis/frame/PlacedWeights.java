package org.kigumi.analysis.frame;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.solver.Vec3;

/** Collects what elements weigh, place by place. */
public final class PlacedWeights {
  private static final Messages TEXT = Messages.of(PlacedWeights.class);

  // How far a place may lie from a polygon's plane, and beyond its edge, to carry it; and the size
  // of its bits. In m.
  private static final double FROM_PLANE = 0.5;
  private static final double BEYOND_EDGE = 2;
  private static final double BIT = 0.1;

  /** The rise over the length of a timber that hangs, and does not cantilever. */
  private static final double STEEP = 0.7;

  private static final int MOST_CUTS = 150;

  /** In m: more than the corner of a temple's eaves overhangs. */
  private static final double LONGEST_OVERHANG = 6;

  private final TimberFrame frame;
  private final ProblemCollector problems;
  private final double[][] byCause;
  private final double[] spread;
  private final BitSet hanging = new BitSet();
  private final Map<List<Object>, Element> sources = new HashMap<>();

  public PlacedWeights(TimberFrame frame, ProblemCollector problems) {
    this.frame = frame;
    this.problems = problems;
    byCause = new double[Weights.Cause.values().length][frame.placeCount()];
    spread = new double[frame.placeCount()];
    frame.lengths().forEach(this::markHangingEnd);
  }

  /** The places of a steep timber below the lowest at which anything holds it. */
  private void markHangingEnd(TimberLength timber, int[] stations) {
    double rise = timber.line().extent().z();
    if (Math.abs(rise) < STEEP * timber.line().length() || frame.levels().isEmpty()) {
      return;
    }
    for (int i = 0; i < stations.length; i++) {
      int place = stations[rise > 0 ? i : stations.length - 1 - i];
      if (frame.membersAt(place).size() > 1 || frame.isFoot(place)) {
        return;
      }
      hanging.set(place);
    }
  }

  /** Whether a spread load may go to a place: not to the end of a pendant. */
  boolean canBear(int place) {
    return !frame.membersAt(place).isEmpty() && !hanging.get(place);
  }

  /** The part of a place's weight that came from areas. */
  double spreadAt(int place) {
    return spread[place];
  }

  public Weights of(Element element) {
    return new Weights() {
      @Override
      public House house() {
        return frame.house();
      }

      @Override
      public void at(Vec3 anchor, Cause cause, double weight) {
        byCause[cause.ordinal()][frame.placeAt(anchor)] += sound(element, weight);
      }

      @Override
      public void over(Polygon polygon, Cause cause, double weight, Predicate<Vec3> loaded) {
        if (sound(element, weight) > 0) {
          Element first =
              sources.computeIfAbsent(
                  List.of(Set.copyOf(polygon.corners()), cause, Math.round(weight)),
                  key -> element);
          if (first != element && cause != Cause.SNOW) {
            problems.warning(
                element,
                FixableFault.SURPLUS,
                TEXT.get("weight.twice", ProblemCollector.label(first)));
          }
          spread(element, polygon, byCause[cause.ordinal()], weight, loaded);
        }
      }
    };
  }

  /** Thrown within a plug-in's call, this becomes a fault of that plug-in. */
  private static double sound(Element element, double weight) {
    if (PluginMetamodels.isForeign(element.eClass()) && !(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("weigh gave " + weight);
    }
    return weight;
  }

  double at(int place, Weights.Cause cause) {
    return byCause[cause.ordinal()][place];
  }

  double at(int place) {
    return Arrays.stream(byCause).mapToDouble(weights -> weights[place]).sum();
  }

  private void checkOverhang(Element element, Polygon polygon, int[] bearers) {
    for (Vec3 corner : polygon.corners()) {
      double gap =
          Arrays.stream(bearers)
              .mapToDouble(place -> frame.point(place).minus(corner).length())
              .min()
              .orElseThrow();
      if (gap > LONGEST_OVERHANG) {
        problems.warning(
            element, TEXT.get("weight.overhang", frame.describe(corner), Math.rint(gap * 1000)));
        return;
      }
    }
  }

  private void spread(
      Element element, Polygon polygon, double[] weights, double weight, Predicate<Vec3> loaded) {
    Vec3 centre = polygon.centre();
    double radius =
        polygon.corners().stream()
            .mapToDouble(corner -> corner.minus(centre).length())
            .max()
            .orElse(0);
    int[] bearers =
        IntStream.range(0, frame.placeCount())
            .filter(
                place ->
                    frame.point(place).minus(centre).length() <= radius + BEYOND_EDGE
                        && polygon.distanceFromPlane(frame.point(place)) <= FROM_PLANE
                        && canBear(place))
            .toArray();
    if (bearers.length == 0) {
      problems.error(
          element, TEXT.get("weight.unborne", frame.describe(centre), FROM_PLANE * 1000));
      return;
    }
    checkOverhang(element, polygon, bearers);
    double[] shares = new double[bearers.length];
    polygon.forEachBit(
        (int) Math.min(MOST_CUTS, Math.ceil(2 * radius / BIT)),
        (bit, share) -> {
          if (!loaded.test(bit)) {
            return;
          }
          double[] distances =
              Arrays.stream(bearers)
                  .mapToDouble(place -> frame.point(place).minus(bit).length())
                  .toArray();
          double least = Arrays.stream(distances).min().orElseThrow();
          int[] nearest =
              IntStream.range(0, bearers.length).filter(i -> distances[i] < least + 1e-9).toArray();
          Arrays.stream(nearest).forEach(i -> shares[i] += share / nearest.length);
        });
    // Bits that cancel outside a re-entrant corner may leave a place a hair below zero.
    double total = Arrays.stream(shares).map(share -> Math.max(0, share)).sum();
    double borne = weight * Arrays.stream(shares).sum();
    if (borne > 0) {
      for (int i = 0; i < bearers.length; i++) {
        double share = borne * Math.max(0, shares[i]) / total;
        weights[bearers[i]] += share;
        spread[bearers[i]] += share;
      }
    }
  }
}
