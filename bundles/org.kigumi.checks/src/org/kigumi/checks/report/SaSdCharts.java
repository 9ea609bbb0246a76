package org.kigumi.checks.report;

import java.util.List;
import java.util.Locale;
import org.kigumi.chart.Chart;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.SaSdCurve;
import org.kigumi.io.Messages;

/** The Sa–Sd charts of a limit strength calculation. */
public final class SaSdCharts {
  private static final Messages TEXT = Messages.of(SaSdCharts.class);

  private SaSdCharts() {}

  public static List<Chart> of(Check check) {
    return check.traces().stream()
        .map(SaSdCurve::chart)
        .distinct()
        .map(
            name ->
                Chart.of(
                    "Sa–Sd, " + name,
                    TEXT.get("value.sd_mm"),
                    TEXT.get("value.sa_gal"),
                    Chart.Shape.LOOP,
                    check.traces().stream()
                        .filter(trace -> trace.chart().equals(name))
                        .map(SaSdCharts::series)
                        .toList()))
        .toList();
  }

  private static Chart.Series series(SaSdCurve trace) {
    return new Chart.Series(
        TEXT.get("trace." + trace.kind().name().toLowerCase(Locale.ROOT)),
        new double[0],
        trace.sdMm(),
        trace.saGal(),
        switch (trace.kind()) {
          case CAPACITY, DEMAND -> Chart.Style.LINE;
          case SPECTRUM -> Chart.Style.REFERENCE;
          case RESPONSE -> Chart.Style.CROSSES;
        });
  }
}
