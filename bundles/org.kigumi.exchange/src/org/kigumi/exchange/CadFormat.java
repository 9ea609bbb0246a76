package org.kigumi.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kigumi.io.TextFile;

/** The files of CAD programs, which become houses only by an import. */
public enum CadFormat {
  IFC("(?s)\\s*(/\\*.*?\\*/\\s*)?ISO-10303-21\\s*;"),
  IFC_ZIP("(?is)PK\\x03\\x04.*?\\.ifc"),
  IFC_XML("(?is)\\s*<.*?<(\\w+:)?(ifcXML|iso_10303_28)\\b"),
  CEDXM("(?s)\\s*(<[?!].*?)?<(!DOCTYPE\\s+)?CADIF\\b");

  private static final int SNIFFED_BYTES = 4096;

  private final Pattern start;

  CadFormat(String start) {
    this.start = Pattern.compile(start);
  }

  /**
   * By content. Empty for any other file, for one that cannot be read, and for a pipe, which can be
   * read only once.
   */
  public static Optional<CadFormat> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head =
          new String(
                  TextFile.withNarrowLetters(in.readNBytes(SNIFFED_BYTES)), StandardCharsets.UTF_8)
              .replace("\uFEFF", "");
      return Arrays.stream(values())
          .filter(format -> format.start.matcher(head).lookingAt())
          .findFirst();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
