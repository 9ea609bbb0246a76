package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One call of ./kigumi, as a user makes it. */
record Launch(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("kigumi.checkout"));
  static final Map<String, String> HEADLESS = Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "");

  static Launch of(Path folder, String... arguments) throws Exception {
    return finish(folder, start(folder, "C", arguments));
  }

  static Process start(Path folder, String locale, String... arguments) throws IOException {
    return start(folder, locale, HEADLESS, arguments);
  }

  static Process start(
      Path folder, String locale, Map<String, String> variables, String... arguments)
      throws IOException {
    return start(ROOT.resolve("kigumi"), folder, locale, variables, arguments);
  }

  /** Of another program, with no display. */
  static Launch of(Path program, Path folder, String... arguments) throws Exception {
    return finish(folder, start(program, folder, "C.UTF-8", HEADLESS, arguments));
  }

  static Process start(
      Path program, Path folder, String locale, Map<String, String> variables, String... arguments)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList());
    builder.environment().put("LC_ALL", locale);
    builder.environment().put("KIGUMI_VMARGS", "-Xmx256m");
    builder.environment().put("KIGUMI_HOME", folder.resolve("home").toString());
    builder.environment().putAll(variables);
    return builder
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  static Launch finish(Path folder, Process process) throws Exception {
    try {
      assertTrue(process.waitFor(8, TimeUnit.MINUTES), "it hangs");
    } finally {
      process.destroyForcibly();
    }
    return new Launch(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  /** With all that it has started. */
  static void kill(Process parent) {
    List<ProcessHandle> all =
        Stream.concat(parent.descendants(), Stream.of(parent.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    all.forEach(process -> process.onExit().join());
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "waited in vain for " + what);
      Thread.sleep(20);
    }
  }

  /** The line of each run that a study in a folder has recorded so far. */
  static List<String> journal(Path out) {
    try {
      return Files.readAllLines(out.resolve("journal.txt")).stream().skip(1).toList();
    } catch (IOException notYet) {
      return List.of();
    }
  }

  static String file(String name) {
    return ROOT.resolve(name).toString();
  }

  Launch succeeded() {
    assertEquals(0, status, out + err);
    return this;
  }

  /** Of the first storey toward +X, in mm, from the JSON of a run. */
  double peakDriftX() {
    return json()
        .getAsJsonArray("storeys")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("drift_mm")
        .getAsJsonArray("x")
        .get(1)
        .getAsDouble();
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
