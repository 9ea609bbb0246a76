package org.kigumi.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.kigumi.diagnostics.InputException;

/** Says in the user's language why a file could not be read or written. */
public final class FileFault {
  private static final Messages TEXT = Messages.of(FileFault.class);

  private FileFault() {}

  public static InputException cannotWrite(Path file, IOException failure) {
    return new InputException(TEXT.get("file.unwritable", describe(failure)), true).in(file);
  }

  /** Where the file is not known. */
  public static String cannotWrite(IOException failure) {
    return TEXT.get("file.writing", describe(failure));
  }

  public static String describe(IOException failure) {
    return switch (failure) {
      case NoSuchFileException missing -> TEXT.get("fault.missing");
      case AccessDeniedException denied -> TEXT.get("fault.denied");
      case FileAlreadyExistsException taken -> TEXT.get("fault.taken");
      default -> String.valueOf(failure.getMessage());
    };
  }
}
