package org.kigumi.model.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.io.TextFile;
import org.kigumi.io.UserFolder;
import org.kigumi.model.Catalogue;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Specification;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.file.CatalogueFile;
import org.kigumi.model.file.HouseFile;

/** A user's own specifications. They lie outside the installation, so an upgrade leaves them be. */
public record UserCatalogue(Path file) {
  public static UserCatalogue standard() {
    return new UserCatalogue(UserFolder.path().resolve("catalogue.xml"));
  }

  /** Fresh copies; none until the file exists. */
  public List<Specification> read() throws InputException {
    if (!Files.exists(file)) {
      return List.of();
    }
    String text = TextFile.read(file);
    try {
      return List.copyOf(
          CatalogueFile.parse(text, new ReferenceResolver(BuiltInCatalogue::copyOf))
              .getSpecifications());
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  public void write(List<Specification> entries) throws InputException {
    Catalogue catalogue = KigumiFactory.eINSTANCE.createCatalogue();
    catalogue.getSpecifications().addAll(EcoreUtil.copyAll(entries));
    OverwriteGuard.allow(file);
    HouseFile.save(catalogue, file);
  }
}
