package org.kigumi.ui;

import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.UserCatalogue;

/** The user's catalogue, read again only when its file has changed. */
public final class MyCatalogue {
  private static long readAt = -1;
  private static List<Specification> entries = List.of();

  private MyCatalogue() {}

  /** None if it cannot be read. The catalogue's editor says why, and then will not overwrite it. */
  public static List<Specification> entries() {
    UserCatalogue catalogue = UserCatalogue.standard();
    long modified = catalogue.file().toFile().lastModified();
    if (modified != readAt) {
      readAt = modified;
      try {
        entries = catalogue.read();
      } catch (InputException unreadable) {
        entries = List.of();
      }
    }
    return entries;
  }
}
