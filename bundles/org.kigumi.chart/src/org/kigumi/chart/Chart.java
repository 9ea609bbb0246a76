package org.kigumi.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/**
 * The numbers of one chart.
 *
 * @param across the title of the horizontal axis, or of the bars' categories
 * @param categories of a chart of bars; each series then has a y for each
 */
public record Chart(
    String title,
    String across,
    String upward,
    Shape shape,
    List<String> categories,
    List<Series> series)
    implements ReportFigure {
  /** How its series are drawn. */
  public enum Shape {
    /** Against time. */
    HISTORY,
    /** One quantity against another. */
    LOOP,
    /** A loop on the plan, with one scale both ways. */
    TRACK,
    /** Against period or frequency, on a logarithmic axis. */
    SPECTRUM,
    /** Against depth, which runs down. */
    PROFILE,
    /** Against a parameter, whose axis need not show zero. */
    SWEEP,
    BARS
  }

  /** How one series is drawn among lines. */
  public enum Style {
    LINE,
    /** Many loops, which a thick line would blot. */
    THIN,
    /** Dots with their numbers from 1, and no line. */
    NUMBERED,
    /** What the others are judged against. */
    REFERENCE,
    /** A line with a dot at each point. */
    DOTTED,
    /** Points to be wary of, with no line. */
    CROSSES,
    /** The outline of an area, which is shaded. */
    BAND
  }

  /**
   * @param times of each point; empty where time plays no part
   */
  public record Series(String name, double[] times, double[] x, double[] y, Style style) {
    public Series(String name, double[] times, double[] x, double[] y) {
      this(name, times, x, y, Style.LINE);
    }

    public Series asReference() {
      return as(Style.REFERENCE);
    }

    public Series as(Style other) {
      return new Series(name, times, x, y, other);
    }

    public static Series history(String name, double[] times, double[] values) {
      return new Series(name, times, times, values);
    }

    public static Series bars(String name, double[] values) {
      return new Series(name, new double[0], new double[0], values);
    }

    /** The last point at or before a time. */
    Optional<PlanePoint> at(double time) {
      int found = Arrays.binarySearch(times, time);
      int index = Math.min(found >= 0 ? found : -found - 2, times.length - 1);
      return index < 0 ? Optional.empty() : Optional.of(new PlanePoint(x[index], y[index]));
    }
  }

  public static Chart of(
      String title, String across, String upward, Shape shape, List<Series> series) {
    return new Chart(title, across, upward, shape, List.of(), series);
  }

  /** Both on one pair of axes, their series marked A and B. What one of them lacks is left out. */
  public static Optional<Chart> beside(Optional<Chart> one, Optional<Chart> other) {
    List<Chart> both = Stream.concat(one.stream(), other.stream()).toList();
    List<String> all =
        both.stream().flatMap(chart -> chart.categories.stream()).distinct().toList();
    String title =
        both.stream().map(Chart::title).distinct().count() > 1
            ? "A: " + both.getFirst().title + "; B: " + both.getLast().title
            : "";
    return both.stream()
        .findFirst()
        .map(
            first ->
                new Chart(
                    title.isEmpty() ? first.title : title,
                    first.across,
                    first.upward,
                    first.shape,
                    all,
                    Stream.concat(
                            one.stream().flatMap(chart -> chart.marked("A", all)),
                            other.stream().flatMap(chart -> chart.marked("B", all)))
                        .toList()));
  }

  @Override
  public Painted paint(int width, int height, double zoom) {
    return new ChartPainter(this).paint(width, height, zoom);
  }

  @Override
  public String svg() {
    return new ChartPainter(this).svg();
  }

  /** A row for each point, which suits series of any lengths. */
  @Override
  public String csv() {
    boolean timed =
        shape != Shape.HISTORY && series.stream().anyMatch(each -> each.times().length > 0);
    Messages text = Messages.of(Chart.class);
    StringBuilder rows =
        new StringBuilder(
            Csv.BYTE_ORDER_MARK
                + Csv.line(
                    Stream.of(text.get("series"), timed ? text.get("time") : "", across, upward)
                        .filter(name -> !name.isEmpty())
                        .toList()));
    for (Series each : series) {
      for (int i = 0; i < each.y().length; i++) {
        if (!Double.isNaN(each.y()[i])) {
          rows.append(
              Csv.line(
                  Stream.of(
                          Stream.of(each.name()),
                          timed ? Stream.of(number(each.times()[i])) : Stream.<String>of(),
                          Stream.of(
                              shape == Shape.BARS ? categories.get(i) : number(each.x()[i]),
                              number(each.y()[i])))
                      .flatMap(cells -> cells)
                      .toList()));
        }
      }
    }
    return rows.toString();
  }

  private Stream<Series> marked(String mark, List<String> all) {
    return series.stream()
        .map(
            each ->
                new Series(
                    mark + ": " + each.name(),
                    each.times(),
                    each.x(),
                    shape == Shape.BARS
                        ? all.stream()
                            .mapToInt(categories::indexOf)
                            .mapToDouble(index -> index < 0 ? Double.NaN : each.y()[index])
                            .toArray()
                        : each.y()));
  }

  private static String number(double value) {
    return Numbers.brief(Numbers.rounded(value, 4));
  }
}
