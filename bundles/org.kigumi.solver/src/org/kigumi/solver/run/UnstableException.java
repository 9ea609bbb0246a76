package org.kigumi.solver.run;

/** The run has gained energy from nowhere, so none of its numbers can be trusted. */
public final class UnstableException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int element;
  private final double time;

  UnstableException(int element, double time) {
    super("element " + element + " went unstable at " + time + " s");
    this.element = element;
    this.time = time;
  }

  public int element() {
    return element;
  }

  public double time() {
    return time;
  }
}
