package org.kigumi.solver.threads;

/**
 * Finds by trial whether helpers speed a run up. They slow it down when the cores are wanted for
 * other work, since every step waits for the last of them. The results are the same either way.
 */
public final class ThreadCountTrial {
  /** Of a trial, in ns: several of the system's time slices. */
  private static final long SPELL = 15_000_000;

  // A run that is alone may only have met the JIT at work. One that goes together need hardly ask,
  // since other work shows in its rate.
  private static final int MOST_PATIENCE_ALONE = 16;
  private static final int MOST_PATIENCE_TOGETHER = 128;

  private boolean together = true;
  private boolean trying;

  /** The spells between trials, which double while the trials lose. */
  private int patience = 1;

  private int spells;
  private long begunAt;
  private long steps;
  private double usualRate;

  /** Whether to take some steps together, starting at a time in ns. */
  public boolean goesTogether(int nextSteps, long now) {
    if (steps > 0 && now - begunAt >= SPELL) {
      endSpell((double) steps / (now - begunAt));
      steps = 0;
    }
    if (steps == 0) {
      begunAt = now;
    }
    steps += nextSteps;
    return together != trying;
  }

  private void endSpell(double rate) {
    if (!trying) {
      // A rate that halves is a sign that other work has come.
      trying = ++spells >= patience || together && rate < usualRate / 2;
      usualRate = rate;
      return;
    }
    boolean won = rate > usualRate;
    together ^= won;
    usualRate = Math.max(rate, usualRate);
    int most = together ? MOST_PATIENCE_TOGETHER : MOST_PATIENCE_ALONE;
    patience = won ? 1 : Math.min(most, 2 * patience);
    spells = 0;
    trying = false;
  }
}
