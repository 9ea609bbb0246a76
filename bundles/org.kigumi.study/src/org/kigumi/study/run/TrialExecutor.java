package org.kigumi.study.run;

import java.io.IOException;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;

/** Where runs are made: this machine's cores, or a cluster's. */
public interface TrialExecutor {
  /** How many runs keep them all busy. It may change. */
  int slots();

  /**
   * Called from as many threads at once as there are slots.
   *
   * @throws IOException if no run can be made any more, which ends the study
   */
  Trial.Answer run(Trial trial, ProgressMonitor monitor) throws IOException;

  /** A run on each of so many threads, which is quicker than sharing a run among them. */
  static TrialExecutor local(int threads, ElementTypes types) {
    KnownPeriods periods = new KnownPeriods();
    return new TrialExecutor() {
      @Override
      public int slots() {
        return threads;
      }

      @Override
      public Trial.Answer run(Trial trial, ProgressMonitor monitor) {
        return trial.run(types, periods, monitor);
      }
    };
  }
}
