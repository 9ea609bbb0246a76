package org.kigumi.cad;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.cedxm.CedxmReader;
import org.kigumi.cad.ifc.IfcReader;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.CadFormat;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/** Reads a CAD file of any format, by its content. */
public final class CadFiles {
  private static final Messages TEXT = Messages.of(CadFiles.class);

  private CadFiles() {}

  public static CadModel read(Path file, BeamHeight beamHeight) throws InputException {
    byte[] bytes = new byte[0];
    Optional<CadFormat> format = CadFormat.of(file);
    String text = "";
    if (format.isPresent() && format.get() != CadFormat.CEDXM) {
      bytes = TextFile.bytes(file, StepFile.LARGEST_MEGABYTES);
    } else {
      text = TextFile.read(file); // which says what is wrong with one that is missing or empty
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    try {
      return switch (format.orElseThrow(() -> TEXT.refusal("unknown"))) {
        case IFC -> IfcReader.read(bytes, name);
        case IFC_ZIP -> IfcReader.read(unzipped(bytes), name);
        case IFC_XML -> throw TEXT.refusal("ifcXml");
        case CEDXM -> CedxmReader.read(text, name, beamHeight);
      };
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  private static byte[] unzipped(byte[] archive) throws InputException {
    int limit = StepFile.LARGEST_MEGABYTES << 20;
    // Entries' names may be in any charset, and this one refuses none.
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifc")) {
          byte[] bytes = zip.readNBytes(limit);
          if (zip.read() >= 0) {
            throw TEXT.refusal("zip.large", StepFile.LARGEST_MEGABYTES);
          }
          return bytes;
        }
        limit -= (int) zip.skip(limit);
        if (limit == 0) {
          throw TEXT.refusal("zip.large", StepFile.LARGEST_MEGABYTES);
        }
      }
      throw TEXT.refusal("zip.broken");
    } catch (IOException broken) {
      throw TEXT.refusal("zip.broken");
    }
  }
}
