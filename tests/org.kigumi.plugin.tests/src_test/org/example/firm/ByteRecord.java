package org.example.firm;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.motion.spi.RecordReader;

/** An exclamation mark, and then one byte for each sample to the east, in gal at 50 Hz. */
public final class ByteRecord implements RecordReader {
  @Override
  public boolean recognises(byte[] content) {
    return content[0] == '!';
  }

  @Override
  public List<Channel> read(byte[] content) throws IOException {
    if (content.length == 1) {
      throw new IOException("it has no samples");
    }
    return List.of(
        new Channel(
            Direction.EAST,
            0.02,
            IntStream.range(1, content.length).mapToDouble(i -> content[i] / 100.0).toArray()));
  }
}
