package org.kigumi.analysis.request;

import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushPattern;
import org.kigumi.model.check.ProgramCheck;
import org.kigumi.result.PushResult;

/** A pushover, with any sliding feet held. The case need not belong to the house. */
public record PushRequest(PushCase push) implements Request<PushResult> {
  @Override
  public PushResult perform(AnalysisContext context) throws InputException, UnsoundRunException {
    ProgramCheck.require(push);
    if (push.getLevelRatios() != null && push.getPattern() != PushPattern.DISPLACEMENT) {
      throw Messages.of(PushRequest.class).refusal("push.ratios");
    }
    return new Pushover(push).run(Pushover.settle(context), context.monitor());
  }
}
