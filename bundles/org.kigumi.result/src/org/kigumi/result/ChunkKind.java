package org.kigumi.result;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * The kinds of piece in a result file. After the file's mark and version, each piece is its tag,
 * its length, its content and the CRC-32 of that content, all big-endian. Readers pass over unknown
 * tags. Format 1 has POSE and LOOP in place of FRMS and READ.
 */
enum ChunkKind {
  HEAD,
  ROWS,
  POSE,
  HARM,
  DONE,
  GAUG,
  LOOP,
  PEAK,
  FROM,
  FELL,
  FRMS,
  READ;

  static final String MARK = "KIGUMI-RESULT\r\n\032";
  static final int FORMAT = 2;

  private static final Map<Integer, ChunkKind> BY_TAG =
      Arrays.stream(values()).collect(Collectors.toMap(ChunkKind::tag, Function.identity()));

  int tag() {
    return ByteBuffer.wrap(name().getBytes(StandardCharsets.US_ASCII)).getInt();
  }

  static Optional<ChunkKind> of(int tag) {
    return Optional.ofNullable(BY_TAG.get(tag));
  }

  /** A checksum does not cover its tag, so no later tag may be one bit from one of these. */
  static boolean isMistyped(int tag) {
    return !BY_TAG.containsKey(tag)
        && BY_TAG.keySet().stream().anyMatch(known -> Integer.bitCount(known ^ tag) == 1);
  }

  static int checksum(byte[] content, int length) {
    CRC32 crc = new CRC32();
    crc.update(content, 0, length);
    return (int) crc.getValue();
  }
}
