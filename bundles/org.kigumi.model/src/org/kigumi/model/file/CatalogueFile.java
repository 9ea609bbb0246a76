package org.kigumi.model.file;

import java.nio.file.Path;
import java.util.Optional;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.Catalogue;
import org.kigumi.model.Document;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;

/** Reads catalogues, which have the form of a house's file. */
public final class CatalogueFile {
  private CatalogueFile() {}

  /** One whose entries refer only to each other. */
  public static Catalogue parse(String text) throws InputException {
    return parse(text, new ReferenceResolver((type, id) -> Optional.empty()));
  }

  public static Catalogue parse(String text, ReferenceResolver ids) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    Document document = new KigumiResource().read(text, problems, ids);
    problems.throwIfErrors(Path.of("catalogue"));
    if (document instanceof Catalogue catalogue) {
      return catalogue;
    }
    throw Messages.of(CatalogueFile.class).refusal("root.house");
  }
}
