package org.kigumi.study.plan;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.House;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;

/** Finds catalogue entries for a house. */
public final class EntryLookup {
  private EntryLookup() {}

  public static Optional<Specification> own(House house, EClass type, String id) {
    return house.getSpecifications().stream()
        .filter(entry -> type.isInstance(entry) && id.equals(entry.getId()))
        .findFirst();
  }

  /** The house's own of that id, or else a copy of the built-in one. */
  public static Specification find(House house, EClass type, String id) throws InputException {
    return own(house, type, id)
        .or(() -> BuiltInCatalogue.copyOf(type, id))
        .orElseThrow(
            () ->
                Messages.of(EntryLookup.class)
                    .refusal("set.entry", ProblemCollector.kindOf(type), TextFile.excerpt(id)));
  }

  /** The same, which the house gains if it is not its own. */
  static Specification adopt(House house, EClass type, String id) throws InputException {
    Specification entry = find(house, type, id);
    if (entry.eContainer() != house) {
      house.getSpecifications().add(entry);
    }
    return entry;
  }
}
