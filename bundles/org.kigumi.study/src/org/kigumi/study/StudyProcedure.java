package org.kigumi.study;

import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.run.TrialDispatcher;

/** Anything that is answered by many runs. */
public interface StudyProcedure {
  /** Refuses what no run could get past. Nothing has been run or written by then. */
  void check(ElementTypes types) throws InputException;

  StudyResult answer(TrialDispatcher dispatcher) throws InputException;
}
