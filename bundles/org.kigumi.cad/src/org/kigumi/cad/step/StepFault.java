package org.kigumi.cad.step;

/**
 * An entity that cannot be used. It is unchecked because entities are parsed only as they are
 * followed.
 */
public final class StepFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean fatal;

  private StepFault(String message, boolean fatal) {
    super(message, null, false, false);
    this.fatal = fatal;
  }

  /** It costs only what refers to the entity. */
  public static StepFault local(String message) {
    return new StepFault(message, false);
  }

  /** It shows that the file as a whole is not to be trusted. */
  public static StepFault fatal(String message) {
    return new StepFault(message, true);
  }

  /** The reason of a local fault. A fatal one is thrown on. */
  public String reasonIfLocal() {
    if (fatal) {
      throw this;
    }
    return String.valueOf(getMessage());
  }
}
