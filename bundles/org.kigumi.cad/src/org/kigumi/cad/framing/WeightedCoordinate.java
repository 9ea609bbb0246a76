package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.io.Numbers;

/**
 * One thing's say in where a common line or height lies.
 *
 * @param reach how far it may be moved to join others
 */
record WeightedCoordinate<T>(T voter, double value, double weight, double reach) {
  /** Values this near are the same but for rounding. */
  private static final double ALIKE = 0.01;

  /** Votes that go together. */
  record Party<T>(List<WeightedCoordinate<T>> votes) {
    double weight() {
      return votes.stream().mapToDouble(WeightedCoordinate::weight).sum();
    }

    /** The value below which a share of the weight lies, to the mm. */
    double quantile(double share) {
      double left = share * weight();
      List<WeightedCoordinate<T>> sorted =
          votes.stream().sorted(Comparator.comparingDouble(WeightedCoordinate::value)).toList();
      int at = 0;
      while (at < sorted.size() - 1 && left > sorted.get(at).weight) {
        left -= sorted.get(at++).weight;
      }
      return Numbers.rounded(sorted.get(at).value, 3);
    }

    double median() {
      return quantile(0.5);
    }
  }

  /** Around the most popular values first, so that no chain of near misses can carry one far. */
  static <T> List<Party<T>> count(List<WeightedCoordinate<T>> votes) {
    List<WeightedCoordinate<T>> sorted =
        votes.stream().sorted(Comparator.comparingDouble(WeightedCoordinate::value)).toList();
    double[] values = sorted.stream().mapToDouble(WeightedCoordinate::value).toArray();
    double[] before = new double[values.length + 1];
    IntStream.range(0, values.length)
        .forEach(i -> before[i + 1] = before[i] + sorted.get(i).weight);
    double[] support =
        Arrays.stream(values)
            .map(
                value ->
                    before[firstFrom(values, value + ALIKE)]
                        - before[firstFrom(values, value - ALIKE)])
            .toArray();
    double widest = votes.stream().mapToDouble(WeightedCoordinate::reach).max().orElse(0);
    boolean[] taken = new boolean[values.length];
    List<Party<T>> parties = new ArrayList<>();
    for (int leader :
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -support[i]))
            .toList()) {
      if (!taken[leader]) {
        List<WeightedCoordinate<T>> party = new ArrayList<>();
        for (int i = firstFrom(values, values[leader] - widest);
            i < values.length && values[i] <= values[leader] + widest;
            i++) {
          if (!taken[i] && Math.abs(values[i] - values[leader]) <= sorted.get(i).reach) {
            taken[i] = true;
            party.add(sorted.get(i));
          }
        }
        parties.add(new Party<>(party));
      }
    }
    return parties;
  }

  private static int firstFrom(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = sorted[middle] < value ? middle + 1 : low;
      high = sorted[middle] < value ? high : middle;
    }
    return low;
  }
}
