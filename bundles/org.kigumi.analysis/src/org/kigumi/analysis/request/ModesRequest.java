package org.kigumi.analysis.request;

import org.kigumi.analysis.NaturalModes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.result.ModeList;

/** The lowest natural modes, at small amplitude under gravity. */
public record ModesRequest(int count) implements Request<ModeList> {
  public static final int MOST = 20;

  @Override
  public ModeList perform(AnalysisContext context) throws InputException, UnsoundRunException {
    if (count < 1 || count > MOST) {
      throw Messages.of(ModesRequest.class).refusal("modes.count", count, MOST);
    }
    return NaturalModes.of(context.settle(StepOptions.AUTOMATIC), count);
  }
}
