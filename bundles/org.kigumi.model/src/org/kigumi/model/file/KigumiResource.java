package org.kigumi.model.file;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Xml;
import org.kigumi.model.Document;
import org.kigumi.model.Item;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;

/** Sets EMF's XML support up for one document. */
final class KigumiResource extends XMLResourceImpl {
  /** The newest version of the format, which is the one written. */
  static final int FORMAT = 1;

  private static final Pattern XMI = Pattern.compile("<[\\w:]+\\s[^<>]*\\bxmi:version\\s*=");

  private static final Messages TEXT = Messages.of(KigumiResource.class);

  KigumiResource() {
    super(URI.createURI("house.kigumi"));

    setEncoding("UTF-8");
  }

  Document read(String text, ProblemCollector problems, ReferenceResolver ids)
      throws InputException {
    DocumentHandler handler =
        new DocumentHandler(this, createXMLHelper(), problems, ids, XMI.matcher(text).find());
    Xml.parse(text, handler);
    if (getContents().isEmpty() || !(getContents().getFirst() instanceof Document document)) {
      throw TEXT.refusal("root.unknown");
    }
    handler.resolveIds(document);
    return document;
  }

  String write(Document document) {
    getContents().add(document);
    StringWriter text = new StringWriter();
    try {
      save(
          text,
          Map.of(
              XMLResource.OPTION_EXTENDED_META_DATA,
              true,
              XMLResource.OPTION_LINE_DELIMITER,
              "\n",
              XMLResource.OPTION_SKIP_ESCAPE_URI,
              false));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  @Override
  protected XMLSave createXMLSave() {
    return new DocumentWriter(
        createXMLHelper(), PluginNames.of((Document) getContents().getFirst()));
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMLHelperImpl(this) {
      /** EMF writes this into an attribute as it is. */
      @Override
      public String getIDREF(@Nullable EObject target) {
        String id = target instanceof Item item ? Objects.requireNonNullElse(item.getId(), "") : "";
        return id.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("\"", "&quot;")
            .replace("\n", "&#xA;")
            .replace("\t", "&#x9;");
      }
    };
  }
}
