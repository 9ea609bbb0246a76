package org.kigumi.motion.spi;

import java.io.IOException;
import java.util.List;

/**
 * A format of record, contributed to the extension point {@code org.kigumi.motion.recordFormats}.
 * It is shown only files with the endings that it has declared there.
 */
public interface RecordReader {
  /** Which way a channel's positive values point. */
  enum Direction {
    NORTH,
    EAST,
    UP,
    /** It goes to the first free axis. */
    UNKNOWN
  }

  /**
   * @param step in s
   * @param acceleration in m/s²
   */
  record Channel(Direction direction, double step, double[] acceleration) {}

  /** Whether a file is of this format. One that is not is left to the other readers. */
  boolean recognises(byte[] content);

  /**
   * One to three channels.
   *
   * @throws IOException to refuse the file, with the place, the cause and the remedy as its message
   */
  List<Channel> read(byte[] content) throws IOException;
}
