package org.kigumi.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.kigumi.io.MarkupEscape;
import org.kigumi.io.Messages;

/** Builds a page. Every text goes through the escape, and only our own markup goes round it. */
final class HtmlBuilder {
  private final StringBuilder page = new StringBuilder();

  /** A page up to its heading. */
  static HtmlBuilder begin(String kind, String name) {
    return new HtmlBuilder()
        .markup(
            "<!DOCTYPE html>\n<html lang=\""
                + Messages.of(HtmlBuilder.class).get("language")
                + "\"><head><meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><link rel=\"icon\" href=\"data:,\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n")
        .element("title", name + " – " + kind)
        .markup("<style>" + resource("report.css") + "</style></head><body>\n")
        .element("p class=\"kicker\"", kind)
        .element("h1", name);
  }

  HtmlBuilder markup(String trusted) {
    page.append(trusted);
    return this;
  }

  /**
   * @param tag with any attributes of ours
   */
  HtmlBuilder element(String tag, String text) {
    return markup("<" + tag + ">" + MarkupEscape.escape(text) + "</" + tag.split(" ")[0] + ">\n");
  }

  HtmlBuilder table(List<String> titles, List<List<String>> rows) {
    markup("<table>");
    if (!titles.isEmpty()) {
      markup("<thead><tr>");
      titles.forEach(title -> element("th", title));
      markup("</tr></thead>");
    }
    for (List<String> row : rows) {
      markup("<tr>");
      row.forEach(cell -> element("td", cell));
      markup("</tr>");
    }
    return markup("</table>\n");
  }

  HtmlBuilder figure(String svg) {
    return markup("<figure>" + svg + "</figure>\n");
  }

  HtmlBuilder picture(byte[] png, String caption) {
    return markup(
            "<figure><img alt=\""
                + MarkupEscape.escape(caption)
                + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png)
                + "\">")
        .element("figcaption", caption)
        .markup("</figure>\n");
  }

  /** A file that lies beside this class. */
  static String resource(String name) {
    try (InputStream in = HtmlBuilder.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  String end() {
    return page + "</body></html>\n";
  }
}
