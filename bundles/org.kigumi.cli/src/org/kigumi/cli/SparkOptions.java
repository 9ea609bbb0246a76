package org.kigumi.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import picocli.CommandLine.Option;

/** Hands a study to spark-submit. Spark itself is no part of this product. */
final class SparkOptions {
  private static final Messages TEXT = Messages.of(SparkOptions.class);
  private static final int POLL_MILLISECONDS = 200;

  @Option(names = "--master", paramLabel = "URL")
  String master = "";

  @Option(names = "--jars", paramLabel = "JAR,JAR…")
  String jars = "";

  @Option(names = "--conf", paramLabel = "KEY=VALUE")
  List<String> settings = new ArrayList<>();

  boolean isWanted() throws InputException {
    if (master.isEmpty() && !(jars.isEmpty() && settings.isEmpty())) {
      throw TEXT.refusal("spark.noMaster");
    }
    return !master.isEmpty();
  }

  /** Its exit status. What it prints is passed on as messages. */
  int submit(Path study, Path out, boolean fresh, Console console, ProgressMonitor monitor)
      throws InputException, IOException {
    List<String> command =
        new ArrayList<>(List.of(program(), "--master", master, "--deploy-mode", "client"));
    if (!jars.isEmpty()) {
      command.addAll(List.of("--jars", jars));
    }
    settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.addAll(
        List.of(
            artifact(), "--lang", TEXT.get("language"), "--out", out.toAbsolutePath().toString()));
    if (fresh) {
      command.add("--fresh");
    }
    command.addAll(List.of("--", study.toString()));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException missing) {
      throw TEXT.refusal("spark.noSubmit", command.getFirst());
    }
    Thread relay =
        Thread.startVirtualThread(
            () -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(console::tell));
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        monitor.stopIfCancelled();
      }
      relay.join();
      return process.exitValue();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.toHandle().destroy();
    }
  }

  private static String program() {
    String name = File.separatorChar == '/' ? "spark-submit" : "spark-submit.cmd";
    String home = Objects.toString(System.getenv("SPARK_HOME"), "");
    return home.isEmpty() ? name : Path.of(home, "bin", name).toString();
  }

  private static String artifact() throws InputException {
    String jar = Objects.toString(System.getenv("KIGUMI_SPARK_JAR"), "");
    if (!Files.isRegularFile(Path.of(jar))) {
      throw TEXT.refusal("spark.noJar");
    }
    return jar;
  }
}
