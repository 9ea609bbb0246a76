package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** While no plug-in is installed, a run starts without Equinox. */
@EnabledOnOs(OS.LINUX)
class PlainRunTest {
  @TempDir static Path folder;
  private static Path script;

  private record Use(String user, String used, boolean found) {}

  @BeforeAll
  static void unpack() throws Exception {
    script = Packages.unpack("linux-x86_64.tar.gz", folder);
  }

  /** A class that only a rare message needs would otherwise be missed by a user first. */
  @Test
  void classPathHasAllThatARunRefersTo() throws Exception {
    Map<String, List<Use>> uses = uses().collect(Collectors.groupingBy(Use::user));
    Deque<String> open =
        new ArrayDeque<>(List.of("org.kigumi.cli.Main", "org.kigumi.cli.RunCommand"));
    uses.keySet().stream()
        .filter(type -> type.startsWith("org.kigumi.elements."))
        .forEach(open::add);
    Set<String> reached = new HashSet<>(open);
    Set<String> missing = new TreeSet<>();
    while (!open.isEmpty()) {
      for (Use use : uses.getOrDefault(open.pop(), List.of())) {
        if (isOfAnotherCommand(use) || use.used().startsWith("org.eclipse.jdt.annotation.")) {
          continue;
        }
        if (!use.found()) {
          missing.add(use.user() + " needs " + use.used());
        } else if (reached.add(use.used())) {
          open.add(use.used());
        }
      }
    }
    assertTrue(
        reached.containsAll(List.of("org.kigumi.solver.run.Simulation", "com.google.gson.Gson")));
    assertEquals(Set.of(), missing);
  }

  private static boolean isOfAnotherCommand(Use use) {
    return use.user().equals("org.kigumi.cli.Subcommand")
        && use.used().matches(".*(Command|\\.Bench)");
  }

  /** By Kigumi's own classes. */
  private static Stream<Use> uses() throws Exception {
    Path run = script.resolveSibling("run");
    List<String> jars;
    try (JarFile head = new JarFile(run.resolve("run.jar").toFile())) {
      jars =
          Stream.of(head.getManifest().getMainAttributes().getValue("Class-Path").split(" "))
              .map(name -> run.resolve(name).normalize().toString())
              .toList();
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-v",
                "-filter:none",
                "--multi-release",
                "21",
                "-cp",
                String.join(File.pathSeparator, jars)));
    jars.stream().filter(jar -> jar.contains("/plugins/org.kigumi.")).forEach(arguments::add);
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    assertEquals(
        0,
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new)));
    return listing
        .toString()
        .lines()
        .filter(line -> line.startsWith(" "))
        .map(line -> line.strip().split(" +", 4))
        .map(words -> new Use(words[0], words[2], !words[3].equals("not found")));
  }

  @Test
  void givesWhatEquinoxGives() throws Exception {
    String plain = run("plain", "");
    String framed = run("framed", "-Dosgi.noShutdown=false");
    assertFalse(Files.readString(folder.resolve("plain.log")).contains("EclipseStarter"));
    assertTrue(Files.readString(folder.resolve("framed.log")).contains("EclipseStarter"));
    assertEquals(framed, plain);
    assertTrue(plain.contains("倒壊"), plain);
    assertEquals(
        -1, Files.mismatch(folder.resolve("plain/drift.csv"), folder.resolve("framed/drift.csv")));
  }

  /** Returns what it printed, without the time that it took. */
  private static String run(String name, String options) throws Exception {
    return Launch.finish(
            folder,
            Launch.start(
                script,
                folder,
                "ja_JP.UTF-8",
                Map.of("KIGUMI_VMARGS", options + " -Xlog:class+load:file=" + name + ".log"),
                "run",
                Launch.file("examples/hut.csv"),
                "--motion",
                Launch.file("examples/burst.csv"),
                "--out",
                name))
        .succeeded()
        .out()
        .replaceAll("[\\d.]+ 秒で計算", "");
  }
}
