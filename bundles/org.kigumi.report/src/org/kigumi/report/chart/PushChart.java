package org.kigumi.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.kigumi.chart.Chart;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.result.PushResult;

/** The curves of a pushover. */
public final class PushChart {
  private static final Messages TEXT = Messages.of(PushChart.class);

  private PushChart() {}

  private static String titleOf(PushResult result) {
    EEnumLiteral direction =
        Literals.PUSH_DIRECTION.getEEnumLiteralByLiteral(String.valueOf(result.direction()));
    EEnumLiteral pattern =
        Literals.PUSH_PATTERN.getEEnumLiteralByLiteral(String.valueOf(result.pattern()));
    return direction == null || pattern == null
        ? TEXT.get("chart.push")
        : TEXT.get("chart.push.along", MetamodelLabels.of(direction), MetamodelLabels.of(pattern));
  }

  public static Chart of(PushResult result) {
    return Chart.of(
        titleOf(result),
        TEXT.get("axis.drift"),
        TEXT.get("axis.shear"),
        Chart.Shape.LOOP,
        IntStream.range(0, result.storeys().size())
            .mapToObj(
                storey -> {
                  List<List<Double>> curve = result.storeys().get(storey).curve();
                  return new Chart.Series(
                      RunChart.storey(storey),
                      new double[0],
                      curve.stream().mapToDouble(List::getFirst).toArray(),
                      curve.stream().mapToDouble(List::getLast).toArray());
                })
            .toList());
  }
}
