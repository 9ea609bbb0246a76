package org.kigumi.cli;

import java.io.IOException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.result.StudyResult;
import picocli.CommandLine.Mixin;

/** What the commands share that put one house through one motion many times. */
abstract class ShakenHouseCommand extends ShakeCommand {
  @Mixin StudyOptions options = new StudyOptions();

  ShakenHouseCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  StudyHouse subject(House house) {
    return StudyHouse.of(nameOf(house), houseFile.resolveSibling(""), house);
  }

  MotionSequence quake(AnalysisContext context) throws InputException {
    return MotionSequence.of(shakeCase(context), context.house(), recordFolder());
  }

  StudyResult carryOut(StudyProcedure inquiry) throws InputException, IOException {
    StudyResult result = options.carryOut(inquiry, progress);
    options.conclude(result, console);
    return result;
  }
}
