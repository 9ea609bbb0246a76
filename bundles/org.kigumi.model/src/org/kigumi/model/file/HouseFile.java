package org.kigumi.model.file;

import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.model.Document;
import org.kigumi.model.House;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;

/** Reads and writes houses in their native form. */
public final class HouseFile {
  public static final String EXTENSION = ".kigumi";

  /** The newest version of the format, which is the one written. */
  public static final int FORMAT = KigumiResource.FORMAT;

  private static final Messages TEXT = Messages.of(HouseFile.class);

  private HouseFile() {}

  /**
   * Reads as much as can be read. What cannot, such as a misspelt attribute, goes to the problems;
   * a house with such errors is not whole.
   */
  public static House parse(String text, ProblemCollector problems) throws InputException {
    if (new KigumiResource().read(text, problems, new ReferenceResolver(BuiltInCatalogue::copyOf))
        instanceof House house) {
      return house;
    }
    throw TEXT.refusal("root.catalogue");
  }

  public static String print(Document document) {
    // A copy, since putting the document itself into a resource would take it out of its own.
    return printOwn(EcoreUtil.copy(document));
  }

  /** Of a copy that nobody else needs. */
  static String printOwn(Document copy) {
    copy.setFormat(FORMAT);
    return new KigumiResource().write(copy);
  }

  public static void save(Document document, Path file) throws InputException {
    AtomicFile.write(file, print(document));
  }
}
