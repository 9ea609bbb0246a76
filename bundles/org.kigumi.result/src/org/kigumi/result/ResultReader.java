package org.kigumi.result;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/** An open result file. Frames stay on disk until they are asked for. */
public final class ResultReader implements Closeable {
  private static final Messages TEXT = Messages.of(ResultReader.class);
  private static final int PREFIX = 2 * Integer.BYTES;

  private final Path file;
  private final FileChannel channel;
  private final List<Long> frameOffsets = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final List<DamageEvent> damage = new ArrayList<>();
  private Optional<RunHeader> header = Optional.empty();
  private Optional<Summary> summary = Optional.empty();

  /** Reads a file that is cut off as far as it goes. */
  public ResultReader(Path file) throws IOException, InputException {
    this.file = file;
    channel = FileChannel.open(file);
    try {
      scan();
    } catch (IOException | InputException | RuntimeException failure) {
      channel.close();
      throw failure;
    }
  }

  public RunHeader header() {
    return header.orElseThrow();
  }

  /** Empty if the run did not finish, or the file is cut off. */
  public Optional<Summary> summary() {
    return summary;
  }

  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  public List<DamageEvent> damage() {
    return Collections.unmodifiableList(damage);
  }

  public int frameCount() {
    return frameOffsets.size();
  }

  public Snapshot frame(int index) throws IOException, InputException {
    ByteBuffer content = content(frameOffsets.get(index));
    double time = content.getDouble();
    float[] positions = new float[3 * header().nodes().size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = content.getFloat();
    }
    float[] quaternions = new float[4 * header().nodes().size()];
    for (int i = 0; i < quaternions.length; i++) {
      quaternions[i] = content.getShort() / Chunk.QUATERNION_STEPS;
    }
    return new Snapshot(time, positions, quaternions);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void scan() throws IOException, InputException {
    long size = channel.size();
    long offset = Chunk.MARK.length() + Integer.BYTES;
    if (size < offset
        || !StandardCharsets.US_ASCII
            .decode(read(0, Chunk.MARK.length()))
            .toString()
            .equals(Chunk.MARK)) {
      throw TEXT.refusal("result.unknown").in(file);
    }
    int format = read(Chunk.MARK.length(), Integer.BYTES).getInt();
    if (format > Chunk.FORMAT) {
      throw TEXT.refusal("result.newer", format, Chunk.FORMAT).in(file);
    }
    while (offset + PREFIX <= size) {
      ByteBuffer prefix = read(offset, PREFIX);
      int tag = prefix.getInt();
      long next = offset + PREFIX + Integer.toUnsignedLong(prefix.getInt()) + Integer.BYTES;
      if (next > size) {
        break;
      }
      take(tag, offset);
      offset = next;
    }
    if (header.isEmpty()) {
      throw TEXT.refusal("result.damaged", offset).in(file);
    }
  }

  private void take(int tag, long offset) throws IOException, InputException {
    if (tag == Chunk.POSE.tag()) {
      frameOffsets.add(offset);
    } else if (tag == Chunk.ROWS.tag()) {
      ByteBuffer row = content(offset);
      samples.add(
          new Sample(
              row.getDouble(),
              doubles(row, 3),
              doubles(row, 4),
              doubles(row, 2),
              doubles(row, row.remaining() / Double.BYTES)));
    } else if (tag == Chunk.HARM.tag()) {
      ByteBuffer event = content(offset);
      damage.add(
          new DamageEvent(event.getDouble(), event.getInt(), DamageState.values()[event.get()]));
    } else if (tag == Chunk.HEAD.tag()) {
      header = Optional.of(json(offset, RunHeader.class));
    } else if (tag == Chunk.DONE.tag()) {
      summary = Optional.of(json(offset, Summary.class));
    }
  }

  private <T> T json(long offset, Class<T> type) throws IOException, InputException {
    return Json.GSON.fromJson(StandardCharsets.UTF_8.decode(content(offset)).toString(), type);
  }

  private ByteBuffer content(long offset) throws IOException, InputException {
    int length = read(offset + Integer.BYTES, Integer.BYTES).getInt();
    ByteBuffer content = read(offset + PREFIX, length);
    if (read(offset + PREFIX + length, Integer.BYTES).getInt() != Chunk.checksum(content.array())) {
      throw TEXT.refusal("result.damaged", offset).in(file);
    }
    return content;
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, offset + buffer.position()) < 0) {
        throw new EOFException(file.toString());
      }
    }
    return buffer.flip();
  }

  private static double[] doubles(ByteBuffer buffer, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> buffer.getDouble());
    return values;
  }
}
