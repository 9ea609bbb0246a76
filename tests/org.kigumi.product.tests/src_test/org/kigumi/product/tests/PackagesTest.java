package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class PackagesTest {
  @TempDir Path folder;

  @Test
  void archiveRunsWhereverItIsUnpacked() throws Exception {
    Path script = Packages.unpack("linux-x86_64.tar.gz", folder);
    Packages.assertRunsTheHut(script, script.getParent());
    Stream.of("LICENSE", "THIRD-PARTY.md", "docs/first-house.ja.md")
        .forEach(name -> assertTrue(Files.exists(script.resolveSibling(name)), name));
  }

  @Test
  void imageRunsAndReportsOnItsOwnJava() throws Exception {
    Path script = Packages.unpack("linux-x86_64-with-java.tar.gz", folder);
    Packages.assertRunsTheHut(script, folder);
    Launch report =
        Launch.finish(
                folder,
                Launch.start(
                    script,
                    folder,
                    "ja_JP.UTF-8",
                    Map.of("KIGUMI_VMARGS", "-XshowSettings:properties"),
                    "report",
                    "結果 1"))
            .succeeded();
    assertTrue(report.err().matches("(?s).*java\\.home = [^\n]*/kigumi/runtime\n.*"), report.err());
    assertTrue(Files.readString(Packages.only(folder.resolve("結果 1"), "*.html")).contains("倒壊"));
  }

  @Test
  void firstCommandLeavesAnArchiveOfClassesWhoseDamageDoesNoHarm() throws Exception {
    Path script = Packages.unpack("linux-x86_64-with-java.tar.gz", folder);
    Path archive = Files.createFile(script.resolveSibling("configuration/classes.jsa"));
    String command = "modes";
    Launch first = withOptions(script, "", command, Launch.file("examples/hut.csv"), "--json");
    assertEquals("", first.err());
    assertTrue(first.json().size() > 0);
    String archived = "org.kigumi.cli.KigumiCommand source: shared objects file";
    assertTrue(withOptions(script, "-Xlog:class+load", command, "--help").out().contains(archived));
    Launch help = withOptions(script, "", command, "--help");

    byte[] bytes = Files.readAllBytes(archive);
    Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 0x55);
    Files.delete(archive);
    Files.write(archive, bytes);
    assertEquals(help, withOptions(script, "", command, "--help"));
  }

  private Launch withOptions(Path script, String options, String... arguments) throws Exception {
    return Launch.finish(
            folder,
            Launch.start(script, folder, "C.UTF-8", Map.of("KIGUMI_VMARGS", options), arguments))
        .succeeded();
  }

  /** A script stands in for Java, and asks for one restart as Equinox does. */
  @Test
  void startScriptRestartsTheWorkbenchWhenAsked() throws Exception {
    Path script =
        Files.copy(
            Launch.ROOT.resolve("features/org.kigumi.launcher/unix/kigumi"),
            folder.resolve("kigumi"));
    Path java = Files.createDirectories(folder.resolve("runtime/bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\necho started\n[ -f once ] && exit 0\ntouch once\nexit 23\n");
    Files.writeString(folder.resolve("runtime/release"), "JAVA_VERSION=\"25\"\n");
    assertTrue(java.toFile().setExecutable(true));
    assertEquals(
        "started\nstarted\n",
        Launch.finish(folder, Launch.start(script, folder, "C", Map.of("DISPLAY", ":none")))
            .succeeded()
            .out());
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, gtk.linux.x86_64, kigumi/kigumi",
    "macos-arm64.tar.gz, cocoa.macosx.aarch64, Kigumi.app/Contents/Eclipse/kigumi",
    "windows-x86_64.zip, win32.win32.x86_64, kigumi/kigumi.cmd"
  })
  void eachArchiveHasTheNativesAndTheScriptOfItsSystemAlone(
      String ending, String natives, String script) throws Exception {
    boolean zip = ending.endsWith(".zip");
    List<String> files =
        Launch.of(
                zip ? Path.of(System.getProperty("java.home"), "bin/jar") : Path.of("tar"),
                folder,
                "-tf",
                Packages.archive(ending).toString())
            .succeeded()
            .out()
            .lines()
            .toList();
    assertEquals(
        List.of(natives),
        files.stream()
            .map(Pattern.compile("org\\.eclipse\\.swt\\.((gtk|cocoa|win32).*64)_")::matcher)
            .filter(Matcher::find)
            .map(match -> match.group(1))
            .toList());
    assertEquals(
        List.of(script),
        files.stream().filter(file -> file.matches(".*(?<!MacOS)/kigumi(\\.cmd)?")).toList());
  }

  /** The clone is of the files as they are now, whether or not they have been committed. */
  @Test
  void freshCloneBuildsAndRuns() throws Exception {
    Path origin = folder.resolve("origin.git");
    Path clone = folder.resolve(Packages.AWKWARD);
    git("init", "--bare", origin.toString());
    git("--git-dir=" + origin, "--work-tree=" + Launch.ROOT, "add", "--all");
    git(
        "--git-dir=" + origin,
        "--work-tree=" + Launch.ROOT,
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "--no-gpg-sign",
        "-qm",
        "Now");
    git("clone", origin.toUri().toString(), clone.toString());
    Packages.assertRunsTheHut(clone.resolve("kigumi"), folder);
    assertEquals(
        "", git("-C", clone.toString(), "status", "--short"), "a build leaves the checkout clean");
  }

  private String git(String... arguments) throws Exception {
    return Launch.of(Path.of("git"), folder, arguments).succeeded().out();
  }
}
