package org.kigumi.analysis.request;

import java.util.Objects;
import org.kigumi.analysis.NaturalModes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.service.Request;
import org.kigumi.diagnostics.InputException;
import org.kigumi.result.ModeList;

/** The lowest natural modes, at small amplitude under gravity. */
public record ModesRequest(int count) implements Request<ModeList> {
  public static final int MOST = 20;

  public ModesRequest {
    Objects.checkIndex(count - 1, MOST);
  }

  @Override
  public ModeList perform(AnalysisContext context) throws InputException, UnsoundRunException {
    return NaturalModes.of(context.settle(StepOptions.AUTOMATIC), count);
  }
}
