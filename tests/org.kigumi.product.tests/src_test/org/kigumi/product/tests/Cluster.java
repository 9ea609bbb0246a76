package org.kigumi.product.tests;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A Spark master and two workers of one core, each a process of its own on the loopback address.
 */
final class Cluster implements AutoCloseable {
  static final Path HOME = Launch.ROOT.resolve("cluster/spark-home");
  static final Path JAR =
      Launch.ROOT.resolve("cluster/org.kigumi.study.spark/target/kigumi-spark.jar");

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final int port;

  Cluster(Path folder) throws Exception {
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    start("master.Master", "--port", String.valueOf(port));
    Launch.await("the master", this::listens);
    for (int worker = 0; worker < 2; worker++) {
      start(
          "worker.Worker",
          "--cores",
          "1",
          "--memory",
          "1g",
          "--work-dir",
          folder.resolve("worker" + worker).toString(),
          url());
    }
  }

  String url() {
    return "spark://127.0.0.1:" + port;
  }

  /** For a driver too. */
  Map<String, String> variables() {
    return Map.of(
        "SPARK_HOME",
        HOME.toString(),
        "KIGUMI_SPARK_JAR",
        JAR.toString(),
        "SPARK_LOCAL_IP",
        "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME",
        "127.0.0.1",
        "SPARK_LOCAL_DIRS",
        folder.toString(),
        "SPARK_SUBMIT_OPTS",
        "-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dspark.master.rest.enabled=false",
        "DISPLAY",
        "");
  }

  boolean bothWorkersHaveExecutors() {
    return processes.stream()
        .skip(1)
        .allMatch(worker -> worker.descendants().findAny().isPresent());
  }

  /** With its executor, as when its machine loses power. */
  void killOneWorker() {
    Launch.kill(processes.getLast());
  }

  @Override
  public void close() {
    processes.reversed().forEach(Launch::kill);
  }

  private boolean listens() {
    try (Socket probe = new Socket("127.0.0.1", port)) {
      return probe.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private void start(String role, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                HOME.resolve("bin/spark-class").toString(),
                "org.apache.spark.deploy." + role,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(variables());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));

    processes.add(
        builder.redirectOutput(folder.resolve(role + processes.size() + ".log").toFile()).start());
  }
}
