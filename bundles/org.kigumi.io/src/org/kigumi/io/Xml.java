package org.kigumi.io;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.kigumi.diagnostics.InputException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads XML that may come from anywhere: it opens no other file, expands no entity, and is not
 * deep.
 */
public final class Xml {
  private static final Messages TEXT = Messages.of(Xml.class);
  private static final int DEEPEST_NESTING = 32;

  /** The number by which the JDK reports that limit, in any language. */
  private static final String TOO_DEEP = "JAXP00010006";

  private Xml() {}

  /**
   * The handler refuses the text by throwing a {@link SAXException} with a message for the user.
   */
  public static void parse(String text, DefaultHandler handler) throws InputException {
    if (text.contains("<!DOCTYPE")) {
      throw TEXT.refusal("xml.doctype");
    }
    // Editors and mail may put blank lines first, where XML forbids them; they go after the
    // declaration.
    String tidy = text.replaceFirst("\\A(\\s+)(<\\?xml[^>]*>)", "$2$1");
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
      parser.parse(new InputSource(new StringReader(tidy)), handler);
    } catch (SAXParseException broken) {
      String cause = String.valueOf(broken.getMessage());
      throw cause.contains(TOO_DEEP)
          ? TEXT.refusal("xml.deep", broken.getLineNumber(), DEEPEST_NESTING)
          : TEXT.refusal("xml.broken", broken.getLineNumber(), cause);
    } catch (SAXException stopped) {
      throw new InputException(String.valueOf(stopped.getMessage()));
    } catch (IOException | ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
