package org.kigumi.text;

import java.nio.file.Path;

/** Input that cannot be used. The message gives the file, place, cause and remedy to the user. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean failedWrite;

  public InputException(String message) {
    this(message, false);
  }

  InputException(String message, boolean failedWrite) {
    super(message);
    this.failedWrite = failedWrite;
  }

  /** The same refusal, with the file that it concerns in front. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage(), failedWrite);
  }

  /** Whether the input was sound, and the disk would not take the output. */
  public boolean isFailedWrite() {
    return failedWrite;
  }
}
