package org.kigumi.ui.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.motion.Range;
import org.kigumi.motion.measure.Oscillators;
import org.kigumi.report.chart.Chart;
import org.kigumi.report.motion.MotionChart;
import org.kigumi.report.motion.Portrait;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.Latest;
import org.kigumi.ui.form.Entry;
import org.kigumi.ui.form.FieldForm;

/** The bar that chooses a motion's two charts, and how spectra are drawn. */
final class ChartChoice {
  private static final Messages TEXT = Messages.of(ChartChoice.class);

  private final Pick waveform =
      pick(TEXT.get("waveform"), MotionChart::isHistory, MotionChart.ACCELERATION);
  private final Pick spectrum;
  private final Words damping = new Words(TEXT.get("damping"), "%", "5");
  private final Words smoothing = new Words(TEXT.get("smoothing"), "Hz", "0");
  private final CodeFields code = new CodeFields();
  private final MotionPane.Use use;

  ChartChoice(Composite parent, MotionPane.Use use, Runnable onChange) {
    this.use = use;
    spectrum =
        pick(
            TEXT.get("spectrum"),
            chart -> !chart.isHistory() && (use == MotionPane.Use.SITE || !chart.isOfSoil()),
            use == MotionPane.Use.SITE ? MotionChart.AMPLIFICATION : MotionChart.SA);
    List<Field> fields = new ArrayList<>(List.of(waveform, spectrum));
    if (use == MotionPane.Use.STUDY) {
      fields.addAll(List.of(damping, smoothing));
      fields.addAll(code.fields());
    }
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).margins(8, 3).spacing(6).center(true).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    FieldForm.line(bar, fields, Entry.watched(onChange), reason -> {});
  }

  /**
   * As it is chosen now, for another thread to do. A wave being fitted is shown with its target.
   */
  Latest.Work<List<Chart>> drawing(Portrait portrait) throws InputException {
    double percent = new Range(0, 90, "%").check(damping.label(), damping.number());
    MotionChart.Setting setting =
        new MotionChart.Setting(
            Oscillators.checked(Oscillators.chartPeriods(), percent / 100, false),
            portrait.target().filter(target -> use != MotionPane.Use.STUDY).orElse(code.spectrum()),
            smoothing.number());
    MotionChart left = MotionChart.valueOf(waveform.key());
    MotionChart right = MotionChart.valueOf(spectrum.key());
    return () -> List.of(left.of(portrait, setting), right.of(portrait, setting));
  }

  private static Pick pick(String label, Predicate<MotionChart> offered, MotionChart first) {
    return new Pick(
        label,
        Arrays.stream(MotionChart.values())
            .filter(offered)
            .map(chart -> new Field.Choice(chart.name(), chart.title()))
            .toList(),
        first.name());
  }
}
