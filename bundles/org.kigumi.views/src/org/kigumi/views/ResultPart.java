package org.kigumi.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.kigumi.analysis.service.Outcome;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.result.Assessment;
import org.kigumi.ui.Colours;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReportLabels;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.run.LoadCaseRunner;
import org.kigumi.ui.run.RunAccount;

/** The progress of the current house's run, and then its outcome. */
public final class ResultPart extends HousePart {
  private static final Messages TEXT = Messages.of(ResultPart.class);
  private static final int MOST_REASONS = 8;

  private final ScrolledGrid page;
  private Optional<ProgressBar> bar = Optional.empty();
  private List<?> shown = List.of();

  @Inject
  public ResultPart(Composite parent) {
    super(parent);
    page = new ScrolledGrid(parent);
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    Optional<LoadCaseRunner.Run> run = current().flatMap(open -> LoadCaseRunner.of(open).last());
    boolean stale = run.isPresent() && run.get().revision() != current().orElseThrow().revision();
    List<?> state = List.of(current(), run.map(LoadCaseRunner.Run::outcome), stale);
    if (!state.equals(shown)) {
      shown = state;
      page.clear();
      bar = Optional.empty();
      run.ifPresentOrElse(
          each -> show(each, stale),
          () -> line(TEXT.get(current().isEmpty() ? "noHouse" : "result.none"), Colours.QUIET));
      page.reflow();
    }
    run.ifPresent(
        each -> bar.ifPresent(progress -> progress.setSelection((int) (100 * each.progress()))));
  }

  private void show(LoadCaseRunner.Run run, boolean stale) {
    if (stale) {
      PlainLabels.embolden(line(TEXT.get("result.stale"), Colours.WARNING), 1);
    }
    if (run.outcome().isEmpty()) {
      showProgress(run);
      return;
    }
    switch (run.outcome().get()) {
      case Outcome.Cancelled<RunAccount> cancelled ->
          line(TEXT.get("result.cancelled"), Colours.QUIET);
      case Outcome.Completed<RunAccount> finished -> showBrief(run, finished.result(), stale);
      default -> showReasons(run.outcome().get().reasons());
    }
  }

  private void showReasons(List<String> reasons) {
    PlainLabels.embolden(line(TEXT.get("result.refused"), Colours.ERROR), 1.2);
    reasons.stream()
        .limit(MOST_REASONS)
        .forEach(reason -> PlainLabels.wrapping(page.body(), reason));
    line(
        reasons.size() > MOST_REASONS ? TEXT.get("result.more", reasons.size() - MOST_REASONS) : "",
        Colours.QUIET);
  }

  private void showProgress(LoadCaseRunner.Run run) {
    PlainLabels.wrapping(page.body(), TEXT.get("result.running", run.caseId()));
    bar = Optional.of(new ProgressBar(page.body(), SWT.SMOOTH));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar.get());
    Button cancel = new Button(page.body(), SWT.PUSH);
    cancel.setText(TEXT.get("result.cancel"));
    cancel.addListener(
        SWT.Selection, event -> current().ifPresent(open -> LoadCaseRunner.of(open).cancel()));
  }

  private void showBrief(LoadCaseRunner.Run run, RunAccount finished, boolean stale) {
    List<TextReport.Passage> passages = finished.brief().passages();
    boolean hasVerdict = finished.assessment().isPresent();
    int colour = finished.assessment().map(ResultPart::colourOf).orElse(Colours.QUIET);
    PlainLabels.embolden(
        line(
            TEXT.get(
                "result.title",
                run.caseId(),
                hasVerdict ? passages.getFirst().text().strip() : TEXT.get("result.push")),
            stale ? Colours.QUIET : colour),
        1.3);
    finished.warnings().stream()
        .limit(MOST_REASONS)
        .forEach(warning -> line(warning, Colours.WARNING));
    ReportLabels.show(page.body(), passages.subList(hasVerdict ? 1 : 0, passages.size()));
  }

  private static int colourOf(Assessment assessment) {
    return switch (assessment.verdict()) {
      case SLIGHT -> Colours.GOOD;
      case DAMAGED, SEVERE -> Colours.WARNING;
      case COLLAPSES -> Colours.ERROR;
    };
  }

  private Label line(String text, int colour) {
    Label label = PlainLabels.wrapping(page.body(), text);
    label.setForeground(Colours.of(colour));
    return label;
  }
}
