package org.kigumi.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;

class TextFileTest {
  private static final String TEXT = "name,木組みの家\nlevel,二階,2730\n";

  @TempDir Path folder;

  private String refusal(byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("house.csv"), content);
    String message = assertThrows(InputException.class, () -> TextFile.read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()), message);
    return message;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-31j",
        "EUC-JP"
      })
  void readsEveryEncodingAndLineEnd(String charset) throws Exception {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertEquals(TEXT, TextFile.decode(TEXT.replace("\n", lineEnd).getBytes(charset)));
    }
  }

  @Test
  void dropsAByteOrderMarkAndKeepsWesternAccents() throws Exception {
    assertEquals(TEXT, TextFile.decode(("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_8)));
    assertEquals(
        "name,Café Müller\n", TextFile.decode("name,Café Müller\n".getBytes("windows-1252")));
  }

  @Test
  void strayByteOrControlCharacterSpoilsOnlyItself() throws Exception {
    byte[] bytes = (TEXT + "\033?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals(TEXT + "\uFFFD\uFFFD", TextFile.decode(bytes));
  }

  @Test
  void refusesWhatIsNotText() throws Exception {
    assertTrue(refusal(new byte[0]).contains("empty"));
    assertTrue(
        refusal(new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8, 1, 0, 1}).contains("not a text file"));
    assertTrue(refusal(new byte[(TextFile.LARGEST_MEGABYTES << 20) + 1]).contains("32 MB"));
    assertTrue(
        assertThrows(InputException.class, () -> TextFile.read(folder.resolve("none")))
            .getMessage()
            .contains("does not exist"));
  }

  @Test
  void savingReplacesAFileThroughALinkAndLeavesNoDraft() throws Exception {
    Path file = Files.writeString(folder.resolve("house"), "old");
    AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), file), "新");
    assertEquals("新", Files.readString(file));
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void failedSaveLeavesWhatWasThere() throws Exception {
    Path kept =
        Files.writeString(Files.createDirectory(folder.resolve("taken")).resolve("kept"), "old");
    assertThrows(InputException.class, () -> AtomicFile.write(kept.getParent(), "new"));
    assertEquals("old", Files.readString(kept));
    assertEquals(1, folder.toFile().list().length);
  }
}
