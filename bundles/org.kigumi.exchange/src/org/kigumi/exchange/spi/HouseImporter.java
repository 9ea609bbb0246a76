package org.kigumi.exchange.spi;

import java.io.IOException;

/**
 * A format of house, contributed to the extension point {@code org.kigumi.exchange.importers}. It
 * is shown only files with the endings that it has declared there.
 */
public interface HouseImporter {
  /** Whether a file is of this format. One that is not is left to the other readers. */
  boolean recognises(byte[] content);

  /**
   * Fills in the house. Kigumi then checks it as it does any other.
   *
   * @throws IOException to refuse the file, with the place, the cause and the remedy as its message
   */
  void read(byte[] content, Importing into) throws IOException;
}
