package org.kigumi.result;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** Reads the pieces of a result file, wherever they are. */
final class ChunkFile implements Closeable {
  private static final Messages TEXT = Messages.of(ChunkFile.class);
  private static final int PREFIX = 2 * Integer.BYTES;

  /** Enough of a piece's content to tell its time or its gauges without reading the rest. */
  private static final int LEAD = Double.BYTES;

  /** Where a piece is, and how its content starts. */
  record Piece(int tag, long offset, int length, ByteBuffer lead) {}

  private final Path file;
  private final FileChannel channel;

  /** How many readings share the channel. */
  private final AtomicInteger readers;

  /** Holds the rows between two frames, which then cost one call to the system and not eight. */
  private final ByteBuffer ahead = ByteBuffer.allocate(1024);

  private final ByteBuffer stretch = ByteBuffer.allocateDirect(1 << 17);

  /** The first reading of a file checks all of it, so that no damage waits to be played. */
  private final boolean verifying;

  private long aheadFrom;
  private boolean closed;

  /** Where the zeros start in which a file may end after a power cut. */
  private long zerosFrom;

  private long scanned = ChunkKind.MARK.length() + Integer.BYTES;

  ChunkFile(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file);
    readers = new AtomicInteger(1);
    verifying = true;
  }

  /** Another reading of the same bytes, whatever has been put under the file's name since. */
  ChunkFile(ChunkFile open) {
    file = open.file;
    channel = open.channel;
    readers = open.readers;
    readers.incrementAndGet();
    verifying = false;
  }

  void copyTo(Path copy) throws IOException {
    try (FileChannel target =
        FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (long done = 0; done < channel.size(); ) {
        done += channel.transferTo(done, channel.size() - done, target);
      }
      target.force(true);
    }
  }

  void requireKnownFormat() throws IOException, InputException {
    if (channel.size() < scanned
        || !StandardCharsets.US_ASCII
            .decode(read(0, ChunkKind.MARK.length()))
            .toString()
            .equals(ChunkKind.MARK)) {
      throw TEXT.refusal("result.unknown").in(file);
    }
    int format = read(ChunkKind.MARK.length(), Integer.BYTES).getInt();
    if (format < 1) {
      throw damaged(ChunkKind.MARK.length());
    }
    if (format > ChunkKind.FORMAT) {
      throw TEXT.refusal("result.newer", format, ChunkKind.FORMAT).in(file);
    }
  }

  /** The next piece, if the file holds all of it by now. */
  Optional<Piece> next(long size) throws IOException, InputException {
    if (scanned + PREFIX + Integer.BYTES > size) {
      return Optional.empty();
    }
    ByteBuffer start = read(scanned, (int) Math.min(PREFIX + LEAD, size - scanned));
    Piece piece = new Piece(start.getInt(), scanned, start.getInt(), start.slice());
    long end = scanned + PREFIX + Integer.toUnsignedLong(piece.length()) + Integer.BYTES;
    if (end > size
        || piece.tag() == 0
        || piece.length() <= 0
        || end > zerosFrom && soundContent(piece).isEmpty()) {
      requireCutOff(piece, size);
      return Optional.empty();
    }
    if (verifying && (ChunkKind.isMistyped(piece.tag()) || !isSound(piece))) {
      throw damaged(piece.offset());
    }
    scanned = end;
    return Optional.of(piece);
  }

  /**
   * A length that is one bit from that of a sound piece is damaged, and the file is not cut off.
   */
  private void requireCutOff(Piece piece, long size) throws IOException, InputException {
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      int length = piece.length() ^ 1 << bit;
      if (length > 0
          && piece.offset() + PREFIX + length + Integer.BYTES <= size
          && isSound(new Piece(piece.tag(), piece.offset(), length, piece.lead()))) {
        throw damaged(piece.offset());
      }
    }
  }

  /** Through one buffer, since this reads the whole file. */
  private boolean isSound(Piece piece) throws IOException {
    if (piece.length() < ahead.capacity()) {
      return soundContent(piece).isPresent();
    }
    CRC32 crc = new CRC32();
    long end = piece.offset() + PREFIX + piece.length();
    for (long at = piece.offset() + PREFIX; at < end; at += stretch.limit()) {
      if (channel.read(stretch.clear().limit((int) Math.min(stretch.capacity(), end - at)), at)
          < 0) {
        return false;
      }
      crc.update(stretch.flip());
    }
    return read(end, Integer.BYTES).getInt() == (int) crc.getValue();
  }

  /** Also finds how far it has been written. */
  long size() throws IOException {
    long size = channel.size();
    for (zerosFrom = size; zerosFrom > scanned; ) {
      int length = (int) Math.min(2 * ahead.capacity(), zerosFrom - scanned);
      ByteBuffer tail = read(zerosFrom - length, length);
      for (int at = length - 1; at >= 0; at--, zerosFrom--) {
        if (tail.get(at) != 0) {
          return size;
        }
      }
    }
    return size;
  }

  ByteBuffer content(Piece piece) throws IOException, InputException {
    return soundContent(piece).orElseThrow(() -> damaged(piece.offset()));
  }

  /** The first bytes of a piece's content. */
  ByteBuffer start(Piece piece, int length) throws IOException {
    return read(piece.offset() + PREFIX, length);
  }

  private Optional<ByteBuffer> soundContent(Piece piece) throws IOException {
    ByteBuffer content = read(piece.offset() + PREFIX, piece.length() + Integer.BYTES);
    return content.getInt(piece.length()) == ChunkKind.checksum(content.array(), piece.length())
        ? Optional.of(content.limit(piece.length()))
        : Optional.empty();
  }

  InputException damaged(long offset) {
    return TEXT.refusal("result.damaged", offset).in(file);
  }

  @Override
  public void close() throws IOException {
    if (!closed && readers.decrementAndGet() == 0) {
      channel.close();
    }
    closed = true;
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    if (length <= ahead.capacity()) {
      if (offset < aheadFrom || offset + length > aheadFrom + ahead.position()) {
        aheadFrom = offset;
        channel.read(ahead.clear(), offset);
      }
      int from = (int) (offset - aheadFrom);
      buffer.put(ahead.array(), from, Math.min(length, ahead.position() - from));
    }
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, offset + buffer.position()) < 0) {
        throw new java.io.EOFException(file.toString());
      }
    }
    return buffer.flip();
  }
}
