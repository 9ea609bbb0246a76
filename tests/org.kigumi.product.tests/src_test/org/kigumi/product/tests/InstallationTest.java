package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A firm builds the example against the packaged repository, and installs it and Kigumi with p2.
 */
@EnabledOnOs(OS.LINUX)
class InstallationTest {
  private static final String PLUGIN = "org.example.brace";
  private static final String FEATURE = PLUGIN + ".feature.feature.group";

  @TempDir static Path firm;
  private static Path brace;
  private static String house;

  @TempDir Path folder;

  @BeforeAll
  static void buildTheExample() throws Exception {
    Path project =
        Packages.copy(Launch.ROOT.resolve("examples/self-centring-brace"), firm.resolve("brace"));
    String log =
        Launch.of(
                Launch.ROOT.resolve("mvnw"),
                project,
                "-B",
                "-Dkigumi=" + Packages.address(Packages.archive("p2.zip")),
                "package")
            .succeeded()
            .out();
    assertTrue(
        log.contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0"), "the test kit has run");
    brace = Packages.only(project.resolve("repository/target"), "*.zip");
    house = project.resolve("braced-hut.csv").toString();
  }

  @Test
  void directorInstallsThePluginIntoThePackagedProduct() throws Exception {
    Path kigumi = Packages.unpack("linux-x86_64.tar.gz", folder);
    Launch refused = Launch.of(kigumi, folder, "run", house, "--motion", "rare");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("needs the plug-in " + PLUGIN), refused.err());
    Launch.of(kigumi, folder, "convert", house, "kept.kigumi").succeeded();

    Launch.of(
            kigumi,
            folder,
            "director",
            "-repository",
            Packages.address(brace),
            "-installIU",
            FEATURE)
        .succeeded();

    JsonObject run =
        Launch.of(
                kigumi,
                folder,
                "run",
                "kept.kigumi",
                "--motion",
                Launch.file("examples/burst.csv"),
                "--json")
            .succeeded()
            .json();
    assertFalse(run.get("collapsed").getAsBoolean());
    // Four braces each way give at most 4·k·cos²θ = 3.2 kN/mm to 60 kN, and the joints in series
    // with them less than halve that.
    double rigidJoints = 2 * Math.PI * Math.sqrt(60e3 / 9.80665 / 3.2e6);
    double period = run.get("first_period_s").getAsDouble();
    assertTrue(period > rigidJoints && period < Math.sqrt(2) * rigidJoints, period + " s");
  }

  @Test
  void pluginsCommandInstallsListsAndRemoves() throws Exception {
    Path kigumi = Packages.unpack("linux-x86_64-with-java.tar.gz", folder);
    Launch wrong = Launch.of(kigumi, folder, "plugins", "--install", house);
    assertTrue(wrong.status() == 2 && wrong.err().contains("not a p2 repository"), wrong.err());
    Launch.of(
            kigumi,
            folder,
            "plugins",
            "--install",
            Files.copy(brace, folder.resolve("ブレース 1.zip")).toString())
        .succeeded();
    JsonObject listed =
        Launch.of(kigumi, folder, "plugins", "--json")
            .json()
            .getAsJsonArray("plugins")
            .get(0)
            .getAsJsonObject();
    assertEquals(PLUGIN, listed.get("id").getAsString());
    assertTrue(listed.getAsJsonArray("faults").isEmpty());
    Launch.of(kigumi, folder, "plugins", "--remove", PLUGIN).succeeded();
    assertEquals(2, Launch.of(kigumi, folder, "validate", house).status());
  }

  @Test
  void bareHostOpensAndRunsAHouseOnceTheWorkbenchFeatureIsInstalled() throws Exception {
    Path host =
        Packages.copy(
            Launch.ROOT.resolve(
                "tests/org.example.host.product/target/products/host/linux/gtk/x86_64"),
            folder.resolve("host"));
    assertEquals(
        List.of(),
        Stream.of(host.resolve("plugins").toFile().list())
            .filter(name -> name.matches(".*(kigumi|gef).*"))
            .toList());
    Launch.of(
            folder,
            "director",
            "-destination",
            host.toString(),
            "-profile",
            "DefaultProfile",
            "-repository",
            Packages.address(Packages.archive("p2.zip")) + "," + Packages.address(brace),
            "-installIU",
            "org.kigumi.workbench.feature.group," + FEATURE)
        .succeeded();
    assertEquals(
        List.of(),
        Stream.of(host.resolve("plugins").toFile().list())
            .filter(name -> name.matches("org\\.kigumi\\.(app|cli)_.*"))
            .toList());
    Launch.of(folder, "convert", house, "hut.kigumi").succeeded();

    try (Screen screen = Screen.open()) {
      Launch.finish(
              folder,
              Launch.start(
                  Path.of(System.getProperty("java.home"), "bin/java"),
                  folder,
                  "C.UTF-8",
                  screen.variables(),
                  "-Dkigumi.home=" + folder.resolve("home"),
                  "-jar",
                  Packages.only(host.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")
                      .toString(),
                  "-data",
                  folder.resolve("workspace").toString(),
                  folder.resolve("hut.kigumi").toString(),
                  "org.kigumi.editor.run",
                  "STANDS",
                  folder.resolve("shown.txt").toString(),
                  "-cssTheme",
                  "none"))
          .succeeded();
    }
    String shown = Files.readString(folder.resolve("shown.txt"));
    assertTrue(
        shown.contains("editor org.kigumi.editor.house")
            && shown.contains("Hut with self-centring braces: STANDS"),
        shown);
    Path log = folder.resolve("workspace/.metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
  }
}
