package org.kigumi.acceptance.tests;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kigumi.analysis.opensees.OpenSeesExport;
import org.kigumi.model.House;
import org.kigumi.model.LoadCase;

/** Runs exported scripts in the program that KIGUMI_OPENSEES names. */
public record OpenSees(Path script) {
  public static OpenSees export(House house, LoadCase loadCase, Path script) throws Exception {
    Runs.perform(house, new OpenSeesExport(loadCase, Path.of(""), script));
    return new OpenSees(script);
  }

  /** Its line of result, at a multiple of any motion. */
  public String run(double scale) throws Exception {
    Path caller =
        Files.writeString(
            script.resolveSibling("run-" + script.getFileName()),
            "set scale " + scale + "\nset output {" + output() + "}\nsource {" + script + "}\n");
    ProcessBuilder command =
        new ProcessBuilder(System.getenv("KIGUMI_OPENSEES"), caller.toString())
            .redirectErrorStream(true);
    command.environment().put("OMP_NUM_THREADS", "1");
    try (BufferedReader said = command.start().inputReader()) {
      return said.lines()
          .filter(line -> line.startsWith("RESULT "))
          .toList()
          .getLast()
          .substring("RESULT ".length());
    }
  }

  public Path output() {
    return script.resolveSibling(script.getFileName() + ".csv");
  }
}
