package org.kigumi.product.tests;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times searches for a margin, and weighs the driver of a study, through the command line. */
public final class StudyBenchmark {
  private static Path folder;

  private StudyBenchmark() {}

  /** A folder to work in, "studies", and then "margins" or "memory" for one table alone. */
  public static void main(String[] arguments) throws Exception {
    folder = Path.of(arguments[0]);
    if (arguments.length < 3 || arguments[2].equals("margins")) {
      margins();
    }
    if (arguments.length < 3 || arguments[2].equals("memory")) {
      memory();
    }
  }

  private static void margins() throws Exception {
    String house = Launch.file("tests/data/houses/two-storey.csv");
    System.out.println("Motion | collapse scale | runs | margin, s | one standing run, s | ratio");
    for (String motion :
        List.of(Launch.file("examples/burst.csv"), thriceTheBurst(), "very-rare")) {
      long started = System.nanoTime();
      JsonObject margin = Launch.of(folder, "margin", house, "--motion", motion, "--json").json();
      long found = System.nanoTime();
      Launch.of(
          folder,
          "run",
          house,
          "--motion",
          motion,
          "--scale",
          margin.get("stands_up_to").getAsString());
      double one = (System.nanoTime() - found) / 1e9;
      double all = (found - started) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%s | %s | %d | %.1f | %.1f | %.1f%n",
          Path.of(motion).getFileName(),
          margin.get("collapse_scale"),
          margin.getAsJsonArray("runs").size(),
          all,
          one,
          all / one);
    }
  }

  /** The 30 s of the solver's own benchmark. */
  private static String thriceTheBurst() throws IOException {
    Map<Boolean, List<String>> lines =
        Files.readAllLines(Launch.ROOT.resolve("examples/burst.csv")).stream()
            .collect(Collectors.partitioningBy(line -> Character.isDigit(line.charAt(0))));
    List<String> samples = lines.get(true);
    double step = Double.parseDouble(samples.get(1).split(",")[0]);
    List<String> text = new ArrayList<>(lines.get(false));
    for (int i = 0; i <= 3 * (samples.size() - 1); i++) {
      text.add(
          String.format(
              Locale.ROOT,
              "%.4f,%s",
              i * step,
              samples.get(i % (samples.size() - 1)).split(",", 2)[1]));
    }
    return Files.write(folder.resolve("burst-30-s.csv"), text).toString();
  }

  private static void memory() throws Exception {
    System.out.println("Driver | live heap at 100 runs, MB | at 1000 | ratio");
    weigh("local", Map.of());
    try (Cluster cluster = new Cluster(Files.createDirectory(folder.resolve("spark")))) {
      weigh("Spark", cluster.variables(), "--master", cluster.url());
    }
  }

  /** One study of a little over 1000 runs, whose driver is weighed twice on the way. */
  private static void weigh(String name, Map<String, String> variables, String... options)
      throws Exception {
    Files.writeString(
        folder.resolve("many.csv"),
        "kigumi-study,1\nhouse,%s\nmotion,%s,window=0:1\nscatter,strength,0.1,0.1\nsamples,1100\n"
            .formatted(Launch.file("examples/hut.csv"), Launch.file("examples/burst.csv")));
    Process command =
        Launch.start(
            folder,
            "C",
            variables,
            Stream.concat(Stream.of("study", "many.csv", "--out", name), Stream.of(options))
                .toArray(String[]::new));
    double early = liveMegabytesAt(command, name, 100);
    double late = liveMegabytesAt(command, name, 1000);
    Launch.finish(folder, command);
    System.out.printf(Locale.ROOT, "%s | %.1f | %.1f | %.2f%n", name, early, late, late / early);
  }

  private static double liveMegabytesAt(Process command, String out, int runs) throws Exception {
    while (Launch.journal(folder.resolve(out)).size() < runs && command.isAlive()) {
      Thread.sleep(200);
    }
    long driver = command.descendants().findFirst().orElse(command.toHandle()).pid();
    Process histogram =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                "" + driver,
                "GC.class_histogram")
            .start();
    return Long.parseLong(histogram.inputReader().lines().toList().getLast().split(" +")[2]) / 1e6;
  }
}
