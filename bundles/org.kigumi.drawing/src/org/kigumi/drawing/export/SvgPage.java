package org.kigumi.drawing.export;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Numbers;

/** Marks as SVG, in mm of paper. */
final class SvgPage {
  private final PageLayout page;
  private final XMLStreamWriter xml;

  private SvgPage(PageLayout page, XMLStreamWriter xml) {
    this.page = page;
    this.xml = xml;
  }

  static String of(PageLayout page, List<DrawingMark> marks, boolean cropped) {
    StringWriter text = new StringWriter();
    try {
      new SvgPage(page, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .write(marks, cropped);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text + "\n";
  }

  private void write(List<DrawingMark> marks, boolean cropped) throws XMLStreamException {
    if (!cropped) {
      xml.writeStartDocument("UTF-8", "1.0");
    }
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    BoundingBox shown =
        cropped
            ? BoundingBox.of(DrawingMark.around(marks).corners().stream().map(page::place).toList())
                .grown(2)
            : new BoundingBox(0, 0, PageLayout.WIDTH, PageLayout.HEIGHT);
    xml.writeAttribute("width", number(shown.width()) + "mm");
    xml.writeAttribute("height", number(shown.height()) + "mm");
    xml.writeAttribute(
        "viewBox",
        point(new PlanePoint(shown.left(), shown.top()))
            + " "
            + number(shown.width())
            + " "
            + number(shown.height()));
    xml.writeAttribute("font-family", "sans-serif");
    xml.writeAttribute("text-anchor", "middle");
    for (DrawingMark mark : marks) {
      xml.writeCharacters("\n");
      switch (mark) {
        case DrawingMark.Stroke stroke -> stroke(stroke);
        case DrawingMark.Caption caption -> caption(caption);
      }
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private void stroke(DrawingMark.Stroke stroke) throws XMLStreamException {
    Pen pen = stroke.pen();
    xml.writeEmptyElement(stroke.closed() ? "polygon" : "polyline");
    xml.writeAttribute(
        "points",
        stroke.points().stream()
            .map(page::place)
            .map(SvgPage::point)
            .collect(Collectors.joining(" ")));
    xml.writeAttribute("fill", pen.isFilled() ? colour(pen.fill()) : "none");
    xml.writeAttribute("stroke", colour(pen.colour()));
    xml.writeAttribute("stroke-width", number(pen.width() * PageLayout.THIN_LINE));
    if (pen.dash() != Pen.Dash.SOLID) {
      xml.writeAttribute(
          "stroke-dasharray",
          Arrays.stream(pen.dash().lengths())
              .mapToObj(length -> number(length * PageLayout.THIN_LINE))
              .collect(Collectors.joining(" ")));
    }
  }

  private void caption(DrawingMark.Caption caption) throws XMLStreamException {
    xml.writeStartElement("text");
    xml.writeAttribute(
        "transform",
        "translate("
            + point(page.baseline(caption))
            + ")"
            + (caption.upright() ? " rotate(-90)" : ""));
    if (caption.run() == DrawingMark.Caption.Run.ONWARD) {
      xml.writeAttribute("text-anchor", "start");
    }
    xml.writeAttribute("font-size", number(page.length(caption.size())));
    xml.writeAttribute("fill", colour(caption.colour()));
    xml.writeCharacters(caption.text());
    xml.writeEndElement();
  }

  private static String point(PlanePoint onPaper) {
    return number(onPaper.x()) + "," + number(PageLayout.HEIGHT - onPaper.y());
  }

  private static String number(double value) {
    return Numbers.brief(Numbers.rounded(value, 3));
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
