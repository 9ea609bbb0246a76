package org.kigumi.study.ui;

import org.kigumi.ui.run.Runner;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.edit.Workshop;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.Quake;
import org.kigumi.study.plan.Scatter;
import org.kigumi.study.plan.Search;
import org.kigumi.study.plan.Series;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.Subject;
import org.kigumi.study.retrofit.Retrofit;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.Opener;

/** A copy of an open house with the earthquake that is chosen for it, so that editing can go on. */
record Question(OpenHouse open, House house, Subject subject, Quake quake) {
  private static final Messages TEXT = Messages.of(Question.class);

  static Question of(OpenHouse open) throws InputException {
    if (!(Runner.of(open).chosen() instanceof ShakeCase shake)) {
      throw TEXT.refusal("needsShake");
    }
    House house = EcoreUtil.copy(open.house());
    Problems problems = new Problems();
    if (StructureBuilder.build(house, Workshop.TYPES, problems).isEmpty()) {
      throw TEXT.refusal("hasErrors", problems.list().getFirst().message());
    }
    String name = Objects.toString(house.getName(), "");
    Path folder = open.source().folder();
    return new Question(
        open,
        house,
        Subject.of(name.isBlank() ? open.source().name() : name, folder, house),
        Quake.of(EcoreUtil.copy(shake), house, folder));
  }

  void study(IWorkbenchWindow window, String kind, Series series) {
    ask(window, kind, () -> new StudyRun(Study.of(subject.name(), series)), Optional.empty());
  }

  void advise(IWorkbenchWindow window, Retrofit retrofit) {
    ask(window, "retrofit", () -> retrofit, Optional.of(retrofit));
  }

  Series margin(Search search, Optional<Scatter> scatter) {
    return Series.ofMargin(subject, quake, search, scatter);
  }

  /** Opens its tab, which starts it. */
  private void ask(
      IWorkbenchWindow window, String kind, Errand.Maker maker, Optional<Retrofit> retrofit) {
    Errand errand = new Errand(kind + Fingerprint.of(house) + quake.name(), maker);
    new Opener(window.getActivePage())
        .openStudy(
            new HouseStudyInput(
                TEXT.get("tab." + kind, String.valueOf(quake.shake().getId())),
                open,
                open.revision(),
                quake,
                errand,
                retrofit));
  }
}
