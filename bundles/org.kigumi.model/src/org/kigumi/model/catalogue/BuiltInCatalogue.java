package org.kigumi.model.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.Specification;
import org.kigumi.model.file.HouseFile;
import org.kigumi.plugins.PluginFault;
import org.kigumi.text.InputException;

/**
 * Published timbers, joints and curves, and those of plug-ins. Houses get copies, so a later
 * release cannot change them.
 */
public final class BuiltInCatalogue {
  private static final List<Specification> OWN = load();
  private static final PluginCatalogues ADDED = PluginCatalogues.load(OWN);
  private static final List<Specification> ENTRIES =
      Stream.concat(OWN.stream(), ADDED.entries().stream()).toList();

  private BuiltInCatalogue() {}

  /** Shared, and not to be changed. */
  public static List<Specification> entries() {
    return ENTRIES;
  }

  /** Of the plug-ins whose catalogues are left out. */
  public static List<PluginFault> faults() {
    return ADDED.faults();
  }

  public static synchronized Optional<Specification> copyOf(EClass type, String id) {
    return ENTRIES.stream()
        .filter(entry -> type.isInstance(entry) && entry.getId().equals(id))
        .findFirst()
        .map(EcoreUtil::copy);
  }

  private static List<Specification> load() {
    try (InputStream in = BuiltInCatalogue.class.getResourceAsStream("catalogue.xml")) {
      return List.copyOf(
          HouseFile.parseCatalogue(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .getSpecifications());
    } catch (IOException | InputException failure) {
      throw new IllegalStateException("the built-in catalogue is damaged", failure);
    }
  }
}
