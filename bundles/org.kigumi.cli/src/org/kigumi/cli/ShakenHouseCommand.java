package org.kigumi.cli;

import org.kigumi.analysis.service.AnalysisContext;
import java.io.IOException;
import org.kigumi.model.House;
import org.kigumi.study.Inquiry;
import org.kigumi.study.plan.Quake;
import org.kigumi.study.plan.Subject;
import org.kigumi.study.result.StudyResult;
import org.kigumi.diagnostics.InputException;
import picocli.CommandLine.Mixin;

/** What the commands share that put one house through one motion many times. */
abstract class ShakenHouseCommand extends ShakeCommand {
  @Mixin InquiryOptions options = new InquiryOptions();

  ShakenHouseCommand(Console console, Interruption interruption) {
    super(console, interruption);
  }

  Subject subject(House house) {
    return Subject.of(nameOf(house), houseFile.resolveSibling(""), house);
  }

  Quake quake(AnalysisContext context) throws InputException {
    return Quake.of(shakeCase(context), context.house(), recordFolder());
  }

  StudyResult carryOut(Inquiry inquiry) throws InputException, IOException {
    StudyResult result = options.carryOut(inquiry, progress);
    options.conclude(result, console);
    return result;
  }
}
