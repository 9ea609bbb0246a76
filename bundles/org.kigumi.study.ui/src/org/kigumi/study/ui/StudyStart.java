package org.kigumi.study.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.MotionSet;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.run.LoadCaseRunner;

/** A copy of an open house with the earthquake that is chosen for it, so that editing can go on. */
record StudyStart(OpenHouse open, House house, StudyHouse subject, MotionSequence quake) {
  private static final Messages TEXT = Messages.of(StudyStart.class);

  static StudyStart of(OpenHouse open) throws InputException {
    if (!(LoadCaseRunner.of(open).chosen() instanceof ShakeCase shake)) {
      throw TEXT.refusal("needsShake");
    }
    House house = EcoreUtil.copy(open.house());
    ProblemCollector problems = new ProblemCollector();
    if (StructureBuilder.build(house, EditContext.TYPES, problems).isEmpty()) {
      throw TEXT.refusal("hasErrors", problems.list().getFirst().message());
    }
    String name = Objects.toString(house.getName(), "");
    Path folder = open.source().folder();
    return new StudyStart(
        open,
        house,
        StudyHouse.of(name.isBlank() ? open.source().name() : name, folder, house),
        MotionSequence.of(EcoreUtil.copy(shake), house, folder));
  }

  void study(IWorkbenchWindow window, String kind, StudySeries series) {
    ask(
        window,
        kind,
        series.setName().orElse(String.valueOf(quake.shake().getId())),
        () -> new StudyRun(Study.of(subject.name(), series)),
        Optional.empty());
  }

  void advise(IWorkbenchWindow window, RetrofitRequest retrofit) {
    ask(
        window,
        "retrofit",
        String.valueOf(quake.shake().getId()),
        () -> retrofit,
        Optional.of(retrofit));
  }

  StudySeries margin(MarginOptions search) {
    return StudySeries.ofMargin(subject, MotionSet.of(quake), search, Optional.empty());
  }

  /**
   * @param records a folder, whose records take the place of the load case
   */
  MotionSet motions(Optional<Path> records, int waves, OptionalDouble velocity)
      throws InputException {
    MotionSequence given =
        records
            .map(
                folder ->
                    MotionSequence.of(
                        ShakeRequest.of(folder.toString(), 1).shake(), house, quake.folder()))
            .orElse(quake);
    return MotionSet.of(given, house, waves, velocity);
  }

  /** Opens its tab, which starts it. */
  private void ask(
      IWorkbenchWindow window,
      String kind,
      String under,
      StudyTask.Maker maker,
      Optional<RetrofitRequest> retrofit) {
    StudyTask task = new StudyTask(kind + HouseFingerprint.of(house) + quake.name() + under, maker);
    new EditorOpener(window.getActivePage())
        .openStudy(
            new HouseStudyInput(
                TEXT.get("tab." + kind, under), open, open.revision(), quake, task, retrofit));
  }
}
