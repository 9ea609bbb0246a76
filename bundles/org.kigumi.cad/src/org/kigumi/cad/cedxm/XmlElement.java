package org.kigumi.cad.cedxm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.io.Xml;
import org.kigumi.solver.Vec3;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of the XML tree. Lengths come out in m. */
record XmlElement(
    String name,
    int line,
    Map<String, String> attributes,
    StringBuilder content,
    List<XmlElement> children) {
  private static final Messages TEXT = Messages.of(XmlElement.class);
  private static final int MOST_TAGS = 1_000_000;

  /** In m: beyond any map's coordinates. */
  private static final double FARTHEST = 1e8;

  static XmlElement parse(String text) throws InputException {
    Builder builder = new Builder();
    Xml.parse(text, builder);
    return builder.open.getFirst().children.getFirst();
  }

  Optional<XmlElement> find(CedxmTag tag) {
    return children.stream().filter(child -> child.name.equals(tag.word())).findFirst();
  }

  XmlElement child(CedxmTag tag) throws InputException {
    return find(tag).orElseThrow(() -> TEXT.refusal("missing", tag.word()));
  }

  /** Of a child or an attribute; empty if there is neither. */
  String text(CedxmTag tag) {
    return find(tag)
        .map(child -> child.content.toString())
        .orElse(attributes.getOrDefault(tag.word(), ""))
        .strip();
  }

  /** A coded value's name, or else its own text. */
  String label(CedxmTag tag) {
    return find(tag)
        .map(child -> child.text(CedxmTag.NAME))
        .filter(label -> !label.isEmpty())
        .orElse(text(tag));
  }

  double number(CedxmTag tag) throws InputException {
    if (text(tag).isEmpty()) {
      throw TEXT.refusal("missing", tag.word());
    }
    return number(tag, text(tag));
  }

  double length(CedxmTag tag) throws InputException {
    return number(tag) / 1000;
  }

  /** Those of an attribute, of which there must be at least so many. */
  List<Vec3> points(CedxmTag tag, int dimensions, int least) throws InputException {
    List<Vec3> points = new ArrayList<>();
    String all =
        TextFile.narrow(text(tag)).strip().replaceAll("\\s+", " ").replaceAll(" ?, ?", ",");
    for (String point : all.isEmpty() ? List.<String>of() : List.of(all.split(" "))) {
      String[] parts = point.split(",", -1);
      if (parts.length != dimensions) {
        throw TEXT.refusal("notNumber", name, TextFile.excerpt(point));
      }
      points.add(
          new Vec3(
                  number(tag, parts[0]),
                  number(tag, parts[1]),
                  dimensions > 2 ? number(tag, parts[2]) : 0)
              .times(1e-3));
    }
    if (points.size() < least
        || !text(CedxmTag.POINT_COUNT).isEmpty() && number(CedxmTag.POINT_COUNT) != points.size()) {
      throw TEXT.refusal("points", name);
    }
    return points;
  }

  private static double number(CedxmTag tag, String text) throws InputException {
    OptionalDouble value = NumberStyle.DECIMAL_POINT.parse(text);
    if (value.isEmpty() || Math.abs(value.getAsDouble()) > 1000 * FARTHEST) {
      throw TEXT.refusal("notNumber", tag.word(), TextFile.excerpt(text));
    }
    return value.getAsDouble();
  }

  @NonNullByDefault({})
  private static final class Builder extends DefaultHandler {
    private final List<XmlElement> open =
        new ArrayList<>(
            List.of(new XmlElement("", 0, Map.of(), new StringBuilder(), new ArrayList<>())));
    private Locator locator;
    private int count;

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given)
        throws SAXException {
      if (++count > MOST_TAGS) {
        throw new SAXException(TEXT.get("tooMany", MOST_TAGS, CadModel.MOST_PIECES));
      }
      Map<String, String> attributes = new HashMap<>();
      IntStream.range(0, given.getLength())
          .forEach(i -> attributes.put(given.getQName(i), given.getValue(i)));
      XmlElement element =
          new XmlElement(
              name,
              locator.getLineNumber(),
              Map.copyOf(attributes),
              new StringBuilder(0),
              new ArrayList<>(0));
      open.getLast().children.add(element);
      open.add(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      open.removeLast();
    }

    @Override
    public void characters(char[] letters, int start, int length) {
      open.getLast().content.append(letters, start, length);
    }
  }

  static InputException tooMany() {
    return TEXT.refusal("tooMany", MOST_TAGS, CadModel.MOST_PIECES);
  }
}
