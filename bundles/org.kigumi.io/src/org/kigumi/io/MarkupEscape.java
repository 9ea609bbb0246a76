package org.kigumi.io;

/** Keeps users' text as text in HTML and XML. */
public final class MarkupEscape {
  private MarkupEscape() {}

  /** For content and for quoted attributes alike. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
