package org.kigumi.text;

import java.nio.file.Path;

/** Input that cannot be used. The message gives the file, place, cause and remedy to the user. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** The same refusal, with the file that it concerns in front. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage());
  }
}
