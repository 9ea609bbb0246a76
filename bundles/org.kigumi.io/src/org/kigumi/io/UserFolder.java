package org.kigumi.io;

import java.nio.file.Path;

/** Where Kigumi keeps what belongs to the user rather than to a house. */
public final class UserFolder {
  private UserFolder() {}

  /** The property kigumi.home, which the launcher sets, or else .kigumi in the home folder. */
  public static Path path() {
    String given = System.getProperty("kigumi.home", "");
    return given.isEmpty() ? Path.of(System.getProperty("user.home"), ".kigumi") : Path.of(given);
  }
}
