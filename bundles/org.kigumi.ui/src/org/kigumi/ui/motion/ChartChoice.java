package org.kigumi.ui.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.measure.ResponseOscillators;
import org.kigumi.motion.report.MotionChart;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.LatestJob;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** The bar that chooses a motion's two charts, and how spectra are drawn. */
final class ChartChoice {
  private static final Messages TEXT = Messages.of(ChartChoice.class);

  private final ChoiceField waveform =
      pick(TEXT.get("waveform"), MotionChart::isHistory, MotionChart.ACCELERATION);
  private final ChoiceField spectrum;
  private final TextField damping = new TextField(TEXT.get("damping"), "%", "5");
  private final TextField smoothing = new TextField(TEXT.get("smoothing"), "Hz", "0");
  private final CodeFields code = new CodeFields();
  private final MotionPane.Use use;

  ChartChoice(Composite parent, MotionPane.Use use, Runnable onChange) {
    this.use = use;
    spectrum =
        pick(
            TEXT.get("spectrum"),
            chart -> !chart.isHistory() && (use == MotionPane.Use.SITE || !chart.isOfSoil()),
            use == MotionPane.Use.SITE ? MotionChart.AMPLIFICATION : MotionChart.SA);
    List<FormField> fields = new ArrayList<>(List.of(waveform, spectrum));
    if (use == MotionPane.Use.STUDY) {
      fields.addAll(List.of(damping, smoothing));
      fields.addAll(code.fields());
    }
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).margins(8, 3).spacing(6).center(true).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    FieldForm.line(bar, fields, FormTarget.watched(onChange), reason -> {});
  }

  /**
   * As it is chosen now, for another thread to do. A wave being fitted is shown with its target.
   */
  LatestJob.Work<List<Chart>> drawing(MotionReport report) throws InputException {
    double percent = new InputRange(0, 90, "%").check(damping.label(), damping.number());
    MotionChart.Setting setting =
        new MotionChart.Setting(
            ResponseOscillators.checked(ResponseOscillators.chartPeriods(), percent / 100, false),
            report.target().filter(target -> use != MotionPane.Use.STUDY).orElse(code.spectrum()),
            smoothing.number());
    MotionChart left = MotionChart.valueOf(waveform.key());
    MotionChart right = MotionChart.valueOf(spectrum.key());
    return () -> List.of(left.of(report, setting), right.of(report, setting));
  }

  private static ChoiceField pick(String label, Predicate<MotionChart> offered, MotionChart first) {
    return new ChoiceField(
        label,
        Arrays.stream(MotionChart.values())
            .filter(offered)
            .map(chart -> new FormField.Choice(chart.name(), chart.title()))
            .toList(),
        first.name());
  }
}
