package org.kigumi.study.run;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names things by their content. */
public final class ContentDigest {
  /** 128 bits: no two of a billion runs will share a name. */
  private static final int BRIEF_BYTES = 16;

  private ContentDigest() {}

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  static String brief(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest(), 0, BRIEF_BYTES);
  }

  static String of(String text) {
    MessageDigest digest = sha256();
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    return brief(digest);
  }

  public static long numberOf(String text) {
    return ByteBuffer.wrap(sha256().digest(text.getBytes(StandardCharsets.UTF_8))).getLong();
  }
}
