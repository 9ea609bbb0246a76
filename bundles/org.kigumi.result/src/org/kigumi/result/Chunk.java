package org.kigumi.result;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The kinds of piece in a result file. After the file's mark and version, each piece is its tag,
 * its length, its content and the CRC-32 of that content, all big-endian. Readers pass over unknown
 * tags.
 */
enum Chunk {
  HEAD,
  ROWS,
  POSE,
  HARM,
  DONE;

  static final String MARK = "KIGUMI-RESULT\r\n\032";
  static final int FORMAT = 1;

  /** A quaternion's components are stored as this many steps to 1. */
  static final float QUATERNION_STEPS = Short.MAX_VALUE;

  int tag() {
    return ByteBuffer.wrap(name().getBytes(StandardCharsets.US_ASCII)).getInt();
  }

  static int checksum(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return (int) crc.getValue();
  }
}
