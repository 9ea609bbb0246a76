package org.kigumi.result.ui.chart;

import java.util.Optional;
import java.util.function.Supplier;
import org.kigumi.chart.ReportFigure;
import org.kigumi.result.ui.OpenResult;

/** One entry of a pane's list. */
sealed interface PaneEntry {
  String title();

  /**
   * A chart or a map.
   *
   * @param stamp changes whenever the clock or the palette has made it another plate
   */
  record Figure(
      String title, Supplier<Optional<? extends ReportFigure>> plate, Supplier<Object> stamp)
      implements PaneEntry {}

  /** The list of what broke in one result. */
  record Failures(String title, OpenResult result) implements PaneEntry {}
}
