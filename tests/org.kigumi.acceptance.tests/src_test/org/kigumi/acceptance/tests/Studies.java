package org.kigumi.acceptance.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.StudyRun;
import org.kigumi.study.StudySession;
import org.kigumi.study.plan.InputCache;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.StudyProgress;
import org.kigumi.study.run.TrialExecutor;

/** The steps of a study, for tests. */
public final class Studies {
  private Studies() {}

  public static StudyResult answer(StudyProcedure inquiry, Optional<Path> folder) throws Exception {
    ElementTypes types = ElementTypes.installed();
    inquiry.check(types);
    return new StudySession(folder, false)
        .carryOut(inquiry, TrialExecutor.local(2, types), StudyProgress.Listener.NONE)
        .result();
  }

  /** In the rows, HUT, STONE and BURST stand for those examples. */
  public static Study study(Path folder, String rows) throws Exception {
    return StudyFile.read(
        Files.writeString(
            folder.resolve("study.csv"),
            "kigumi-study,1\n"
                + rows.replace("HUT", Checkout.example("hut.csv").toString())
                    .replace("STONE", Checkout.example("stone-base.kigumi").toString())
                    .replace("BURST", Checkout.example("burst.csv").toString())));
  }

  public static StudyResult run(Path folder, String rows) throws Exception {
    return answer(new StudyRun(study(folder, rows)), Optional.of(folder.resolve("out")));
  }

  public static MotionSequence quake(String motion) {
    return MotionSequence.of(
        LoadCases.shake("", motion), KigumiFactory.eINSTANCE.createHouse(), Path.of(""));
  }

  /** The house that a case hands to its workers. */
  public static House houseOf(StudySeries series, int index) throws Exception {
    return HouseFile.parse(
        series.caseAt(index).specimen(new InputCache()).trial(1).house(), new ProblemCollector());
  }
}
