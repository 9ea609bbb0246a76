package org.kigumi.study.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.study.StudySession;
import org.kigumi.study.result.JsonOptionals;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.ui.Colours;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.HouseInput;
import org.kigumi.ui.file.StudyInput;
import org.kigumi.ui.file.TabInput;
import org.kigumi.ui.run.LoadCaseRunner;

/**
 * The controls of a study's tab: starting and stopping it, and what can be done with its result.
 */
final class StudyComposite implements StudyJob.Watcher {
  private static final Messages TEXT = Messages.of(StudyComposite.class);

  private final Composite parent;
  private final IWorkbenchPage page;
  private final TabInput input;
  private final Optional<HouseStudyInput> ofHouse;
  private final Optional<StudyTask> task;
  private final ToolItem start;
  private final ToolItem afresh;
  private final ToolItem stop;
  private final ToolItem export;
  private final Optional<ToolItem> apply;
  private final ProgressBar gauge;
  private final Label status;
  private final Label stale;
  private final FindingsPane pane;
  private Optional<StudyJob> job = Optional.empty();
  private Optional<StudyResult> result = Optional.empty();

  StudyComposite(Composite parent, IWorkbenchPage page, TabInput input) {
    this.parent = parent;
    this.page = page;
    this.input = input;
    ofHouse = input instanceof HouseStudyInput study ? Optional.of(study) : Optional.empty();
    task =
        input instanceof StudyInput given && !StudyFolder.holdsStudy(given.file())
            ? Optional.of(StudyTask.ofFile(given.file()))
            : ofHouse.map(HouseStudyInput::task);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 0).applyTo(parent);
    ToolBar bar = new ToolBar(parent, SWT.FLAT);
    start = button(bar, TEXT.get("start"), () -> begin(false));
    afresh = button(bar, TEXT.get("afresh"), () -> begin(true));
    stop = button(bar, TEXT.get("stop"), () -> job.ifPresent(StudyJob::cancel));
    apply =
        ofHouse
            .flatMap(HouseStudyInput::retrofit)
            .map(any -> button(bar, TEXT.get("apply"), this::applyAdvice));
    export = MenuButton.add(bar, TEXT.get("export"), this::fillExport);
    gauge = new ProgressBar(parent, SWT.SMOOTH);
    status = PlainLabels.plain(parent, "");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    stale = PlainLabels.plain(parent, "");
    stale.setForeground(Colours.of(Colours.WARNING));
    pane = new FindingsPane(parent);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(pane.control());
    parent.addListener(SWT.Dispose, event -> job.ifPresent(StudyJob::cancel));
    open();
  }

  void focus() {
    stale.setText(ofHouse.filter(this::hasChanged).isPresent() ? TEXT.get("changed") : "");
    parent.layout();
    pane.control().setFocus();
  }

  @Override
  public void advanced(StudyProgress progress) {
    gauge.setMaximum(Math.max(1, progress.expected()));
    gauge.setSelection(progress.finished());
    status.setText(progress.words());
  }

  @Override
  public void finished(StudySession.Finished finished) {
    result = Optional.of(finished.result());
    ofHouse.ifPresent(study -> LoadCaseRunner.of(study.open()).studied(finished.result()));
    pane.show(finished.result(), finished.notes());
    rest();
  }

  @Override
  public void stopped() {
    pane.tell(TEXT.get("stopped"), Colours.WARNING);
    rest();
  }

  @Override
  public void refused(String reason) {
    pane.tell(reason, Colours.ERROR);
    rest();
  }

  private void open() {
    if (!(input instanceof StudyInput given) || given.start() && task.isPresent()) {
      begin(false);
    } else if (task.isPresent()) {
      pane.tell(TEXT.get("waiting"), Colours.QUIET);
      rest();
    } else {
      try {
        finished(new StudySession.Finished(StudyFolder.read(given.file()), List.of()));
      } catch (InputException refusal) {
        refused(String.valueOf(refusal.getMessage()));
      }
    }
  }

  private void begin(boolean fresh) {
    if (fresh
        && !MessageDialog.openQuestion(
            parent.getShell(), TEXT.get("title"), TEXT.get("afresh.ask"))) {
      return;
    }
    result = Optional.empty();
    pane.tell(TEXT.get("running"), Colours.QUIET);
    gauge.setSelection(0);
    job = Optional.of(new StudyJob(parent, input.getName(), task.orElseThrow(), fresh, this));
    enable();
  }

  private void rest() {
    job = Optional.empty();
    status.setText("");
    enable();
  }

  private void enable() {
    // A file may have been edited since; the copy of a house has not.
    start.setEnabled(task.isPresent() && job.isEmpty() && (result.isEmpty() || ofHouse.isEmpty()));
    afresh.setEnabled(task.isPresent() && job.isEmpty());
    stop.setEnabled(job.isPresent());
    gauge.setVisible(job.isPresent());
    export.setEnabled(result.isPresent());
    apply.ifPresent(item -> item.setEnabled(advice().isPresent()));
  }

  /** Only one that has measures. */
  private Optional<RetrofitAdvice> advice() {
    return result
        .flatMap(found -> JsonOptionals.of(found.advice()))
        .filter(advice -> !advice.measures().isEmpty());
  }

  /** Undoing an edit makes it the same again, and so does building the advice. */
  private boolean hasChanged(HouseStudyInput study) {
    return study.open().revision() != study.revision()
        && (study.hasCaseChanged()
            || result
                .filter(found -> found.houses().contains(HouseFingerprint.of(study.open().house())))
                .filter(found -> !found.hasOtherLimitsThan(study.open().house()))
                .isEmpty());
  }

  private void applyAdvice() throws InputException {
    HouseStudyInput study = ofHouse.orElseThrow();
    IEditorPart editor =
        Stream.of(page.getEditorReferences())
            .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
            .filter(
                each ->
                    each.getEditorInput() instanceof HouseInput house
                        && house.open() == study.open())
            .findFirst()
            .orElseThrow(() -> TEXT.refusal("apply.closed"));
    RetrofitRequest retrofit = study.retrofit().orElseThrow();
    RetrofitAdvice advice = advice().orElseThrow();
    Optional<RecordedEdit> change =
        study
            .open()
            .apply(
                new HouseEdit(
                    TEXT.get("apply.edit"), context -> retrofit.build(advice, context.house())));
    page.activate(editor);
    change.ifPresent(
        made ->
            study.open().reveal(made.added().stream().filter(Element.class::isInstance).toList()));
  }

  private void fillExport(Menu menu) {
    new StudyExports(menu, result.orElseThrow()).fill(pane.chart());
  }

  private ToolItem button(ToolBar bar, String text, UserAction action) {
    return MenuButton.push(
        bar, text, () -> UserAction.orTell(bar.getShell(), TEXT.get("title"), action));
  }
}
