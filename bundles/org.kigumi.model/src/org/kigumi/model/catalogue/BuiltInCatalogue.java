package org.kigumi.model.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.Specification;
import org.kigumi.model.file.CatalogueFile;
import org.kigumi.registry.PluginFault;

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
          CatalogueFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
              .getSpecifications());
    } catch (IOException | InputException failure) {
      throw new IllegalStateException("the built-in catalogue is damaged", failure);
    }
  }

  /**
   * Its name in the user's language, or failing that its other name, that of the built-in entry of
   * its id, or the id.
   */
  public static String nameOf(Specification entry) {
    boolean japanese = Locale.getDefault().getLanguage().equals("ja");
    Specification named =
        entry.getName() != null || entry.getJapaneseName() != null
            ? entry
            : ENTRIES.stream()
                .filter(
                    other ->
                        other.eClass() == entry.eClass() && other.getId().equals(entry.getId()))
                .findFirst()
                .orElse(entry);
    return Stream.of(
            japanese ? named.getJapaneseName() : null,
            named.getName(),
            named.getJapaneseName(),
            entry.getId())
        .filter(name -> name != null && !name.isBlank())
        .map(String::valueOf)
        .findFirst()
        .orElse("");
  }
}
