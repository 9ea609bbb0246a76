package org.kigumi.diagnostics;

import java.nio.file.Path;

/** Input that cannot be used. The message gives the file, place, cause and remedy to the user. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean failure;

  public InputException(String message) {
    this(message, false);
  }

  public InputException(String message, boolean failure) {
    super(message);
    this.failure = failure;
  }

  /** The same refusal, with the file that it concerns in front. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage(), failure);
  }

  /**
   * Whether the input was sound, and the work failed, as when a disk is full or a run goes
   * unstable.
   */
  public boolean isFailure() {
    return failure;
  }
}
