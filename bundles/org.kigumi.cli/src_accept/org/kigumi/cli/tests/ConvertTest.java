package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;

/** From a CAD file to a run, and back to IFC. */
class ConvertTest {
  @TempDir Path folder;

  @Test
  void cadFileIsImportedRunAndGivenBackWithItsDamage() throws Exception {
    Files.copy(Path.of(Call.file("examples/precut-hut.xml")), folder.resolve("小屋 1.xml"));
    Call imported =
        Call.of(
            folder,
            "convert",
            "小屋 1.xml",
            "hut.kigumi",
            "--weights",
            "10,25",
            "--usual",
            "column-joint=screw-plate",
            "--keep-mapping",
            "--write-mapping",
            "names.csv",
            "--json");
    assertEquals(0, imported.status(), imported.err());
    assertEquals("[]", imported.json().getAsJsonObject("import").get("errors").toString());
    assertTrue(Files.readString(folder.resolve("hut.import.csv")).contains("a stud counts"));
    assertTrue(Files.readString(folder.resolve("names.csv")).contains("timber,米松,douglas-fir"));

    Call again = Call.of(folder, "--lang", "ja", "convert", "小屋 1.xml", "again.csv");
    assertTrue(again.out().contains("未検証") && again.out().contains("柱 screw-plate"), again.out());

    assertEquals(
        0,
        Call.of(
                folder,
                "run",
                "hut.kigumi",
                "--motion",
                Call.file("examples/burst.csv"),
                "--out",
                "run")
            .status());
    assertEquals(0, Call.of(folder, "convert", "run", "run.ifc").status());
    assertTrue(Files.readString(folder.resolve("run.ifc")).contains("Kigumi_Damage"));

    Call direct = Call.of(folder, "validate", "run.ifc");
    assertTrue(direct.status() != 0 && (direct.out() + direct.err()).contains("kigumi convert"));
  }
}
