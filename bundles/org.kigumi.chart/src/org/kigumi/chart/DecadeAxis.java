package org.kigumi.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.kigumi.io.Numbers;

/** A logarithmic axis marked at 1, 2 and 5 of each decade, in plain numbers. */
@NonNullByDefault({})
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(String title) {
    super(title);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return IntStream.rangeClosed(-3, 3)
        .boxed()
        .flatMap(decade -> Stream.of(1, 2, 5).map(digit -> digit * Math.pow(10, decade)))
        .filter(value -> value >= 0.999 * getLowerBound() && value <= 1.001 * getUpperBound())
        .map(
            value ->
                new NumberTick(
                    value, Numbers.brief(value), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
        .toList();
  }
}
