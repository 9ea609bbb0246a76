package org.kigumi.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeDigestTest {
  @TempDir Path folder;

  private String ofJar(String content, long time) throws IOException {
    Path jar = folder.resolve("plug in.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      ZipEntry entry = new ZipEntry("org/Law.class");
      entry.setTime(time);
      out.putNextEntry(new ZipEntry("org/"));
      out.putNextEntry(entry);
      out.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return CodeDigest.ofFiles(jar, name -> true);
  }

  @Test
  void goesByContentAndNotByTimeOrPacking() throws Exception {
    String digest = ofJar("k = 1", 0);
    assertNotEquals(digest, ofJar("k = 2", 0));
    assertEquals(digest, ofJar("k = 1", 1_000_000_000_000L));
    Path classes = folder.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("org")).resolve("Law.class"), "k = 1");
    assertEquals(digest, CodeDigest.ofFiles(classes, name -> true));
  }
}
