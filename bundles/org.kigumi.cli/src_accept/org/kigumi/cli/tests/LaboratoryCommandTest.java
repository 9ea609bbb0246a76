package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;

class LaboratoryCommandTest {
  @TempDir Path folder;

  @Test
  void loggersFileBecomesAnEntryThatAProtocolCanLoad() throws Exception {
    Files.writeString(
        folder.resolve("wall.csv"),
        "変位,荷重\nmm,kN\n0,0\n5,10\n20,16\n60,20\n100,12\n",
        Charset.forName("windows-31j"));
    Call refused = Call.of(folder, "curve", "wall.csv", "--height", "2730");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--length"), refused.err());

    Call rated =
        Call.of(
            folder,
            "curve",
            "wall.csv",
            "--height",
            "2730",
            "--length",
            "1820",
            "--add",
            "mine",
            "--out",
            "out",
            "--json");
    assertEquals(
        3.0, rated.json().getAsJsonObject("rating").get("multiplier").getAsDouble(), rated.err());
    assertTrue(rated.json().getAsJsonArray("entries").toString().contains("curve,mine,0.85,"));
    assertEquals(1600, ImageIO.read(folder.resolve("out/curve-replay-1.png").toFile()).getWidth());

    Call loaded = Call.of(folder, "protocol", "mine", "--rule", "aij", "--json");
    assertEquals(
        20 / 2.0 / 2,
        loaded.json().getAsJsonObject("loading").get("reference_kn").getAsDouble(),
        1e-6);
  }

  @Test
  void jointWithSlackIsAddedAndItsRowPrintedInJapanese() throws Exception {
    Call added =
        Call.of(
            folder,
            "joint",
            "group",
            "--type",
            "doubled",
            "--layout",
            "円 8 180",
            "--fastener",
            "bolt",
            "--moment",
            "-20",
            "--clearance",
            "1",
            "--add",
            "knee",
            "--lang",
            "ja");
    assertEquals(0, added.status(), added.err());
    assertTrue(
        added.out().contains("最も厳しいのは接合具")
            && added.out().matches("(?s).*\njoint,knee,.*,0\\.00277778\n"),
        added.out());
  }
}
